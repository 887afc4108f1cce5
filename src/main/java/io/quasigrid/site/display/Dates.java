package io.quasigrid.site.display;

import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Every date pattern that pages and commands write. */
public final class Dates {
    /** Such as "20 Dec". */
    public static final DateTimeFormatter DAY = english("d MMM");

    /** Such as "20 Dec 2026". */
    public static final DateTimeFormatter SHORT = english("d MMM yyyy");

    /** Such as "Sunday 20 December 2026". */
    public static final DateTimeFormatter LONG = english("EEEE d MMMM yyyy");

    /** Such as "December 2026". */
    public static final DateTimeFormatter MONTH = english("MMMM yyyy");

    /** Such as "Dec". */
    public static final DateTimeFormatter SHORT_MONTH = english("MMM");

    /** Such as "Sun 20 Dec". */
    public static final DateTimeFormatter SHORT_WEEKDAY = english("EEE d MMM");

    /** Such as "Sunday 20 December". */
    public static final DateTimeFormatter WEEKDAY = english("EEEE d MMMM");

    /** Such as "20 Dec 2026, 21:05". */
    public static final DateTimeFormatter DATE_AND_TIME = english("d MMM yyyy, HH:mm");

    /** Such as "20261220-210500". */
    public static final DateTimeFormatter IN_FILE_NAME = english("yyyyMMdd-HHmmss");

    private Dates() {}

    private static DateTimeFormatter english(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }
}
