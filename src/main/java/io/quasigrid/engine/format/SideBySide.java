package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Recognises squares of one order that stand beside each other, in one or more rows. */
final class SideBySide {
    private static final int WIDEST_GAP = 3;

    private SideBySide() {}

    /**
     * The {@code usual} reading of the text, unless it also cuts into squares without duplicates and two of three signs
     * agree: the usual reading fails or has a duplicate, empty columns part the squares, and each shows most symbols.
     */
    static List<Table> readOr(Supplier<List<Table>> usual, Supplier<SplitText> text, Layout layout) {
        List<Table> squares;
        try {
            squares = usual.get();
        } catch (FormatException mistake) {
            mistake.throwIfQuestion();
            squares = layout == Layout.WHOLE ? List.of() : find(text.get(), true);
            if (squares.isEmpty()) {
                throw mistake;
            }
            return squares;
        }
        Table whole = squares.get(0);
        if (layout == Layout.WHOLE || squares.size() > 1 || whole.leastOrder() * 2 > whole.height()) {
            return squares;
        }
        List<Table> parts = find(SplitText.ofRows(whole.rows()), whole.hasDuplicate());
        if (parts.isEmpty() || layout == Layout.TRIMMED) {
            return parts.isEmpty() ? squares : parts;
        }
        Message doubt = Message.of("format.doubt.gaps")
                .with("inner", parts.get(0).height())
                .with("outer", Phrases.plain(whole.height()));
        throw FormatException.layoutInDoubt(whole.line(), doubt, Layout.TRIMMED);
    }

    /** Leaves out each full square that stands beside the puzzle which it completes. */
    static List<Table> withoutAnswers(List<Table> squares) {
        return IntStream.range(0, squares.size())
                .filter(index -> index == 0 || !answers(squares.get(index), squares.get(index - 1)))
                .mapToObj(squares::get)
                .toList();
    }

    private static boolean answers(Table full, Table puzzle) {
        int[] given = puzzle.cells().mapToInt(CellText::symbolCode).toArray();
        int[] found = full.cells().mapToInt(CellText::symbolCode).toArray();
        return full.line() == puzzle.line()
                && found.length == given.length
                && full.givens() == found.length
                && IntStream.range(0, found.length).allMatch(cell -> given[cell] == 0 || given[cell] == found[cell]);
    }

    private static List<Table> find(SplitText text, boolean usualIsUnsound) {
        List<Row> rows = text.rows().stream().filter(row -> !text.isTitle(row)).toList();
        if (rows.isEmpty()
                || rows.stream()
                        .anyMatch(row ->
                                row.hasWords() || row.width() != rows.get(0).width())) {
            return List.of();
        }
        Table table = new Table(rows);
        int least = Math.max(3, table.leastOrder());
        for (int order = least; order <= least + 1 && order * 2 <= table.width(); order++) {
            List<Integer> lefts = starts(table.width(), order, table::isEmptyColumn);
            List<Table> squares = new ArrayList<>();
            for (int top : starts(table.height(), order, table::isEmptyRow)) {
                for (int left : lefts) {
                    squares.add(table.part(top, left, order, order));
                }
            }
            squares.removeIf(square -> square.givens() == 0);
            if (lefts.size() > 1 && squares.size() > 1 && squares.stream().noneMatch(Table::hasDuplicate)) {
                boolean parted = lefts.get(1) - lefts.get(0) > order;
                boolean varied = squares.stream().allMatch(square -> square.symbolCount() >= square.height() - 1);
                if (usualIsUnsound ? parted || varied : parted && varied) {
                    return withoutAnswers(squares);
                }
            }
        }
        return List.of();
    }

    /** Where evenly spaced squares start, if only one spacing ends with the table and leaves nothing filled outside. */
    private static List<Integer> starts(int count, int order, IntPredicate isEmpty) {
        int[] filled = IntStream.range(0, count).filter(isEmpty.negate()).toArray();
        List<List<Integer>> fitting = IntStream.rangeClosed(order, order + WIDEST_GAP)
                .filter(step -> IntStream.of(filled).allMatch(line -> (count - 1 - line) % step < order))
                .mapToObj(step -> IntStream.iterate(
                                count - order,
                                start -> filled.length > 0 && start + order > filled[0],
                                start -> start - step)
                        .sorted()
                        .boxed()
                        .toList())
                .filter(starts -> !starts.isEmpty() && starts.get(0) >= 0)
                .distinct()
                .toList();
        List<List<Integer>> exact =
                fitting.stream().filter(starts -> starts.get(0) == 0).toList();
        return exact.size() == 1 ? exact.get(0) : fitting.size() == 1 ? fitting.get(0) : List.of();
    }
}
