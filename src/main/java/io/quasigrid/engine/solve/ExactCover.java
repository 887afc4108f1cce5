package io.quasigrid.engine.solve;

import java.util.Arrays;

/**
 * The unfixed part of a square as an exact cover problem. There is a constraint for each cell that lacks a symbol, and
 * for each symbol that a row or column lacks. A completion meets each constraint exactly once. Each candidate meets one
 * constraint of each kind, so it is listed three times, as an option of each.
 *
 * <p>The cells' constraints come first, then the rows', then the columns'. An option is the candidate's two other
 * constraints, in that cyclic order, packed into an int; there are at most 30,000 constraints.
 */
final class ExactCover {
    private final CellDomains candidates;
    private final int[] cellOf;
    private final int[] symbolOf;
    private final int[] firstOption;
    private final int[] options;
    private final int[] candidateOf;

    ExactCover(CellDomains candidates) {
        this.candidates = candidates;
        int order = candidates.order();
        int unfixed = candidates.unfixedCount();
        cellOf = new int[unfixed];
        symbolOf = new int[3 * unfixed];
        firstOption = new int[3 * unfixed + 1];
        // By (line, symbol). No line's constraint is number 0, which therefore means none yet.
        int[] rowConstraints = new int[order * order];
        int[] columnConstraints = new int[order * order];
        for (int cell = 0, constraint = 0, nextRow = unfixed, nextColumn = 2 * unfixed; constraint < unfixed; cell++) {
            if (candidates.isFixed(cell)) {
                continue;
            }
            for (int symbol = candidates.first(cell); symbol >= 0; symbol = candidates.next(cell, symbol + 1)) {
                int row = cell / order * order + symbol;
                int column = cell % order * order + symbol;
                if (rowConstraints[row] == 0) {
                    symbolOf[nextRow] = symbol;
                    rowConstraints[row] = nextRow++;
                }
                if (columnConstraints[column] == 0) {
                    columnConstraints[column] = nextColumn++;
                }
                firstOption[constraint + 1]++;
                firstOption[rowConstraints[row] + 1]++;
                firstOption[columnConstraints[column] + 1]++;
            }
            cellOf[constraint++] = cell;
        }
        for (int constraint = 0; constraint < count(); constraint++) {
            firstOption[constraint + 1] += firstOption[constraint];
        }
        options = new int[firstOption[count()]];
        candidateOf = new int[options.length];
        listOptions(rowConstraints, columnConstraints);
    }

    static int pack(int second, int third) {
        return second << Short.SIZE | third;
    }

    static int second(int option) {
        return option >>> Short.SIZE;
    }

    static int third(int option) {
        return option & 0xFFFF;
    }

    int count() {
        return symbolOf.length;
    }

    int cellConstraints() {
        return cellOf.length;
    }

    int candidateCount() {
        return options.length / 3;
    }

    double candidatesPerCell() {
        return (double) candidateCount() / cellConstraints();
    }

    /** The index of the constraint's first option; the next constraint's first option ends them. */
    int firstOption(int constraint) {
        return firstOption[constraint];
    }

    int option(int index) {
        return options[index];
    }

    /** A number that the three listings of one candidate share: the index of its listing under its cell. */
    int candidate(int index) {
        return candidateOf[index];
    }

    /**
     * The candidate that puts {@code symbol}, counted from 1, in {@code cell}; -1 if there is none or the cell is
     * fixed.
     */
    int candidateAt(int cell, int symbol) {
        int constraint = Arrays.binarySearch(cellOf, cell);
        if (constraint >= 0) {
            for (int index = firstOption[constraint]; index < firstOption[constraint + 1]; index++) {
                if (symbol(options[index]) == symbol) {
                    return index;
                }
            }
        }
        return -1;
    }

    int mostOptions() {
        int most = 0;
        for (int constraint = 0; constraint < count(); constraint++) {
            most = Math.max(most, firstOption[constraint + 1] - firstOption[constraint]);
        }
        return most;
    }

    int cell(int cellConstraint) {
        return cellOf[cellConstraint];
    }

    /** The symbol of an option of a cell's constraint, counted from 1 as in a square. */
    int symbol(int cellOption) {
        return symbolOf[second(cellOption)] + 1;
    }

    CellDomains candidates() {
        return candidates;
    }

    private void listOptions(int[] rowConstraints, int[] columnConstraints) {
        int order = candidates.order();
        int[] next = firstOption.clone();
        for (int constraint = 0, candidate = 0; constraint < cellOf.length; constraint++) {
            int cell = cellOf[constraint];
            for (int symbol = candidates.first(cell); symbol >= 0; symbol = candidates.next(cell, symbol + 1)) {
                int row = rowConstraints[cell / order * order + symbol];
                int column = columnConstraints[cell % order * order + symbol];
                list(next[constraint]++, pack(row, column), candidate);
                list(next[row]++, pack(column, constraint), candidate);
                list(next[column]++, pack(constraint, row), candidate++);
            }
        }
    }

    private void list(int index, int option, int candidate) {
        options[index] = option;
        candidateOf[index] = candidate;
    }
}
