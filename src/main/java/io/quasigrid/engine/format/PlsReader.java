package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;

/** lsencode's format: {@code order N}, then N rows with symbols from 0 and -1 for a blank. */
final class PlsReader {
    private PlsReader() {}

    static boolean isHeader(TextLine line) {
        List<String> words = line.words();
        return words.size() == 2
                && words.get(0).equalsIgnoreCase("order")
                && words.get(1).matches("[-+]?\\d[\\d.]*");
    }

    /** {@code lines} starts with a header, and each further one begins another square. */
    static List<SquareFile> read(List<TextLine> lines, Zero zero, Layout layout) {
        List<SquareFile> squares = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= lines.size(); end++) {
            if (end == lines.size() || (end > start + 1 && end < lines.size() - 1 && isHeader(lines.get(end)))) {
                squares.addAll(readSection(lines.subList(start, end), zero, layout));
                start = end;
            }
        }
        return squares;
    }

    private static List<SquareFile> readSection(List<TextLine> lines, Zero zero, Layout layout) {
        TextLine header = lines.get(0);
        int order = CellText.order(header.words().get(1), header.number());
        if (lines.size() == 1) {
            throw header.mistake(Message.of("format.pls.noRows"));
        }
        List<TextLine> body = lines.subList(1, lines.size());
        // As many lines as the order says are one square, whatever else they could be.
        return GridReader.read(body, body.size() == order ? Layout.WHOLE : layout).stream()
                .map(square -> readSquare(header, order, square.rows(), zero))
                .toList();
    }

    private static SquareFile readSquare(TextLine header, int order, List<Row> rows, Zero zero) {
        if (rows.size() != order) {
            throw header.mistake(
                    Message.of("format.pls.wrongOrder").with("order", order).with("rows", Phrases.rows(rows.size())));
        }
        if (zero == Zero.BLANK || !isPls(header, rows)) {
            return GridSymbols.read(new Table(rows), Format.GRID, zero);
        }
        Message what = Message.of("format.what.plsCell");
        int[] cells = rows.stream()
                .flatMapToInt(row -> row.cells().stream()
                        .mapToInt(cell -> CellText.within(cell, -1, order - 1, row.line(), what) + 1))
                .toArray();
        return SquareFile.numbered(Square.of(order, cells), Format.PLS, 0).from(Phrases.lines(rows));
    }

    /** Without a -1, "Order 5" may be just the title of a grid. Only a full square from 0 needs none. */
    private static boolean isPls(TextLine header, List<Row> rows) {
        int order = rows.size();
        List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
        boolean fullFromZero =
                cells.stream().allMatch(cell -> CellText.number(cell).orElse(order) < order);
        return cells.stream().anyMatch(cell -> CellText.isNumber(cell, -1))
                || (fullFromZero && header.words().get(0).equals("order"));
    }
}
