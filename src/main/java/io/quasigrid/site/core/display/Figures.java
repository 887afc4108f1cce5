package io.quasigrid.site.core.display;

import io.quarkus.qute.TemplateExtension;
import io.quasigrid.platform.language.Language;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;

/** How pages write numbers and times, in the language of the request. In a template: {@code {figures:count(n)}}. */
@TemplateExtension(namespace = "figures")
public final class Figures {

    private Figures() {}

    public static String count(Number count) {
        return Language.current().number(count.longValue());
    }

    /** Such as "1 puzzle" or "1,200 puzzles", for admin pages. A player's page needs a message with a plural. */
    public static String counted(Number count, String noun) {
        return count(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    /** For people to read: it may have a decimal comma. */
    public static String decimal(Number value) {
        return String.format(Language.current().locale(), "%.2f", value.doubleValue());
    }

    /** A chance from 0 to 1, such as 25% or 0.4%. */
    public static String odds(Number chance) {
        double percent = 100 * chance.doubleValue();
        Language language = Language.current();
        return percent < 0.1 ? "<" + language.percent(0.1, 1) : language.percent(percent, percent < 9.95 ? 1 : 0);
    }

    static String percent(Number part, Number whole) {
        return whole.longValue() == 0
                ? "–"
                : Language.current().percent(100 * part.doubleValue() / whole.doubleValue(), 0);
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
        char separator =
                DecimalFormatSymbols.getInstance(Language.current().locale()).getDecimalSeparator();
        return String.valueOf(separator) + millis.longValue() % 1000 / 100;
    }

    /** Such as 4:07.3. */
    static String preciseTime(Number millis) {
        return time(millis) + tenths(millis);
    }

    static String utc(Instant moment) {
        return Dates.DATE_AND_TIME.format(moment.atOffset(ZoneOffset.UTC));
    }
}
