package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One or more rows of equal width, whose cells are still text. A multiplication table's labels name its symbols. */
record Table(List<Row> rows, List<String> labels) {
    Table(List<Row> rows) {
        this(rows, List.of());
    }

    /** All N² cells on one line. */
    static Table folded(Row line) {
        int order = line.foldedOrder();
        if (order == 0) {
            throw line.mistake(Message.of("format.grid.oneLine").with("width", Phrases.plain(line.width())));
        }
        Table all = new Table(List.of(line));
        return new Table(IntStream.range(0, order)
                .mapToObj(row -> all.part(0, row * order, 1, order).lastRow())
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

    Row lastRow() {
        return rows.get(height() - 1);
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
                        row < height() ? rows.get(row).line() : lastRow().line() + row - height() + 1,
                        keptColumns.stream()
                                .map(col -> row < height() && col < width() ? row(row).get(col) : "")
                                .toList(),
                        rows.get(0).firstColumn() + keptColumns.get(0),
                        rows.get(0).firstColumn() + keptColumns.get(keptColumns.size() - 1)))
                .toList());
    }

    Table filledPart() {
        SquareFinder.Span down = SquareFinder.Span.of(height(), this::isEmptyRow);
        SquareFinder.Span across = SquareFinder.Span.of(width(), this::isEmptyColumn);
        return part(down.first(), across.first(), down.length(), across.length());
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
        return Math.max(symbolCount(), codes().max().orElse(0));
    }

    int symbolCount() {
        return (int) codes().distinct().count();
    }

    /** The number of cells that hold a letter, or a number above 0. */
    long givens() {
        return codes().count();
    }

    private IntStream codes() {
        return cells().mapToInt(CellText::symbolCode).filter(code -> code != 0);
    }
}
