package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Recognises the row and column labels that pandas, R, spreadsheets and multiplication tables put around a square. */
final class Labels {
    private Labels() {}

    /** With its labels, a table of order N could pass for a partial square of order N + 1. */
    static Optional<Table> withoutBoth(Table table, Layout layout) {
        int order = table.height() - 1;
        if (order < 2 || table.width() != order + 1) {
            return Optional.empty();
        }
        String corner = inLowerCase(table.row(0)).get(0);
        List<String> top = inLowerCase(table.row(0).subList(1, order + 1));
        List<String> side = inLowerCase(table.column(0).subList(1, order + 1));
        boolean signInCorner = !CellText.isCell(corner) || (corner.equals("*") && table.hasDuplicate());
        Table body = table.part(1, 1, order, order);
        // A multiplication table is labelled with its own symbols, in any order.
        boolean ownSymbols = order > 2
                && top.stream().noneMatch(CellText::isBlankMark)
                && !top.contains(corner)
                && Set.copyOf(top).size() == order
                && Set.copyOf(top).equals(Set.copyOf(side))
                && inLowerCase(body.cells().toList()).stream()
                        .allMatch(cell -> top.contains(cell) || CellText.isBlankMark(cell));
        boolean alike = (areLabels(top) && areLabels(side))
                || (order > 2 && top.equals(side) && (ownSymbols || new Row(0, top).hasWords()));
        boolean certain = alike && (corner.isEmpty() || signInCorner);
        boolean onlySoundReading = table.hasDuplicate() && !body.hasDuplicate() && body.leastOrder() <= order;
        if (!certain && !((alike || ownSymbols) && onlySoundReading && !top.contains(corner))) {
            return Optional.empty();
        }
        String nextLetter = Character.toString('A' + order);
        if (!ownSymbols
                && body.cells()
                        .anyMatch(cell -> CellText.isNumber(cell, order + 1) || cell.equalsIgnoreCase(nextLetter))) {
            return Optional.empty();
        }
        Optional<Table> trimmed =
                Optional.of(new Table(body.rows(), ownSymbols ? table.column(0).subList(1, order + 1) : List.of()));
        if (layout == Layout.TRIMMED || (certain && (table.hasWords() || isAlphabet(top) != isAlphabet(side)))) {
            return trimmed;
        }
        if (layout == Layout.WHOLE) {
            return Optional.empty();
        }
        if (certain && table.hasDuplicate() && !body.hasDuplicate()) {
            return trimmed;
        }
        throw FormatException.layoutInDoubt(table.line(), Message.of("format.doubt.labels"), Layout.TRIMMED);
    }

    /** The square in a table with one row or one column too many, if that is a line of labels. */
    static Optional<Table> withoutOne(Table table) {
        int order = Math.min(table.height(), table.width());
        if (order < 2) {
            return Optional.empty();
        }
        Optional<Table> body = Optional.empty();
        if (table.width() == order + 1 && areLabels(table.column(0))) {
            body = Optional.of(table.part(0, 1, order, order));
        } else if (table.height() == order + 1 && areLabels(table.row(0))) {
            // Many squares begin 1, 2, 3..., and a row typed twice must not turn that row into labels.
            body = Optional.of(table.part(1, 0, order, order)).filter(square -> !square.hasDuplicate());
        }
        return body.filter(square -> square.leastOrder() <= order);
    }

    /** Whether the first row is labels and a cell short, as when a program prints spaces above the row labels. */
    static boolean lackCorner(List<Row> rows) {
        int order = rows.size() - 1;
        return order > 1
                && rows.get(0).width() == order
                && rows.stream().skip(1).allMatch(row -> row.width() == order + 1)
                && areLabels(rows.get(0).cells())
                && areLabels(new Table(rows.subList(1, order + 1)).column(0));
    }

    /** Whether {@code head} names every column but the first, which has labels, as in R's CSV files. */
    static boolean areNamedColumns(Row head, List<Row> body) {
        return head.width() > 2
                && head.cells().get(0).isEmpty()
                && areNames(head.cells().subList(1, head.width()))
                && body.stream().allMatch(row -> row.width() == head.width())
                && areLabels(body.stream()
                        .filter(row -> !row.cells().stream().allMatch(CellText::isBlankMark))
                        .map(row -> row.cells().get(0))
                        .toList());
    }

    static boolean isAlphabet(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equalsIgnoreCase(Character.toString('A' + index)));
    }

    static boolean countFrom(int first, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(index -> CellText.isNumber(cells.get(index), first + index));
    }

    private static List<String> inLowerCase(List<String> cells) {
        return cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    }

    private static boolean areLabels(List<String> cells) {
        return isAlphabet(cells) || countFrom(0, cells) || countFrom(1, cells) || areNames(cells);
    }

    private static boolean areNames(List<String> cells) {
        return cells.stream().noneMatch(CellText::isCell)
                && cells.stream().distinct().count() == cells.size();
    }
}
