package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the square in a table that may have margins, padding or labels, and asks where two readings fit. */
final class SquareFinder {
    /** A smaller patch of filled cells is more likely a few givens than a square with a margin. */
    private static final int LEAST_INNER_ORDER = 3;

    private final Table table;
    private final Layout layout;
    private final boolean unbounded;
    private final Span down;
    private final Span across;
    private final Table filled;

    private SquareFinder(Table table, Layout layout, boolean unbounded) {
        this.table = table;
        this.layout = layout;
        this.unbounded = unbounded;
        down = Span.of(table.height(), table::isEmptyRow);
        across = Span.of(table.width(), table::isEmptyColumn);
        filled = table.filledPart();
    }

    /** A workbook's sheet is {@code unbounded}: it does not store the empty cells after its last filled one. */
    static Table find(Table table, Layout layout, boolean unbounded) {
        return new SquareFinder(table, layout, unbounded).find();
    }

    private Table find() {
        Optional<Table> labelled = Labels.withoutBoth(filled, layout);
        if (labelled.isPresent()) {
            return labelled.get();
        }
        Optional<Table> whole = withoutPadding();
        if (whole.isPresent() && table.height() == table.width()) {
            return wholeOrTrimmed(whole.get());
        }
        if (whole.isEmpty() || whole.get().hasWords() || whole.get().hasDuplicate()) {
            Optional<Table> body = Labels.withoutOne(filled);
            if (body.isPresent()) {
                return body.get();
            }
        }
        if (whole.isPresent()) {
            return wholeOrTrimmed(whole.get());
        }
        if (isFilledPartASquare()) {
            return filled;
        }
        boolean fromCorner = down.first() == 0 && across.first() == 0;
        int side = Math.max(filled.height(), filled.width());
        if (unbounded && fromCorner && side >= LEAST_INNER_ORDER && filled.leastOrder() == side) {
            return trimmed(side);
        }
        throw table.rows()
                .get(Math.min(table.width(), table.height() - 1))
                .mistake(Message.of("format.grid.notSquare")
                        .with("rows", Phrases.rows(table.height()))
                        .with("cells", Phrases.cells(table.width()))
                        .with("emptyEdges", !fromCorner || unbounded));
    }

    private Table wholeOrTrimmed(Table whole) {
        int order = Math.max(filled.leastOrder(), Math.max(filled.height(), filled.width()));
        boolean margin = unbounded
                ? down.first() > 0 || across.first() > 0
                : down.first() > 0 && across.first() > 0 && (order < whole.height() || table.height() != table.width());
        if (!(margin || isFilledPartASquare())
                || order < LEAST_INNER_ORDER
                || order > whole.height()
                || whole.hasWords()) {
            return whole;
        }
        Table trimmed = trimmed(order);
        if (layout == Layout.WHOLE
                || trimmed.cells().toList().equals(whole.cells().toList())) {
            return whole;
        }
        if (layout == Layout.TRIMMED) {
            return trimmed;
        }
        throw marginInDoubt(table.line(), order, whole.height());
    }

    static FormatException marginInDoubt(int line, int inner, int outer) {
        Message doubt = Message.of("format.doubt.margin")
                .with("inner", Phrases.plain(inner))
                .with("outer", Phrases.plain(outer));
        return FormatException.layoutInDoubt(line, doubt, Layout.TRIMMED);
    }

    /** A puzzle with one solution shows all of its symbols, or all but one. */
    private boolean isFilledPartASquare() {
        int unused = filled.height() - filled.leastOrder();
        return filled.height() == filled.width()
                && filled.height() >= LEAST_INNER_ORDER
                && (unused == 0 || unused == 1);
    }

    private Table trimmed(int order) {
        return table.part(down.startOf(order, table.height()), across.startOf(order, table.width()), order, order);
    }

    /** The largest square that dropping only empty rows, or only empty columns, leaves. */
    private Optional<Table> withoutPadding() {
        int order = Math.min(table.height(), table.width());
        List<Integer> keptRows = fit(table.height(), order, table::isEmptyRow);
        List<Integer> keptColumns = fit(table.width(), order, table::isEmptyColumn);
        boolean paddedBothWays = table.height() != table.width()
                && table.isEmptyRow(table.height() - 1)
                && table.isEmptyColumn(table.width() - 1);
        return keptRows.size() != order || keptColumns.size() != order || paddedBothWays
                ? Optional.empty()
                : Optional.of(table.select(keptRows, keptColumns));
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

    /** The rows or columns from the first filled one to the last; all of them if none is filled. */
    record Span(int first, int length) {
        static Span of(int count, IntPredicate isEmpty) {
            int[] filled = IntStream.range(0, count).filter(isEmpty.negate()).toArray();
            return filled.length == 0
                    ? new Span(0, count)
                    : new Span(filled[0], filled[filled.length - 1] - filled[0] + 1);
        }

        /** Where a square starts after a margin. It stays within the table if a margin is still left. */
        int startOf(int order, int count) {
            return count > order ? Math.min(first, count - order) : first;
        }
    }
}
