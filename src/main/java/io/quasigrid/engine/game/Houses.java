package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The houses of a board, with tables for looking them up. The rows come first, then the columns, then any others. */
@Internal
public final class Houses {
    /** A set of houses is a long, and a set of symbols is an int. */
    public static final int MAX_ORDER = 30;

    private static final Map<Integer, Houses> LINES = new ConcurrentHashMap<>();

    private final int order;
    private final List<House> all;

    /** For each house, its cells. */
    final int[][] cells;

    /** For each cell, a bit for each of its houses. */
    final long[] housesOfCell;

    /** For each cell, the other cells that share a house with it. */
    final int[][] peers;

    /** The tables take time to build, so a game keeps the result for all its puzzles of one layout. */
    public Houses(int order, List<House> beyondLines) {
        if (order > MAX_ORDER) {
            throw new IllegalArgumentException("Deduction works up to order " + MAX_ORDER + ", not " + order + ".");
        }
        this.order = order;
        List<House> houses = new ArrayList<>();
        for (int line = 0; line < 2 * order; line++) {
            houses.add(line < order ? House.row(line, order) : House.column(line - order, order));
        }
        houses.addAll(beyondLines);
        all = List.copyOf(houses);
        cells = all.stream().map(House::cells).toArray(int[][]::new);
        housesOfCell = new long[order * order];
        for (int house = 0; house < cells.length; house++) {
            for (int cell : cells[house]) {
                housesOfCell[cell] |= 1L << house;
            }
        }
        peers = IntStream.range(0, order * order)
                .mapToObj(cell -> IntStream.range(0, order * order)
                        .filter(other -> sees(cell, other))
                        .toArray())
                .toArray(int[][]::new);
    }

    static Houses ofLines(int order) {
        // The generator asks millions of times, and a plain lookup is much quicker than computeIfAbsent.
        Houses known = LINES.get(order);
        return known != null ? known : LINES.computeIfAbsent(order, key -> new Houses(key, List.of()));
    }

    public List<House> all() {
        return all;
    }

    /** The rows, and then the columns. */
    public List<House> lines() {
        return all.subList(0, 2 * order);
    }

    public List<House> beyondLines() {
        return all.subList(2 * order, all.size());
    }

    /** The cell's row, its column, and then its other houses. */
    public List<House> of(int cell) {
        return Arrays.stream(indexesOf(cell)).mapToObj(all::get).toList();
    }

    /** The places in {@link #all} of the cell's houses. */
    public int[] indexesOf(int cell) {
        return BitSet.valueOf(new long[] {housesOfCell[cell]}).stream().toArray();
    }

    /** The other cells that share a house with this one. The array must not be changed. */
    public int[] peersOf(int cell) {
        return peers[cell];
    }

    /** Whether the house at this place in {@link #all} has the cell. */
    public boolean holds(int house, int cell) {
        return (housesOfCell[cell] >>> house & 1) != 0;
    }

    /** Whether two different cells share a house, and so cannot hold the same symbol. */
    public boolean sees(int cell, int other) {
        return cell != other && (housesOfCell[cell] & housesOfCell[other]) != 0;
    }
}
