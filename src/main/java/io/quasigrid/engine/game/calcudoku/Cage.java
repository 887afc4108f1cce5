package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Clue;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cells whose numbers must make a target. A number may repeat in a cage, but not in a row or a column. */
final class Cage implements Clue {
    private final int order;
    private final Operation operation;
    private final int target;
    private final int[] cells;
    private final long[] fillings;

    /** For each cell, the bits of its row and its column, as {@link #bitsIn} takes them. */
    private final int[] linesOfCell;

    private final int lines;

    /** @param cells in reading order */
    Cage(int order, Operation operation, int target, int[] cells) {
        this.order = order;
        this.operation = cells.length == 1 ? Operation.GIVEN : operation;
        this.target = target;
        this.cells = cells;
        fillings = Fillings.of(order, this.operation, target, cells);
        linesOfCell = new int[cells.length];
        int all = 0;
        for (int index = 0; index < cells.length; index++) {
            linesOfCell[index] = 1 << (cells[index] / order) | 1 << (order + cells[index] % order);
            all |= linesOfCell[index];
        }
        lines = all;
    }

    Operation operation() {
        return operation;
    }

    int target() {
        return target;
    }

    /** What is written in its first cell, such as "12×". */
    String label() {
        return target + operation.sign;
    }

    /** Every way to fill it on an empty board, as {@link Fillings} describes them. The array must not be changed. */
    long[] fillings() {
        return fillings;
    }

    /** The bits that a filling must not have, because their candidates are gone. */
    long forbiddenBy(int[] candidates) {
        long allowed = 0;
        for (int index = 0; index < cells.length; index++) {
            allowed |= (long) candidates[cells[index]] << (index * Fillings.BITS);
        }
        return ~allowed;
    }

    /** The bits of a filling that belong to the cells in these lines. There is a bit for each row, then each column. */
    long bitsIn(int wanted) {
        if ((lines & wanted) == 0) {
            return 0;
        }
        long bits = 0;
        for (int index = 0; index < cells.length; index++) {
            bits |= (linesOfCell[index] & wanted) == 0
                    ? 0
                    : (long) Masks.upTo(Fillings.BITS) << (index * Fillings.BITS);
        }
        return bits;
    }

    /** The lines in which the cage has two or more empty cells, as {@link #bitsIn} takes them. */
    int linesWithSeveralHoles(Board board) {
        int once = 0;
        int twice = 0;
        for (int index = 0; index < cells.length; index++) {
            int own = board.openAt(cells[index]) == 0 ? 0 : linesOfCell[index];
            twice |= once & own;
            once |= own;
        }
        return twice;
    }

    long[] fillingsAllowedBy(int[] candidates) {
        long forbidden = forbiddenBy(candidates);
        int count = 0;
        for (long filling : fillings) {
            count += (filling & forbidden) == 0 ? 1 : 0;
        }
        long[] allowed = new long[count];
        for (int index = 0; count > 0; index++) {
            if ((fillings[index] & forbidden) == 0) {
                allowed[--count] = fillings[index];
            }
        }
        return allowed;
    }

    /** Eliminates every candidate of the cage that is not in this union of fillings. */
    void keepOnly(long union, Findings findings) {
        for (int index = 0; index < cells.length; index++) {
            findings.remove(cells[index], ~Fillings.maskAt(union, index));
        }
    }

    /** The union of the fillings that the candidates allow. */
    long allowedBy(int[] candidates) {
        long forbidden = forbiddenBy(candidates);
        long union = 0;
        for (long filling : fillings) {
            union |= (filling & forbidden) == 0 ? filling : 0;
        }
        return union;
    }

    /** The sums, products and so on that the candidates allow, each written once with its largest number first. */
    List<String> combinations(int[] candidates) {
        Set<String> written = new TreeSet<>();
        int[] places = IntStream.range(0, cells.length).toArray();
        for (long filling : fillingsAllowedBy(candidates)) {
            int[] numbers = Arrays.stream(places)
                    .map(index -> Fillings.numberAt(filling, index))
                    .toArray();
            written.add(Arrays.stream(numbers)
                    .boxed()
                    .sorted(Comparator.reverseOrder())
                    .map(number -> "{" + number + "}")
                    .collect(Collectors.joining(
                            Objects.requireNonNull(operation.making(target, numbers, places)).sign)));
        }
        return List.copyOf(written);
    }

    @Override
    public int[] cells() {
        return cells;
    }

    @Override
    public Message name() {
        return Message.of("calcudoku.cage").with("label", label());
    }

    @Override
    public Message spoken(int cell) {
        return Message.of("calcudoku.spoken")
                .with("operation", operation.name().toLowerCase(Locale.ROOT))
                .with("target", Integer.toString(target))
                .with("count", cells.length)
                .with("cell", Cells.name(cells[0], order));
    }

    @Override
    public boolean isBrokenBy(int[] symbols) {
        for (int cell : cells) {
            if (symbols[cell] == Square.BLANK) {
                return false;
            }
        }
        return operation.making(target, symbols, cells) == null;
    }

    @Override
    public Highlight area() {
        return Cells.area(order, cells);
    }

    @Override
    public void narrow(int[] candidates, int[] kept) {
        long union = allowedBy(candidates);
        for (int index = 0; index < cells.length; index++) {
            kept[index] = Fillings.maskAt(union, index);
        }
    }
}
