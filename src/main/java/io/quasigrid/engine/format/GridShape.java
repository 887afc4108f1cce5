package io.quasigrid.engine.format;

import static io.quasigrid.engine.format.FormatException.count;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the N rows of N cells among a grid's titles, rules and padding. */
final class GridShape {
    private static final Pattern RULE = Pattern.compile("[-=+:|\\s]+");

    private final CellSplitter splitter;
    private final List<Row> rows = new ArrayList<>();
    private int firstRuleLine = -1;
    private int width;

    private GridShape(CellSplitter splitter) {
        this.splitter = splitter;
    }

    /** If no way of splitting the lines gives a square, the error reported is that of the likeliest way. */
    static List<Row> rowsOf(List<TextLine> lines) {
        List<FormatException> complaints = new ArrayList<>();
        for (CellSplitter splitter : CellSplitter.likelyFor(lines)) {
            try {
                List<Row> rows = new GridShape(splitter).find(lines);
                // A less likely way must fit perfectly, or it would hide the real mistake.
                if (complaints.isEmpty() || (rows.size() > 1 && rows.stream().noneMatch(GridShape::hasWords))) {
                    return rows;
                }
            } catch (FormatException complaint) {
                complaints.add(complaint);
            }
        }
        throw complaints.get(0);
    }

    private List<Row> find(List<TextLine> lines) {
        split(lines);
        if (rows.isEmpty()) {
            throw lines.get(0).mistake("this is not a row of a square");
        }
        width = commonestWidth();
        dropTitles();
        if (rows.size() == 1) {
            return folded(rows.get(0));
        }
        for (Row row : rows) {
            if (row.width() != width) {
                throw row.mistake("this row has " + count(row.width(), "cell") + ", but the others have " + width);
            }
        }
        dropTableHead();
        List<Row> square = withoutPadding();
        requireOrderInRange(square.get(0), square.size());
        refuseLabels(square);
        return square;
    }

    private void split(List<TextLine> lines) {
        List<TextLine> kept = new ArrayList<>();
        for (TextLine line : lines) {
            if (!isRule(line.text())) {
                kept.add(line);
            } else if (firstRuleLine < 0 && !kept.isEmpty()) {
                firstRuleLine = line.number();
            }
        }
        // A Markdown table has a bar at both ends of every row. In a bare one, such bars stand beside empty cells.
        boolean framed = splitter == CellSplitter.BARS
                && kept.stream()
                        .map(line -> line.text().strip())
                        .filter(text -> text.contains("|"))
                        .allMatch(text -> text.length() > 1 && text.startsWith("|") && text.endsWith("|"));
        for (TextLine line : kept) {
            Row row = splitter.split(line);
            if (framed && row.width() > 2) {
                rows.add(new Row(row.line(), row.cells().subList(1, row.width() - 1)));
            } else if (row.width() > 1 || !row.isEmpty()) {
                rows.add(row);
            }
        }
    }

    /** Dashes are also blanks, so a line of them is a rule only where a cell cannot be that long. */
    private boolean isRule(String text) {
        return RULE.matcher(text).matches()
                && (text.contains("+")
                        || text.contains("=")
                        || text.contains(":")
                        || (text.contains("--") && splitter != CellSplitter.CHARACTERS));
    }

    private int commonestWidth() {
        List<Row> data = rows.stream().filter(row -> !hasWords(row)).toList();
        return (data.isEmpty() ? rows : data)
                .stream().collect(Collectors.groupingBy(Row::width, Collectors.counting())).entrySet().stream()
                        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                        .orElseThrow()
                        .getKey();
    }

    private void dropTitles() {
        boolean lettered = rows.stream().filter(GridShape::hasLetters).count() * 2 > rows.size();
        int first = 0;
        for (int index = 0;
                index < rows.size() - 1 && (rows.get(index).isEmpty() || isText(rows.get(index), lettered));
                index++) {
            first = rows.get(index).isEmpty() ? first : index + 1;
        }
        int end = rows.size();
        for (int index = end - 1;
                index > first && (rows.get(index).isEmpty() || isText(rows.get(index), lettered));
                index--) {
            end = rows.get(index).isEmpty() ? end : index;
        }
        // If too few rows are left without them, they were rows with a mistake, and the error should name it.
        if (rows.size() != width || end - first == 1) {
            rows.subList(end, rows.size()).clear();
            rows.subList(0, first).clear();
        }
        if (rows.size() == width + 1
                && CellText.isNumber(String.join("", rows.get(0).cells()), width)
                && rows.get(0).width() < width) {
            rows.remove(0);
        }
    }

    private boolean isText(Row row, boolean lettered) {
        if (splitter == CellSplitter.CHARACTERS) {
            return hasLetters(row)
                    && (row.width() != width
                            || hasWords(row)
                            || (!lettered && row.cells().stream().allMatch(CellText::isLetter)));
        }
        long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
        long words = row.cells().stream().filter(cell -> !CellText.isCell(cell)).count();
        return words > 0 && (row.width() != width || words * 2 >= filled);
    }

    /** A row too many may be a table's head: one above a rule, or column letters above numbers. */
    private void dropTableHead() {
        if (splitter == CellSplitter.BARS && rows.size() > width && firstRuleLine < 0) {
            int rule = rows.get(1).cells().stream().allMatch("-"::equals) ? 1 : 0;
            if (rows.get(rule).cells().stream().allMatch("-"::equals)) {
                firstRuleLine = rows.remove(rule).line();
            }
        }
        if (rows.size() != width + 1) {
            return;
        }
        Row head = rows.get(0);
        boolean aboveRule =
                head.line() < firstRuleLine && firstRuleLine < rows.get(1).line();
        if (aboveRule || (isAlphabet(head.cells()) && rows.stream().skip(1).noneMatch(GridShape::hasLetters))) {
            rows.remove(0);
        }
    }

    private List<Row> withoutPadding() {
        int order = Math.min(rows.size(), width);
        List<Integer> keptRows = fit(rows.size(), order, row -> rows.get(row).isEmpty());
        List<Integer> keptColumns = fit(width, order, this::isEmptyColumn);
        boolean paddedBothWays =
                rows.size() != width && rows.get(rows.size() - 1).isEmpty() && isEmptyColumn(width - 1);
        if (keptRows.size() != order || keptColumns.size() != order || paddedBothWays) {
            throw rows.get(Math.min(width, rows.size() - 1))
                    .mistake("the grid has " + count(rows.size(), "row") + " of " + count(width, "cell")
                            + ", but a square has as many rows as columns");
        }
        return keptRows.stream()
                .map(rows::get)
                .map(row -> new Row(
                        row.line(), keptColumns.stream().map(row.cells()::get).toList()))
                .toList();
    }

    private boolean isEmptyColumn(int col) {
        return rows.stream().allMatch(row -> row.cells().get(col).isEmpty());
    }

    /** Which of {@code count} lines to keep. Empty ones are dropped only where no other choice gives the order. */
    private static List<Integer> fit(int count, int order, IntPredicate isEmpty) {
        List<Integer> filled =
                IntStream.range(0, count).filter(isEmpty.negate()).boxed().toList();
        if (count == order || filled.isEmpty()) {
            return IntStream.range(0, count).boxed().toList();
        }
        int first = filled.get(0);
        int last = filled.get(filled.size() - 1);
        if (filled.size() < order && (last - first == order - 1 || (first == 0 && last < order))) {
            return IntStream.range(first, first + order).boxed().toList();
        }
        return filled.size() == order ? filled : List.of();
    }

    /** All N² cells on one line. */
    private static List<Row> folded(Row line) {
        int order = (int) Math.sqrt(line.width());
        if (order * order != line.width()) {
            throw line.mistake("a square on one line needs 4, 9, 16, 25... cells, but this has " + line.width());
        }
        requireOrderInRange(line, order);
        return IntStream.range(0, order)
                .mapToObj(row -> new Row(line.line(), line.cells().subList(row * order, (row + 1) * order)))
                .toList();
    }

    /** With its labels, a table of order N would pass for a partial square of order N + 1. */
    private static void refuseLabels(List<Row> square) {
        int order = square.size();
        List<String> top = square.get(0).cells().subList(1, order);
        List<String> side =
                square.stream().skip(1).map(row -> row.cells().get(0)).toList();
        boolean lastSymbolUsed = square.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell ->
                        CellText.isNumber(cell, order) || cell.equalsIgnoreCase(Character.toString('A' + order - 1)));
        if (order > 2 && square.get(0).cells().get(0).isEmpty() && isLabels(top) && isLabels(side) && !lastSymbolUsed) {
            throw square.get(0)
                    .mistake("the first row and column look like labels; remove them, or if they are cells put a dot"
                            + " in the corner");
        }
    }

    private static boolean isLabels(List<String> cells) {
        return isAlphabet(cells)
                || IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, cells.size())
                                .allMatch(index -> CellText.isNumber(cells.get(index), first + index)));
    }

    private static boolean isAlphabet(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equalsIgnoreCase(Character.toString('A' + index)));
    }

    private static void requireOrderInRange(Row row, int order) {
        if (order > Square.MAX_ORDER) {
            throw row.mistake("the order is " + order + ", and the limit is " + Square.MAX_ORDER);
        }
    }

    private static boolean hasLetters(Row row) {
        return row.cells().stream().anyMatch(CellText::isLetter);
    }

    private static boolean hasWords(Row row) {
        return !row.cells().stream().allMatch(CellText::isCell);
    }
}
