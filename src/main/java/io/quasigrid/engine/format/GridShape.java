package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the N rows of N cells of one grid, among its titles, footers and table head. */
final class GridShape {
    private static final int MAX_HEAD_ROWS = 3;

    private final SplitText text;
    private final List<Row> rows;
    private final Layout layout;
    private final int width;

    GridShape(SplitText text, List<Row> rows, Layout layout) {
        this.text = text;
        this.rows = rows;
        this.layout = layout;
        width = commonestWidth();
    }

    /** See {@link SquareFinder#find} for {@code unbounded}. */
    Table square(boolean unbounded) {
        List<Row> body = withoutTitles();
        if (body.size() == rows.size()) {
            return squareOf(rows, unbounded);
        }
        int first = rows.indexOf(body.get(0));
        if (rows.subList(Math.max(0, first - MAX_HEAD_ROWS), first).stream()
                .anyMatch(head -> Labels.areNamedColumns(head, body))) {
            return SquareFinder.find(
                    new Table(body).part(0, 1, body.size(), body.get(0).width() - 1), layout, unbounded);
        }
        // A "title" with a number in it may be a row with a note beside it.
        boolean plainTitles = rows.stream()
                .filter(row -> row.line() < body.get(0).line()
                        || row.line() > body.get(body.size() - 1).line())
                .noneMatch(row -> row.width() == width && row.hasNumbers());
        if (rows.size() != width || (body.size() == 1 && body.get(0).foldedOrder() > 0)) {
            return squareOf(body, unbounded && plainTitles);
        }
        // With the titles there are just enough rows, so they may be labels, or rows with a mistake to name.
        Optional<Table> withTitles = attempt(rows, unbounded);
        return withTitles
                .filter(square -> !square.hasWords())
                .or(() -> plainTitles ? attempt(body, unbounded) : Optional.empty())
                .orElseGet(() -> squareOf(rows, unbounded));
    }

    List<Row> withoutTitles() {
        int first = 0;
        for (int index = 0; index < rows.size() - 1 && isEmptyOrText(rows.get(index)); index++) {
            first = rows.get(index).isEmpty() ? first : index + 1;
        }
        int end = rows.size();
        for (int index = end - 1; index > first && isEmptyOrText(rows.get(index)); index--) {
            end = rows.get(index).isEmpty() ? end : index;
        }
        return rows.subList(first, end);
    }

    private Optional<Table> attempt(List<Row> candidate, boolean unbounded) {
        try {
            return Optional.of(squareOf(candidate, unbounded));
        } catch (FormatException complaint) {
            complaint.throwIfQuestion();
            return Optional.empty();
        }
    }

    private Table squareOf(List<Row> candidate, boolean unbounded) {
        List<Row> grid = new ArrayList<>(candidate);
        if (grid.size() == width + 1
                && CellText.isNumber(String.join("", grid.get(0).cells()), width)
                && grid.get(0).width() < width) {
            grid.remove(0);
        }
        if (grid.size() == 1) {
            return Table.folded(grid.get(0));
        }
        if (!text.isByCharacter() && Labels.lackCorner(grid)) {
            return new Table(grid.subList(1, grid.size())).part(0, 1, grid.size() - 1, grid.size() - 1);
        }
        for (Row row : grid) {
            if (row.width() != width) {
                throw row.mistake(Message.of("format.grid.unevenRow")
                        .with("cells", Phrases.cells(row.width()))
                        .with("width", Phrases.plain(width)));
            }
        }
        dropTableHead(grid);
        return SquareFinder.find(new Table(grid), layout, unbounded);
    }

    private int commonestWidth() {
        List<Row> data = rows.stream().filter(row -> !row.hasWords()).toList();
        return (data.isEmpty() ? rows : data)
                .stream().collect(Collectors.groupingBy(Row::width, Collectors.counting())).entrySet().stream()
                        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                        .orElseThrow()
                        .getKey();
    }

    private boolean isEmptyOrText(Row row) {
        if (text.isByCharacter()) {
            return row.hasLetters()
                    && (row.width() != width
                            || row.hasWords()
                            || (!text.lettered() && row.cells().stream().allMatch(CellText::isLetter)));
        }
        return row.isEmpty() || (row.hasWords() && (row.width() != width || text.isTitle(row)));
    }

    /** A row too many may be a table's head: one above a rule, column letters above numbers, or numbers from 0. */
    private void dropTableHead(List<Row> grid) {
        boolean aboveRule = text.hasRuleBetween(grid.get(0), grid.get(1));
        if (text.splitter() == CellSplitter.BARS
                && grid.size() > width
                && text.rules().isEmpty()) {
            int rule = grid.get(1).cells().stream().allMatch("-"::equals) ? 1 : 0;
            if (grid.get(rule).cells().stream().allMatch("-"::equals)) {
                grid.remove(rule);
                aboveRule = rule == 1;
            }
        }
        if (grid.size() != width + 1) {
            return;
        }
        List<String> head = grid.get(0).cells();
        Table body = new Table(grid.subList(1, grid.size()));
        if (aboveRule
                || (Labels.isAlphabet(head) && body.rows().stream().noneMatch(Row::hasLetters))
                || (width > 2
                        && Labels.countFrom(0, head)
                        && body.cells().anyMatch(cell -> CellText.isNumber(cell, width)))) {
            grid.remove(0);
        }
    }
}
