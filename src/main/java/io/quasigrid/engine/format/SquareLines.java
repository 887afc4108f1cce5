package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Recognises a list with one square on each line. */
final class SquareLines {
    /** Lines of four cells are the rows of a square far more often than they are squares of order 2. */
    private static final int LEAST_ORDER = 3;

    private SquareLines() {}

    static boolean fit(List<Row> rows) {
        long fitting = rows.stream().filter(SquareLines::hasRoomForItsSymbols).count();
        return rows.stream().allMatch(row -> row.foldedOrder() >= LEAST_ORDER) && fitting * 2 >= rows.size();
    }

    /** A sparse row of a large square has few letters too, but they are far apart in the alphabet. */
    private static boolean hasRoomForItsSymbols(Row row) {
        IntSummaryStatistics letters = row.cells().stream()
                .filter(CellText::isLetter)
                .mapToInt(CellText::symbolCode)
                .summaryStatistics();
        return new Table(List.of(row)).leastOrder() <= row.foldedOrder()
                && (letters.getCount() == 0 || letters.getMax() - letters.getMin() < row.foldedOrder());
    }

    static List<Table> read(List<Row> rows) {
        return rows.stream().map(Table::folded).toList();
    }

    /** N² lines of N² cells are one square of order N², or N² squares of order N. Duplicates tell which. */
    static List<Table> oneOrMany(Table table, Layout layout) {
        List<Row> rows = table.rows();
        if (layout == Layout.WHOLE || !fit(rows)) {
            return List.of(table);
        }
        List<Table> many = read(rows);
        long repeating = rows.stream().filter(row -> Table.repeats(row.cells())).count();
        boolean mostRepeat = repeating * 2 > rows.size();
        if (layout == Layout.LINES || (mostRepeat && many.stream().noneMatch(Table::hasDuplicate))) {
            return many;
        }
        if (!mostRepeat && (!table.hasDuplicate() || many.stream().anyMatch(square -> square.leastOrder() == 0))) {
            return List.of(table);
        }
        throw FormatException.layoutInDoubt(
                table.line(),
                Message.of("format.doubt.lines")
                        .with("lines", Phrases.plain(rows.size()))
                        .with("order", many.get(0).height()),
                Layout.LINES);
    }
}
