package io.quasigrid.engine.format;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table with a puzzle in each row, under the heading "givens", as packs are exported. */
@Internal
public final class GivensColumn {
    private static final int MAX_LINES_BEFORE_HEADER = 10;
    private static final int SHORTEST_PUZZLE = 4;
    private static final Pattern HEADING = Pattern.compile(
            "(?:^|([,;\t|]))[\\p{Z}\"]{0,9}givens[\\p{Z}\"]{0,9}(?:([,;\t|])|$)", Pattern.CASE_INSENSITIVE);
    private static final Pattern OPEN_QUOTE = Pattern.compile("^\\h*+\"[^\"\r\n]*+$", Pattern.MULTILINE);

    private GivensColumn() {}

    /** The CSV dialect of a text that begins with {@code head}, if it has the column. */
    public static Optional<CSVFormat> formatOf(String head) {
        return head.lines()
                .limit(MAX_LINES_BEFORE_HEADER)
                .map(HEADING::matcher)
                .filter(Matcher::find)
                .findFirst()
                .flatMap(heading -> Optional.ofNullable(heading.group(1))
                        .or(() -> Optional.ofNullable(heading.group(2)))
                        // The word alone on a line is a title, unless cells with line breaks follow it.
                        .or(() -> Optional.of(",")
                                .filter(comma -> OPEN_QUOTE.matcher(head).find())))
                .map(delimiter -> CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }

    /** The text of each puzzle, with the line on which it starts. Empty if there is no such column. */
    static List<TextLine> inCsv(String text) {
        Optional<CSVFormat> format = formatOf(text);
        if (format.isEmpty()) {
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser csv = CSVParser.parse(text, format.get())) {
            for (CSVRecord record : csv) {
                if (record.size() > 1 || !record.get(0).isEmpty()) {
                    rows.add(new Row(line, record.stream().map(CellText::shared).toList()));
                }
                line = (int) csv.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw FormatException.at(line, Message.of("format.csv.badQuote"));
        }
        return inRows(rows);
    }

    static List<TextLine> inRows(List<Row> rows) {
        for (int header = 0; header < Math.min(rows.size(), MAX_LINES_BEFORE_HEADER); header++) {
            List<String> headings = rows.get(header).cells();
            int column = IntStream.range(0, headings.size())
                    .filter(col -> isHeading(headings.get(col)))
                    .findFirst()
                    .orElse(-1);
            if (column >= 0) {
                return puzzles(rows.subList(header + 1, rows.size()), column);
            }
        }
        return List.of();
    }

    private static List<TextLine> puzzles(List<Row> rows, int column) {
        List<TextLine> puzzles = rows.stream()
                .filter(row -> !row.isEmpty() && !isComment(row, column))
                .map(row -> new TextLine(
                        row.line(), column < row.width() ? row.cells().get(column) : ""))
                .filter(cell -> !isHeading(cell.text()))
                .toList();
        // Above single cells, the word is the title of one grid.
        return puzzles.stream()
                        .anyMatch(cell -> cell.text().length() >= SHORTEST_PUZZLE && !CellText.isCell(cell.text()))
                ? puzzles
                : List.of();
    }

    private static boolean isComment(Row row, int column) {
        return row.cells().get(0).startsWith("#")
                && (column >= row.width() || row.cells().get(column).isEmpty());
    }

    private static boolean isHeading(String cell) {
        return cell.strip().equalsIgnoreCase("givens");
    }
}
