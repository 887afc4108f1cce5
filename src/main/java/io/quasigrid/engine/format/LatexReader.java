package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The array, tabular and matrix environments of LaTeX. */
final class LatexReader {
    private static final Pattern BEGIN = Pattern.compile(
            "\\\\begin\\{(?:(?<columns>array|tabular|longtable|NiceArray|NiceTabular)|[A-Za-z]{0,6}[mM]atrix\\*?)}"
                    + "(?:\\[[a-z]])?");
    private static final Pattern NEXT_ENVIRONMENT = Pattern.compile("\\\\(begin|end)\\{");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%[^\n]*+");
    private static final Pattern ROW_END =
            Pattern.compile("\\\\\\\\(?:\\[[^\\]\n]{0,20}])?|\\\\(?:cr|tabularnewline)\\b");
    private static final Pattern BLANK = Pattern.compile(
            "\\\\(?:(?:cdot|bullet|square|Box|ast|star|times|textbullet)\\b|_|[hv]?phantom\\{[^{}]{0,20}})");
    /** Rules, spacing, colours and fonts. Any other command stays, and is named as a bad cell. */
    private static final Pattern DECORATION =
            Pattern.compile("\\\\(?:c(?:line|midrule)|(?:cell|row|text)?color|hspace)(?:\\[\\w{0,9}])?\\{[^{}]{0,40}}"
                    + "|\\\\(?:hline|(?:top|mid|bottom)rule|(?:text|math)(?:bf|it|rm|sf|tt)|text|bf|bm|boldsymbol|emph"
                    + "|q?quad)(?![A-Za-z])|\\\\[ ,;!()]|[{}$~]");

    private LatexReader() {}

    static boolean recognises(String text) {
        return BEGIN.matcher(text).find();
    }

    static List<Table> read(String source, Layout layout) {
        String text = COMMENT.matcher(source).replaceAll("");
        List<Table> squares = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (Matcher begin = BEGIN.matcher(text); begin.find(); ) {
            Matcher next = NEXT_ENVIRONMENT.matcher(text);
            line += TextLine.breaks(text.substring(counted, begin.end()));
            counted = begin.end();
            if (!next.find(begin.end())) {
                throw FormatException.at(line, Message.of("format.latex.noEnd"));
            }
            // An environment that holds another only arranges or brackets it.
            if (next.group(1).equals("end")) {
                String body = text.substring(begin.end(), next.start());
                int start = begin.group("columns") == null ? 0 : endOfArgument(body);
                List<Row> rows = rowsOf(body.substring(start), line + TextLine.breaks(body.substring(0, start)));
                squares.addAll(GridReader.readRows(rows, layout, false));
            }
        }
        if (squares.isEmpty()) {
            throw FormatException.of(Message.of("format.latex.noSquare"));
        }
        return squares;
    }

    private static List<Row> rowsOf(String body, int firstLine) {
        List<Row> rows = new ArrayList<>();
        int line = firstLine;
        for (String source : ROW_END.split(body, -1)) {
            String plain =
                    DECORATION.matcher(BLANK.matcher(source).replaceAll(".")).replaceAll("");
            if (!plain.isBlank()) {
                int indent = plain.length() - plain.stripLeading().length();
                rows.add(new Row(
                        line + TextLine.breaks(plain.substring(0, indent)),
                        Arrays.stream(plain.split("&", -1))
                                .map(cell -> CellText.shared(cell.strip()))
                                .toList()));
            }
            line += TextLine.breaks(source);
        }
        if (rows.isEmpty()) {
            throw FormatException.at(firstLine, Message.of("format.latex.noRows"));
        }
        return rows;
    }

    /** Where the list of columns ends. It may hold braces of its own, as in {*{4}{c|}}. */
    private static int endOfArgument(String body) {
        int depth = 0;
        for (int index = 0; index < body.length(); index++) {
            char next = body.charAt(index);
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
            if (depth == 0 && !Character.isWhitespace(next)) {
                return next == '}' ? index + 1 : index;
            }
        }
        return 0;
    }
}
