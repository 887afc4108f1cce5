package io.quasigrid.engine.format;

import io.quasigrid.engine.Internal;

/** Keeps a spreadsheet from running a CSV cell as a formula, by putting an apostrophe before its text. */
@Internal
public final class CsvFormulaGuard {
    /** The characters that begin a formula, and the apostrophe itself, so that {@link #unescape} is exact. */
    private static final String ESCAPED = "=+-@'";

    private CsvFormulaGuard() {}

    public static String escape(String text) {
        return !text.isEmpty() && ESCAPED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    public static String unescape(String cell) {
        return cell.length() > 1 && cell.equals(escape(cell.substring(1))) ? cell.substring(1) : cell;
    }
}
