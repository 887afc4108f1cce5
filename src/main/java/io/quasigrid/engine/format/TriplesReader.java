package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;

/** The SmartLab challenge's format: N, then a line of row, column and symbol for each given, all from 0. */
final class TriplesReader {
    private TriplesReader() {}

    /** Whether {@code lines} start with an order and a triple. A longer number alone is a square on one line. */
    static boolean recognises(List<TextLine> lines) {
        List<String> header = lines.get(0).words();
        if (header.size() != 1 || !header.get(0).matches("[1-9]\\d{0,2}(\\.0+)?")) {
            return false;
        }
        // A spreadsheet pads the order to three fields. With three lines, or any other padding, it is a grid's row.
        int fields = lines.get(0).text().split("[,;|\t]", -1).length;
        boolean gridRow = fields == 3 ? lines.size() == 3 : fields == lines.size() || fields > 3;
        if (fields > 1 && gridRow) {
            return false;
        }
        List<Integer> sizes = lines.stream()
                .skip(1)
                .map(line -> line.words().size())
                .filter(size -> size > 0)
                .toList();
        return sizes.stream().filter(size -> size == 3).count() * 2 >= sizes.size();
    }

    static SquareFile read(List<TextLine> lines) {
        int order = CellText.order(lines.get(0).words().get(0), lines.get(0).number());
        int[] cells = new int[order * order];
        for (TextLine line : lines.subList(1, lines.size())) {
            List<String> words = line.words();
            if (words.isEmpty()) {
                continue;
            }
            if (words.size() != 3) {
                throw line.mistake(Message.of("format.triples.length").with("values", Phrases.values(words.size())));
            }
            int row = CellText.within(words.get(0), 0, order - 1, line.number(), Message.of("format.what.tripleRow"));
            int col =
                    CellText.within(words.get(1), 0, order - 1, line.number(), Message.of("format.what.tripleColumn"));
            int symbol =
                    CellText.within(words.get(2), 0, order - 1, line.number(), Message.of("format.what.tripleSymbol"))
                            + 1;
            int earlier = cells[row * order + col];
            if (earlier != Square.BLANK && earlier != symbol) {
                throw line.mistake(Message.of("format.triples.clash").with("symbol", earlier - 1));
            }
            cells[row * order + col] = symbol;
        }
        return SquareFile.numbered(Square.of(order, cells), Format.TRIPLES, 0);
    }
}
