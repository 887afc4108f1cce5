package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Digger;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.generate.Shuffles;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Makes a Calcudoku. It cuts a solution into random cages, and then draws two neighbouring cages anew, again and again:
 * first where the techniques get stuck, until they solve the puzzle, and then anywhere, until it is hard enough.
 */
final class CageDigger {
    /** A new cage's size is drawn from these. One that is hemmed in stays smaller, and a lone cell may join it. */
    private static final int[] EASY_SIZES = {2, 2, 2, 2, 2, 2, 2, 3, 3, 3};

    private static final int[] SIZES = {2, 2, 2, 2, 2, 2, 3, 3, 3, 4};
    private static final int MOST_CELLS = 5;

    /** No operation may have more than this share of the cages, and at least three of the four must appear. */
    private static final double MOST_OF_ONE_OPERATION = 0.5;

    private static final int MOST_DRAWS = 6;

    /** Two neighbouring cages, and those that would replace them. */
    private record Redraw(Cage one, Cage other, List<Cage> fresh) {
        boolean hasMoreFillings() {
            long fillings = 1;
            for (Cage cage : fresh) {
                fillings *= cage.fillings().length;
            }
            return fillings > (long) one.fillings().length * other.fillings().length;
        }
    }

    private final Game game;
    private final Digger digger;
    private final RandomGenerator random;
    private final int order;
    private final Square solution;
    private final int[] numbers;
    private final int mostSingleCells;

    CageDigger(Game game, Digger digger) {
        this.game = game;
        this.digger = digger;
        random = digger.random();
        order = digger.order();
        solution = digger.drawLatinSquare();
        numbers = solution.toCells();
        mostSingleCells = order / (digger.difficulty() == Difficulty.EASY ? 2 : 3);
    }

    boolean dig() {
        int cellCount = order * order;
        List<Cage> first = cut(IntStream.range(0, cellCount).toArray(), mostSingleCells);
        CluedPuzzle puzzle = new CluedPuzzle(Square.empty(order), Cages.of(game, order, first));
        for (int redraws = 0; !digger.begin(puzzle, solution); redraws++) {
            if (redraws == 4 * cellCount) {
                return false;
            }
            puzzle = apply(redrawAt(puzzle, digger.unsolvedCell()), puzzle);
        }
        digger.loosen(Collections.nCopies(4 * cellCount, this::loosened));
        return isWellMade(((Cages) digger.puzzle().clues()).cages());
    }

    /** New cages with more fillings than the old ones reach a grade in half as many trials, and counting is cheap. */
    private CluedPuzzle loosened(CluedPuzzle puzzle) {
        Redraw redraw = redrawAt(puzzle, random.nextInt(order * order));
        for (int draws = 1; draws < MOST_DRAWS && !redraw.hasMoreFillings(); draws++) {
            redraw = redrawAt(puzzle, random.nextInt(order * order));
        }
        return apply(redraw, puzzle);
    }

    private CluedPuzzle apply(Redraw redraw, CluedPuzzle puzzle) {
        List<Cage> cages = new ArrayList<>(((Cages) puzzle.clues()).cages());
        cages.remove(redraw.one());
        cages.remove(redraw.other());
        cages.addAll(redraw.fresh());
        return puzzle.withClues(Cages.of(game, order, cages));
    }

    private Redraw redrawAt(CluedPuzzle puzzle, int cell) {
        Cages cages = (Cages) puzzle.clues();
        Cage one = cages.cageOf(cell);
        Cage other = one;
        while (other.equals(one)) {
            int beside = Cells.neighbour(one.cells()[random.nextInt(one.cells().length)], random.nextInt(4), order);
            other = beside < 0 ? one : cages.cageOf(beside);
        }
        int[] cells = Arrays.copyOf(one.cells(), one.cells().length + other.cells().length);
        System.arraycopy(other.cells(), 0, cells, one.cells().length, other.cells().length);
        int singleCellsKept = countOf(Operation.GIVEN, cages.cages()) - countOf(Operation.GIVEN, List.of(one, other));
        return new Redraw(one, other, cut(cells, mostSingleCells - singleCellsKept));
    }

    private List<Cage> cut(int[] cells, int singleCells) {
        int[] sizes = digger.difficulty() == Difficulty.EASY ? EASY_SIZES : SIZES;
        boolean[] free = new boolean[order * order];
        for (int cell : cells) {
            free[cell] = true;
        }
        List<int[]> groups = new ArrayList<>();
        List<Integer> lone = new ArrayList<>();
        for (int index : Shuffles.permutation(cells.length, random)) {
            if (free[cells[index]]) {
                int[] group = grow(cells[index], sizes[random.nextInt(sizes.length)], free);
                if (group.length == 1) {
                    lone.add(group[0]);
                } else {
                    groups.add(group);
                }
            }
        }
        for (int index = 0; index < lone.size(); index++) {
            if (index < singleCells || !joinSmallestNeighbour(lone.get(index), groups)) {
                groups.add(new int[] {lone.get(index)});
            }
        }
        List<Cage> cages = new ArrayList<>();
        groups.forEach(group -> cages.add(withTarget(group)));
        return cages;
    }

    private int[] grow(int start, int size, boolean[] free) {
        int[] group = new int[size];
        int count = 0;
        for (int next = start; next >= 0 && count < size; ) {
            free[next] = false;
            group[count++] = next;
            next = -1;
            int choices = 0;
            for (int side = 0; side < 4 * count && count < size; side++) {
                int beside = Cells.neighbour(group[side / 4], side % 4, order);
                next = beside >= 0 && free[beside] && random.nextInt(++choices) == 0 ? beside : next;
            }
        }
        return Arrays.copyOf(group, count);
    }

    private boolean joinSmallestNeighbour(int cell, List<int[]> groups) {
        int best = -1;
        for (int index = 0; index < groups.size(); index++) {
            for (int member : groups.get(index)) {
                if (groups.get(index).length < (best < 0 ? MOST_CELLS : groups.get(best).length)
                        && Cells.touch(cell, member, order)) {
                    best = index;
                }
            }
        }
        if (best >= 0) {
            int[] joined = Arrays.copyOf(groups.get(best), groups.get(best).length + 1);
            joined[joined.length - 1] = cell;
            groups.set(best, joined);
        }
        return best >= 0;
    }

    /** Two cells favour the operations that only they can have, and division most, because it seldom applies. */
    private Cage withTarget(int[] cells) {
        Arrays.sort(cells);
        Operation operation = random.nextBoolean() ? Operation.ADD : Operation.MULTIPLY;
        if (Operation.DIVIDE.applyTo(numbers, cells) > 0 && random.nextBoolean()) {
            operation = Operation.DIVIDE;
        } else if (cells.length == 2 && random.nextBoolean()) {
            operation = Operation.SUBTRACT;
        }
        return new Cage(order, operation, operation.applyTo(numbers, cells), cells);
    }

    private boolean isWellMade(List<Cage> cages) {
        int present = 0;
        for (Operation operation : Operation.ARITHMETIC) {
            int count = countOf(operation, cages);
            if (count > MOST_OF_ONE_OPERATION * cages.size()) {
                return false;
            }
            present += Integer.signum(count);
        }
        return present >= 3 && countOf(Operation.GIVEN, cages) <= mostSingleCells;
    }

    private static int countOf(Operation operation, List<Cage> cages) {
        int count = 0;
        for (Cage cage : cages) {
            count += cage.operation() == operation ? 1 : 0;
        }
        return count;
    }
}
