package io.quasigrid.engine.solve;

import java.util.Arrays;

/**
 * The unfixed part of a square as an exact cover. A need is a cell that lacks a symbol, or a row or column that lacks
 * one. Each candidate would meet one need of each kind, so it is listed three times, as an option of each.
 *
 * <p>The cells' needs come first, then the rows', then the columns'. An option is the two other needs, in that cyclic
 * order, packed into an int: there are at most 30,000 needs.
 */
final class Needs {
    private final Candidates candidates;
    private final int[] cellOf;
    private final int[] symbolOf;
    private final int[] firstOption;
    private final int[] options;
    private final int[] candidateOf;

    Needs(Candidates candidates) {
        this.candidates = candidates;
        int order = candidates.order();
        int unfixed = candidates.unfixedCount();
        cellOf = new int[unfixed];
        symbolOf = new int[3 * unfixed];
        firstOption = new int[3 * unfixed + 1];
        // By (line, symbol). No line's need is number 0, which therefore means none yet.
        int[] rowNeeds = new int[order * order];
        int[] columnNeeds = new int[order * order];
        for (int cell = 0, need = 0, nextRow = unfixed, nextColumn = 2 * unfixed; need < unfixed; cell++) {
            if (candidates.isFixed(cell)) {
                continue;
            }
            for (int symbol = candidates.first(cell); symbol >= 0; symbol = candidates.next(cell, symbol + 1)) {
                int row = cell / order * order + symbol;
                int column = cell % order * order + symbol;
                if (rowNeeds[row] == 0) {
                    symbolOf[nextRow] = symbol;
                    rowNeeds[row] = nextRow++;
                }
                if (columnNeeds[column] == 0) {
                    columnNeeds[column] = nextColumn++;
                }
                firstOption[need + 1]++;
                firstOption[rowNeeds[row] + 1]++;
                firstOption[columnNeeds[column] + 1]++;
            }
            cellOf[need++] = cell;
        }
        for (int need = 0; need < count(); need++) {
            firstOption[need + 1] += firstOption[need];
        }
        options = new int[firstOption[count()]];
        candidateOf = new int[options.length];
        listOptions(rowNeeds, columnNeeds);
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

    int cellNeeds() {
        return cellOf.length;
    }

    int candidateCount() {
        return options.length / 3;
    }

    double candidatesPerCell() {
        return (double) candidateCount() / cellNeeds();
    }

    /** The index of the need's first option; the next need's first option ends them. */
    int firstOption(int need) {
        return firstOption[need];
    }

    int option(int index) {
        return options[index];
    }

    /** A number that the three listings of one candidate share: the index of its listing under its cell. */
    int candidate(int index) {
        return candidateOf[index];
    }

    /** The candidate that puts {@code symbol}, counted from 1, in {@code cell}; -1 if there is none or the cell is fixed. */
    int candidateAt(int cell, int symbol) {
        int need = Arrays.binarySearch(cellOf, cell);
        if (need >= 0) {
            for (int index = firstOption[need]; index < firstOption[need + 1]; index++) {
                if (symbol(options[index]) == symbol) {
                    return index;
                }
            }
        }
        return -1;
    }

    int mostOptions() {
        int most = 0;
        for (int need = 0; need < count(); need++) {
            most = Math.max(most, firstOption[need + 1] - firstOption[need]);
        }
        return most;
    }

    int cell(int cellNeed) {
        return cellOf[cellNeed];
    }

    /** The symbol of an option of a cell's need, counted from 1 as in a square. */
    int symbol(int cellOption) {
        return symbolOf[second(cellOption)] + 1;
    }

    Candidates candidates() {
        return candidates;
    }

    private void listOptions(int[] rowNeeds, int[] columnNeeds) {
        int order = candidates.order();
        int[] next = firstOption.clone();
        for (int need = 0, candidate = 0; need < cellOf.length; need++) {
            int cell = cellOf[need];
            for (int symbol = candidates.first(cell); symbol >= 0; symbol = candidates.next(cell, symbol + 1)) {
                int row = rowNeeds[cell / order * order + symbol];
                int column = columnNeeds[cell % order * order + symbol];
                list(next[need]++, pack(row, column), candidate);
                list(next[row]++, pack(column, need), candidate);
                list(next[column]++, pack(need, row), candidate++);
            }
        }
    }

    private void list(int index, int option, int candidate) {
        options[index] = option;
        candidateOf[index] = candidate;
    }
}
