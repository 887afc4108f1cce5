package io.quasigrid.site.pack.book;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.generate.Rearrangement;
import io.quasigrid.engine.logic.Candidate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The same puzzle in other forms, which need the same steps but cannot be copied from a neighbour. A grid with nothing
 * drawn on it has its rows, columns and symbols shuffled. One with shapes is turned or mirrored together with them, and
 * has its symbols shuffled unless its game computes with them.
 */
final class Arrangements {
    private static final int TURNS_AND_MIRRORS = 8;

    /** A small or very regular puzzle has few forms, so the search for an unused one must end. */
    private static final int MOST_TRIES = 50;

    private Arrangements() {}

    /** The first is the puzzle itself. The others depend only on its givens, so a reprint matches its answers. */
    static List<PrintedPuzzle> of(PrintedPuzzle puzzle, int count) {
        RandomGenerator random =
                new SplittableRandom(Arrays.hashCode(puzzle.givens().toCells()));
        List<PrintedPuzzle> forms = new ArrayList<>(List.of(puzzle));
        while (forms.size() < count) {
            PrintedPuzzle form = another(puzzle, forms.size(), random);
            for (int tries = 1;
                    tries < MOST_TRIES && forms.contains(form) && !puzzle.game().needsNumbers();
                    tries++) {
                form = another(puzzle, forms.size(), random);
            }
            forms.add(form);
        }
        return forms;
    }

    private static PrintedPuzzle another(PrintedPuzzle puzzle, int index, RandomGenerator random) {
        int order = puzzle.order();
        Rearrangement shuffle = Rearrangement.random(order, random);
        if (puzzle.shapes().isEmpty() && !puzzle.game().needsNumbers()) {
            return puzzle.moved(shuffle, List.of());
        }
        Turn turn = new Turn(order, index % TURNS_AND_MIRRORS);
        return puzzle.moved(
                at -> {
                    int cell = turn.cell(at.row(), at.col());
                    return Candidate.inCell(
                            cell,
                            order,
                            puzzle.game().needsNumbers()
                                    ? at.symbol()
                                    : shuffle.move(at).symbol());
                },
                turn.applyTo(puzzle.shapes()));
    }

    /** One of the eight symmetries of a square. The bits of {@code code} mirror x, mirror y, and exchange the two. */
    private record Turn(int order, int code) {
        double x(double x, double y) {
            double along = (code & 4) == 0 ? x : y;
            return (code & 1) == 0 ? along : order - along;
        }

        double y(double x, double y) {
            double along = (code & 4) == 0 ? y : x;
            return (code & 2) == 0 ? along : order - along;
        }

        int cell(int row, int col) {
            return ((int) y(col + 0.5, row + 0.5)) * order + (int) x(col + 0.5, row + 0.5);
        }

        List<Shape> applyTo(List<Shape> shapes) {
            List<Shape.Border> borders = new ArrayList<>();
            for (Shape shape : shapes) {
                if (shape instanceof Shape.Border old) {
                    borders.add(new Shape.Border(
                            (int) x(old.x1(), old.y1()), (int) y(old.x1(), old.y1()), (int) x(old.x2(), old.y2()), (int)
                                    y(old.x2(), old.y2())));
                }
            }
            List<Shape> moved = new ArrayList<>(borders);
            for (Shape shape : shapes) {
                if (shape instanceof Shape.Glyph glyph) {
                    List<Double> old = glyph.points();
                    moved.add(new Shape.Glyph(IntStream.range(0, old.size())
                            .mapToObj(at ->
                                    at % 2 == 0 ? x(old.get(at), old.get(at + 1)) : y(old.get(at - 1), old.get(at)))
                            .toList()));
                } else if (shape instanceof Shape.Label label) {
                    int first = firstCellWith(cell(label.row(), label.col()), borders);
                    moved.add(new Shape.Label(first / order, first % order, label.text()));
                }
            }
            return moved;
        }

        /** A label belongs to the region that borders enclose, and stands in the first of its cells. */
        private int firstCellWith(int start, List<Shape.Border> borders) {
            NavigableSet<Integer> region = new TreeSet<>(List.of(start));
            Deque<Integer> unvisited = new ArrayDeque<>(region);
            while (!unvisited.isEmpty()) {
                int cell = unvisited.pop();
                for (int direction = 0; direction < 4; direction++) {
                    int next = Cells.neighbour(cell, direction, order);
                    if (next >= 0
                            && borders.stream().noneMatch(border -> parts(border, cell, next))
                            && region.add(next)) {
                        unvisited.push(next);
                    }
                }
            }
            return region.first();
        }

        /** Whether the middle of the side that two cells share lies on the border. Lengths are in half cells. */
        private boolean parts(Shape.Border border, int cell, int next) {
            int x = cell % order + next % order + 1;
            int y = cell / order + next / order + 1;
            return (x - 2 * border.x1()) * (x - 2 * border.x2()) <= 0
                    && (y - 2 * border.y1()) * (y - 2 * border.y2()) <= 0;
        }
    }
}
