package io.quasigrid.platform.config;

/** The JVM decodes arguments and variables by the locale. With no locale, it loses every character outside ASCII. */
public final class LocaleText {
    /** The end of an error message that begins with the name of the garbled argument or variable. */
    public static final String ADVICE = " holds characters that the locale cannot express. Set LC_ALL=C.UTF-8.";

    private static final char REPLACEMENT_CHARACTER = 0xFFFD;

    private LocaleText() {}

    public static boolean isGarbled(String text) {
        return text.indexOf(REPLACEMENT_CHARACTER) >= 0;
    }
}
