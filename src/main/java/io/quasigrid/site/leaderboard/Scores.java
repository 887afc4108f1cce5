package io.quasigrid.site.leaderboard;

import io.quarkus.qute.TemplateExtension;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** How times, counts and the points formula are written, for any template: {@code {score:time(millis)}}. */
@TemplateExtension(namespace = "score")
final class Scores {
    private Scores() {}

    /** Such as 0:42, 12:05 or 1:02:03. */
    static String time(Number millis) {
        Duration time = Duration.ofMillis(millis.longValue());
        return time.toHours() == 0
                ? String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart())
                : String.format(
                        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    /** What follows {@link #time} where a close race needs it. */
    static String tenths(Number millis) {
        return "." + millis.longValue() % 1000 / 100;
    }

    static String count(Number count) {
        return String.format(Locale.ENGLISH, "%,d", count.longValue());
    }

    /** Such as "1 day" or "1,200 days". */
    static String amount(Number count, String noun) {
        return count(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    static List<Scoring> rules() {
        return List.of(Scoring.values());
    }
}
