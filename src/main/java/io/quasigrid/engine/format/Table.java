package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One or more rows of equal width, whose cells are still text. */
record Table(List<Row> rows) {
    /** All N² cells on one line. */
    static Table folded(Row line) {
        int order = line.foldedOrder();
        if (order == 0) {
            throw line.mistake(Message.of("format.grid.oneLine").with("width", Phrases.plain(line.width())));
        }
        return new Table(IntStream.range(0, order)
                .mapToObj(row -> new Row(line.line(), line.cells().subList(row * order, (row + 1) * order)))
                .toList());
    }

    int height() {
        return rows.size();
    }

    int width() {
        return rows.get(0).width();
    }

    int line() {
        return rows.get(0).line();
    }

    List<String> row(int row) {
        return rows.get(row).cells();
    }

    List<String> column(int col) {
        return rows.stream().map(row -> row.cells().get(col)).toList();
    }

    Stream<String> cells() {
        return rows.stream().flatMap(row -> row.cells().stream());
    }

    boolean isEmptyRow(int row) {
        return rows.get(row).isEmpty();
    }

    boolean isEmptyColumn(int col) {
        return rows.stream().allMatch(row -> row.cells().get(col).isEmpty());
    }

    /** Cells beyond the last row or column are empty. */
    Table part(int top, int left, int height, int width) {
        return select(
                IntStream.range(top, top + height).boxed().toList(),
                IntStream.range(left, left + width).boxed().toList());
    }

    Table select(List<Integer> keptRows, List<Integer> keptColumns) {
        return new Table(keptRows.stream()
                .map(row -> new Row(
                        rows.get(Math.min(row, height() - 1)).line(),
                        keptColumns.stream()
                                .map(col -> row < height() && col < width() ? row(row).get(col) : "")
                                .toList()))
                .toList());
    }

    boolean hasWords() {
        return rows.stream().anyMatch(Row::hasWords);
    }

    /** Whether a row or a column repeats a symbol other than 0. */
    boolean hasDuplicate() {
        return rows.stream().anyMatch(row -> repeats(row.cells()))
                || IntStream.range(0, width()).anyMatch(col -> repeats(column(col)));
    }

    static boolean repeats(List<String> cells) {
        Set<Integer> seen = new HashSet<>();
        return cells.stream().map(CellText::symbolCode).anyMatch(code -> code != 0 && !seen.add(code));
    }

    /** No square of a smaller order has these symbols. */
    int leastOrder() {
        int[] codes = cells().mapToInt(CellText::symbolCode)
                .filter(code -> code != 0)
                .distinct()
                .toArray();
        return Math.max(codes.length, IntStream.of(codes).max().orElse(0));
    }
}
