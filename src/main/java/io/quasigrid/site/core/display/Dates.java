package io.quasigrid.site.core.display;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.util.DateInterval;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import io.quasigrid.platform.language.Language;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Every form of date that pages write, in the language of the request. English has the site's own patterns. For other
 * languages ICU finds the usual pattern for the same fields.
 */
public enum Dates {
    /** Such as "20 Dec". */
    DAY("d MMM", "MMMd"),

    /** Such as "20 Dec 2026". */
    SHORT("d MMM yyyy", "yMMMd"),

    /** Such as "Sunday 20 December 2026". */
    LONG("EEEE d MMMM yyyy", "yMMMMEEEEd"),

    /** Such as "December 2026". */
    MONTH("MMMM yyyy", "yMMMM"),

    /** Such as "Dec". */
    SHORT_MONTH("MMM", "MMM"),

    /** Such as "Sun". */
    DAY_OF_WEEK("EEE", "E"),

    /** Such as "Sun 20 Dec". */
    SHORT_WEEKDAY("EEE d MMM", "MMMEd"),

    /** Such as "Sunday 20 December". */
    WEEKDAY("EEEE d MMMM", "MMMMEEEEd"),

    /** Such as "20 Dec 2026, 21:05". */
    DATE_AND_TIME("d MMM yyyy, HH:mm", "yMMMdHm");

    /** Such as "20261220-210500", in every language. */
    public static final DateTimeFormatter IN_FILE_NAME = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

    private static final Map<Key, DateFormat> FORMATS = new ConcurrentHashMap<>();

    private final DateTimeFormatter english;
    private final String skeleton;

    private record Key(Dates form, Locale locale) {}

    Dates(String englishPattern, String skeleton) {
        this.english = DateTimeFormatter.ofPattern(englishPattern, Locale.ENGLISH);
        this.skeleton = skeleton;
    }

    /** {@code date} must have a day. Its time of day, if it has one, is written as it stands. */
    public String format(TemporalAccessor date) {
        Language language = Language.current();
        if (language.isEnglish()) {
            return english.format(date);
        }
        DateFormat format = FORMATS.computeIfAbsent(new Key(this, language.locale()), key -> {
            DateFormat made = DateFormat.getInstanceForSkeleton(skeleton, gregorian(key.locale()));
            made.setTimeZone(TimeZone.GMT_ZONE);
            return made;
        });
        synchronized (format) {
            return format.format(millisInUtc(date));
        }
    }

    /** Such as "14 to 20 Dec 2026". */
    public static String range(LocalDate first, LocalDate last) {
        Language language = Language.current();
        if (language.isEnglish()) {
            return (first.getMonth() == last.getMonth() ? first.getDayOfMonth() : DAY.format(first)) + " to "
                    + SHORT.format(last);
        }
        DateIntervalFormat format = DateIntervalFormat.getInstance(SHORT.skeleton, gregorian(language.locale()));
        format.setTimeZone(TimeZone.GMT_ZONE);
        return format.format(new DateInterval(millisInUtc(first), millisInUtc(last)));
    }

    /** The archive's months are Gregorian, whichever calendar a language prefers. */
    private static ULocale gregorian(Locale locale) {
        return ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian");
    }

    private static long millisInUtc(TemporalAccessor date) {
        LocalTime time = Objects.requireNonNullElse(date.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
        return LocalDate.from(date).atTime(time).toInstant(ZoneOffset.UTC).toEpochMilli();
    }
}
