package io.quasigrid.engine.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the inputs that people often give and that cannot be read, with what to do about each. */
final class Misfits {
    private static final Pattern ROUNDED =
            Pattern.compile("(?<![^\\s,;\"])[1-9](?:[.,]\\d{1,20}+)?E\\+(?:0[89]|[1-9]\\d{1,2}+)(?![^\\s,;\"])");

    private record Sign(Pattern pattern, String clause) {
        Sign(String pattern, String clause) {
            this(Pattern.compile(pattern), clause);
        }
    }

    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    "[\\dN][.,]? ++\\.\\.\\.,? ++[\\dN]{1,3}[\\s.,\\]].{2}",
                    "the program that printed this left cells out, as \"...\"; print the whole matrix, or save it as CSV"),
            new Sign(
                    "^ *+(?:constraint |solve satisfy|such that|find \\w++ *+:)",
                    "this looks like a constraint model; give its data file (.dzn or .param) instead"),
            new Sign(
                    "^ *+<(?:\\?xml|!DOCTYPE|html|table|instance)",
                    "this is HTML or XML; copy the table's cells as text, or save them as CSV"),
            new Sign("^SAVEFILE *+:", "this is a saved game of one of Tatham's puzzles; copy its game id instead"),
            new Sign(
                    "[\\d.] ?[<>] ?[\\d.]",
                    "this looks like a futoshiki with inequality signs, and a Latin square has none"));

    private Misfits() {}

    static void refuseBinary(byte[] start) {
        if (TextDecoder.startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw FormatException.of(
                    "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.");
        }
        if (TextDecoder.startsWith(start, '%', 'P', 'D', 'F', '-')
                || TextDecoder.startsWith(start, 0x89, 'P', 'N', 'G')
                || TextDecoder.startsWith(start, 0xFF, 0xD8, 0xFF)) {
            throw FormatException.of("This is a picture or a PDF, and only text is read. Type or paste the square.");
        }
        if (TextDecoder.startsWith(start, 0x1F, 0x8B)) {
            throw FormatException.of("This file is compressed with gzip. Unpack it first.");
        }
        if (TextDecoder.startsWith(start, 0x93, 'N', 'U', 'M', 'P', 'Y')) {
            throw FormatException.of("This is a binary NumPy file. Print the matrix, or save it with savetxt.");
        }
    }

    /** A square on one line, in digits, is a long number to a spreadsheet. */
    static void refuseRoundedNumber(TextLine line) {
        Matcher number = ROUNDED.matcher(line.text());
        if (line.text().contains("E+") && number.find()) {
            throw line.mistake("Excel has turned this into " + number.group()
                    + ", and its digits are lost; format the cells as text and enter it again");
        }
    }

    /** A better message for text that could not be read, if there is one. */
    static FormatException explain(FormatException mistake, List<TextLine> lines) {
        mistake.throwIfQuestion();
        for (TextLine line : lines) {
            for (Sign sign : SIGNS) {
                if (sign.pattern().matcher(line.text()).find()) {
                    return line.mistake(sign.clause());
                }
            }
        }
        return mistake;
    }
}
