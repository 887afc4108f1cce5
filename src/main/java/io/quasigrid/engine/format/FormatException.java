package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;

/** Input that is not a square. The message is a sentence for users, with the line where there is one. */
@SupportedApi
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 24;

    private final boolean zeroInDoubt;

    private FormatException(String sentence, boolean zeroInDoubt) {
        super(sentence, null, false, false);
        this.zeroInDoubt = zeroInDoubt;
    }

    /** Whether reading again with {@link Zero#BLANK} or {@link Zero#SYMBOL} would settle it. */
    public boolean isZeroInDoubt() {
        return zeroInDoubt;
    }

    static FormatException of(String sentence) {
        return new FormatException(sentence, false);
    }

    static FormatException at(int line, String clause) {
        return of("Line " + line + ": " + clause + ".");
    }

    static FormatException zeroInDoubt(int line, String because) {
        return new FormatException("Line " + line + ": 0 could be a blank or a symbol, as " + because + ".", true);
    }

    /** A piece of the input, made short and safe to print on a terminal. */
    static String quote(String input) {
        String shown = input.codePointCount(0, input.length()) > LONGEST_QUOTE
                ? input.substring(0, input.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                : input;
        return "\"" + shown.replaceAll("\\p{C}", "?") + "\"";
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
