package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import java.util.List;

/** Input that is not a square. The message is a sentence for users, with the line where there is one. */
@SupportedApi
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 24;

    private final boolean zeroInDoubt;
    private final Layout otherLayout;
    /** 0 if the message names no line. */
    private final int line;

    private final String fault;

    private FormatException(int line, String fault, boolean zeroInDoubt, Layout otherLayout) {
        super(line == 0 ? fault : "Line " + line + ": " + fault, null, false, false);
        this.line = line;
        this.fault = fault;
        this.zeroInDoubt = zeroInDoubt;
        this.otherLayout = otherLayout;
    }

    /** Whether reading again with {@link Zero#BLANK} or {@link Zero#SYMBOL} would settle it. */
    public boolean isZeroInDoubt() {
        return zeroInDoubt;
    }

    /** The layouts that would each settle it if the input were read again. Empty for any other trouble. */
    public List<Layout> layouts() {
        return otherLayout == Layout.DETECT ? List.of() : List.of(otherLayout, Layout.WHOLE);
    }

    static FormatException of(String sentence) {
        return new FormatException(0, sentence, false, Layout.DETECT);
    }

    static FormatException at(int line, String clause) {
        return new FormatException(line, clause + ".", false, Layout.DETECT);
    }

    static FormatException zeroInDoubt(int line, String because) {
        return new FormatException(line, "0 could be a blank or a symbol, as " + because + ".", true, Layout.DETECT);
    }

    /** The choice is between {@code other} and {@link Layout#WHOLE}. */
    static FormatException layoutInDoubt(int line, String clause, Layout other) {
        return new FormatException(line, clause + ".", false, other);
    }

    /** A question means that the input was understood, so no other way of reading it should be tried. */
    void throwIfQuestion() {
        if (zeroInDoubt || otherLayout != Layout.DETECT) {
            throw this;
        }
    }

    /** The same trouble, in a cell that holds a whole square and starts on {@code outerLine}. */
    FormatException inCellAt(int outerLine) {
        String clause = Character.toLowerCase(fault.charAt(0)) + fault.substring(1);
        return new FormatException(outerLine, line == 0 ? clause : fault, zeroInDoubt, otherLayout);
    }

    FormatException inSheet(String name) {
        String place = "Sheet " + quote(name) + (line == 0 ? ": " : ", row " + line + ": ");
        return new FormatException(0, place + fault, zeroInDoubt, otherLayout);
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
