package io.quasigrid.site.display;

import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How pages write dates. */
public final class Dates {
    /** Such as "20 Dec". */
    public static final DateTimeFormatter DAY = english("d MMM");

    /** Such as "20 Dec 2026". */
    public static final DateTimeFormatter SHORT = english("d MMM yyyy");

    /** Such as "Sunday 20 December 2026". */
    public static final DateTimeFormatter LONG = english("EEEE d MMMM yyyy");

    /** Such as "December 2026". */
    public static final DateTimeFormatter MONTH = english("MMMM yyyy");

    private Dates() {}

    private static DateTimeFormatter english(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }
}
