package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square as a list of its cells, however the file spelled them.
 *
 * @param entries a row, a column and a symbol each
 * @param statedOrder 0 if the file does not say
 */
record CellList(List<Row> entries, int statedOrder, Evidence evidence) {
    /** What shows that the entries are a list, and not the rows of a grid. */
    enum Evidence {
        /** The format itself, which counts from 0 unless its numbers rule that out. */
        FORMAT,
        /** Names such as "row" and "col". */
        NAMES,
        /** Only that they have three values each. */
        SHAPE
    }

    /** Weighs the list against the {@code grids} that the same text may be, and asks if both are likely. */
    List<SquareFile> readOr(Supplier<List<SquareFile>> grids, Zero zero, Layout layout) {
        if (evidence != Evidence.SHAPE) {
            return List.of(read(zero));
        }
        int order = layout == Layout.WHOLE ? 0 : orderIfSound();
        if (order <= 3) {
            return grids.get();
        }
        try {
            List<SquareFile> squares = grids.get();
            boolean sameRows = squares.size() * 3 == entries.size()
                    && squares.get(0).square().order() == 3;
            // Any three rows of three could be a list, so they are taken for one only where a larger order is stated.
            boolean suspect = entries.size() == 3
                    ? statedOrder > 0
                    : isSorted() || !squares.stream().allMatch(CellList::isSound);
            if (!sameRows || !suspect) {
                return squares;
            }
        } catch (FormatException mistake) {
            if (statedOrder == 0 && entries.size() <= 3) {
                throw mistake;
            }
            // With no more entries than its order, the list could be the first three columns of a square.
            if (!mistake.isQuestion() && (statedOrder > 0 || entries.size() > order)) {
                return List.of(read(zero));
            }
        }
        if (layout == Layout.LINES) {
            return List.of(read(zero));
        }
        throw FormatException.layoutInDoubt(entries.get(0).line(), Message.of("format.doubt.list"), Layout.LINES);
    }

    /** {@code zero} matters only if the list could count from 0 or from 1. */
    SquareFile read(Zero zero) {
        entries.stream().filter(entry -> entry.width() != 3).findFirst().ifPresent(entry -> {
            throw entry.mistake(Message.of("format.triples.length").with("values", Phrases.values(entry.width())));
        });
        IntSummaryStatistics places = numbers(Stream.concat(column(0), column(1)));
        IntSummaryStatistics values = numbers(column(2));
        int side = places.getMax() + (places.getMin() == 0 ? 1 : 0);
        // A list of every cell has to write its blanks, and may use 0 for them.
        boolean zeroIsBlank = evidence != Evidence.FORMAT
                && entries.size() == (long) side * side
                && (values.getMax() == side
                        || column(2)
                                        .filter(value -> CellText.isNumber(value, 0))
                                        .count()
                                > side);
        boolean zeroIsSymbol = values.getMin() == 0 && !zeroIsBlank;
        int symbols = Math.max(values.getMax() + (zeroIsSymbol ? 1 : 0), (int) column(2)
                .filter(CellText::isLetter)
                .map(CellText::symbolCode)
                .distinct()
                .count());
        int order = statedOrder > 0
                ? statedOrder
                : CellText.order(
                        Integer.toString(Math.max(side, symbols)),
                        entries.get(0).line());
        int first = firstIndex(places, order, zero);
        int firstSymbol = zeroIsSymbol || (first == 0 && !zeroIsBlank && values.getMax() < order) ? 0 : 1;
        String[][] cells = new String[order][order];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, ""));
        for (Row entry : entries) {
            int row = within(entry, 0, first, order, Message.of("format.what.tripleRow")) - first;
            int col = within(entry, 1, first, order, Message.of("format.what.tripleColumn")) - first;
            String symbol = entry.cells().get(2);
            if (evidence == Evidence.FORMAT || CellText.number(symbol).orElse(0) > 0) {
                symbol = Integer.toString(within(entry, 2, firstSymbol, order, Message.of("format.what.tripleSymbol")));
            }
            if (!cells[row][col].isEmpty() && !cells[row][col].equals(symbol)) {
                throw entry.mistake(Message.of("format.triples.clash").with("symbol", Phrases.bare(cells[row][col])));
            }
            cells[row][col] = symbol;
        }
        int line = entries.isEmpty() ? 1 : entries.get(0).line();
        Table table = new Table(
                Arrays.stream(cells).map(row -> new Row(line, List.of(row))).toList());
        return GridSymbols.read(table, Format.TRIPLES, firstSymbol == 0 ? Zero.SYMBOL : Zero.BLANK)
                .from(Message.of("format.origin.list").with("first", first));
    }

    private int firstIndex(IntSummaryStatistics places, int order, Zero zero) {
        if (places.getMin() <= 0 || places.getMax() >= order || evidence == Evidence.FORMAT) {
            return places.getMin() > 0 && places.getMax() == order ? 1 : 0;
        }
        if (zero == Zero.DETECT) {
            throw FormatException.zeroInDoubt(entries.get(0).line(), Message.of("format.doubt.firstIndex"));
        }
        return zero == Zero.SYMBOL ? 0 : 1;
    }

    /** 0 unless the list names no cell twice, and gives a square without duplicates. */
    private int orderIfSound() {
        try {
            Square square = read(Zero.BLANK).square();
            return square.firstDuplicate().isEmpty()
                            && entries.stream().map(Row::cells).distinct().count() == entries.size()
                    ? square.order()
                    : 0;
        } catch (FormatException unreadable) {
            return 0;
        }
    }

    private boolean isSorted() {
        int[] rows = column(0).mapToInt(CellText::symbolCode).toArray();
        return IntStream.range(1, rows.length).allMatch(index -> rows[index - 1] <= rows[index]);
    }

    private static boolean isSound(SquareFile file) {
        return file.square().firstDuplicate().isEmpty();
    }

    private Stream<String> column(int index) {
        return entries.stream().map(entry -> entry.cells().get(index));
    }

    private static IntSummaryStatistics numbers(Stream<String> texts) {
        return texts.flatMapToInt(text -> CellText.number(text).stream())
                .filter(number -> number >= 0)
                .summaryStatistics();
    }

    private static int within(Row entry, int index, int first, int order, Message what) {
        return CellText.within(entry.cells().get(index), first, first + order - 1, entry.line(), what);
    }
}
