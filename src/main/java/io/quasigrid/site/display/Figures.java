package io.quasigrid.site.display;

import io.quarkus.qute.TemplateExtension;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;

/** How pages write numbers and times. In a template: {@code {figures:count(n)}}. */
@TemplateExtension(namespace = "figures")
public final class Figures {

    private Figures() {}

    public static String count(Number count) {
        return String.format(Locale.ROOT, "%,d", count.longValue());
    }

    /** Such as "1 puzzle" or "1,200 puzzles". */
    public static String counted(Number count, String noun) {
        return count(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    public static String decimal(Number value) {
        return String.format(Locale.ROOT, "%.2f", value.doubleValue());
    }

    /** A chance from 0 to 1, such as 25% or 0.4%. */
    public static String odds(Number chance) {
        double percent = 100 * chance.doubleValue();
        return percent < 0.1 ? "<0.1%" : String.format(Locale.ROOT, percent < 9.95 ? "%.1f%%" : "%.0f%%", percent);
    }

    static String percent(Number part, Number whole) {
        return whole.longValue() == 0 ? "–" : Math.round(100 * part.doubleValue() / whole.doubleValue()) + "%";
    }

    /** Such as 4:07 or 1:02:03. */
    public static String time(Number millis) {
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

    static String utc(Instant moment) {
        return Dates.DATE_AND_TIME.format(moment.atOffset(ZoneOffset.UTC));
    }
}
