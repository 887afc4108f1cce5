package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/**
 * The candidates that are left in a puzzle, as a bit mask for each cell: symbol s is bit s - 1, and a filled cell keeps
 * the bit of its symbol. The generator runs this millions of times, so solving allocates nothing. Not thread-safe.
 */
@Internal
public final class Board {
    /** Follows {@link #propagate} inference by inference, so that a contradiction can be traced to its causes. */
    public interface Observer {
        /** The next inferences, or the contradiction, rest on what is left of these symbols in this region. */
        void readsRegion(Region region, int symbols);

        /** The next inference, or the contradiction, rests on what is left in this cell. */
        void readsCell(int cell);

        /** The cell can hold only these symbols. If that is one symbol, it is placed. */
        void infers(int cell, int symbols);

        /** The latest inference took these symbols from this cell. */
        void removes(int cell, int symbols);
    }

    private final int order;
    private final int allSymbols;
    private final int[] candidates;
    private final int[] symbols;

    /** The cells that have one candidate left, oldest first. A cell joins once, so the queue cannot overflow. */
    private final int[] singles;

    private final int[] kept;

    private Clues clues;
    private Houses houses;
    private long[] cluesOfCell;
    private int singlesHead;
    private int singlesTail;

    /** The houses and clues in which a cell has changed since they were last read. */
    private long changedHouses;

    private long changedClues;
    private int holes;
    private boolean broken;
    private @Nullable Observer observer;

    public Board(CluedPuzzle puzzle) {
        order = puzzle.order();
        clues = puzzle.clues();
        houses = clues.houses();
        cluesOfCell = clues.cluesOfCell();
        allSymbols = Masks.upTo(order);
        candidates = new int[order * order];
        symbols = new int[order * order];
        singles = new int[order * order];
        kept = new int[order * order];
        load(puzzle);
    }

    /** Starts again with a puzzle of the same order. Its givens are placed, and nothing is deduced yet. */
    public void load(CluedPuzzle puzzle) {
        clues = puzzle.clues();
        houses = clues.houses();
        cluesOfCell = clues.cluesOfCell();
        holes = 0;
        broken = false;
        singlesHead = 0;
        singlesTail = 0;
        changedHouses = -1L >>> (Long.SIZE - houses.cells.length);
        int clueCount = clues.array().length;
        changedClues = clueCount >= Long.SIZE ? -1 : (1L << clueCount) - 1;
        Square givens = puzzle.givens();
        for (int cell = 0; cell < symbols.length; cell++) {
            symbols[cell] = givens.at(cell);
            candidates[cell] = allSymbols;
        }
        for (int[] house : houses.cells) {
            int held = 0;
            for (int cell : house) {
                int bit = (1 << symbols[cell]) >> 1;
                broken |= (held & bit) != 0;
                held |= bit;
            }
            for (int cell : house) {
                candidates[cell] &= ~held;
            }
        }
        for (int cell = 0; cell < symbols.length; cell++) {
            if (symbols[cell] != Square.BLANK) {
                candidates[cell] = Masks.of(symbols[cell]);
            } else {
                holes++;
                broken |= candidates[cell] == 0;
                if (Masks.isSingle(candidates[cell])) {
                    singles[singlesTail++] = cell;
                }
            }
        }
    }

    public Board copy() {
        Board copy = new Board(new CluedPuzzle(Square.empty(order), clues));
        copy.copyFrom(this);
        return copy;
    }

    public void copyFrom(Board other) {
        clues = other.clues;
        houses = other.houses;
        cluesOfCell = other.cluesOfCell;
        System.arraycopy(other.candidates, 0, candidates, 0, candidates.length);
        System.arraycopy(other.symbols, 0, symbols, 0, symbols.length);
        singlesHead = 0;
        singlesTail = other.singlesTail - other.singlesHead;
        System.arraycopy(other.singles, other.singlesHead, singles, 0, singlesTail);
        changedHouses = other.changedHouses;
        changedClues = other.changedClues;
        holes = other.holes;
        broken = other.broken;
    }

    public int order() {
        return order;
    }

    public int cellCount() {
        return symbols.length;
    }

    public Clues clues() {
        return clues;
    }

    public Houses houses() {
        return houses;
    }

    /** The mask of the cell's candidates, or of its symbol if it is filled. */
    public int candidatesAt(int cell) {
        return candidates[cell];
    }

    /** The mask of the cell's candidates, or 0 if it is filled. */
    public int openAt(int cell) {
        return symbols[cell] == Square.BLANK ? candidates[cell] : 0;
    }

    /** The masks of all cells, as {@link Clue#narrow} takes them. The array must not be changed. */
    public int[] candidates() {
        return candidates;
    }

    /** The symbol in the cell, or 0. */
    public int symbolAt(int cell) {
        return symbols[cell];
    }

    public int holes() {
        return holes;
    }

    /** Whether a contradiction has been met. */
    public boolean isBroken() {
        return broken;
    }

    public Square toSquare() {
        return Square.of(order, symbols);
    }

    /** The symbols that have exactly one place left among the empty cells of a house. */
    public int hiddenSinglesIn(House house) {
        int once = 0;
        int twice = 0;
        for (int cell : house.cells()) {
            twice |= once & openAt(cell);
            once |= openAt(cell);
        }
        return once & ~twice;
    }

    public int holesIn(House house) {
        int count = 0;
        for (int cell : house.cells()) {
            count += symbols[cell] == Square.BLANK ? 1 : 0;
        }
        return count;
    }

    /** Writes the symbol of this bit into an empty cell, and takes it from the cell's peers. */
    public void place(int cell, int bit) {
        symbols[cell] = Masks.lowest(bit);
        holes--;
        remove(cell, ~bit);
        for (int peer : houses.peers[cell]) {
            if ((candidates[peer] & bit) != 0) {
                remove(peer, bit);
            }
        }
    }

    /** Eliminates those of these symbols that the cell still has. */
    public void remove(int cell, int mask) {
        int gone = candidates[cell] & mask;
        if (gone == 0 || broken) {
            return;
        }
        int left = candidates[cell] ^ gone;
        candidates[cell] = left;
        changedHouses |= houses.housesOfCell[cell];
        changedClues |= cluesOfCell[cell];
        if (observer != null) {
            observer.removes(cell, gone);
        }
        if (left == 0) {
            broken = true;
            if (observer != null) {
                observer.readsCell(cell);
            }
        } else if (Masks.isSingle(left) && symbols[cell] == Square.BLANK) {
            singles[singlesTail++] = cell;
        }
    }

    /** Makes every easy deduction: the singles, and what each clue alone allows. It gives false on a contradiction. */
    public boolean propagate() {
        while (!broken && (singlesHead < singlesTail || (changedHouses | changedClues) != 0)) {
            while (!broken && singlesHead < singlesTail) {
                placeNakedSingles();
            }
            narrowByClues(changedClues);
            if (singlesHead == singlesTail) {
                placeHiddenSingles(changedHouses);
            }
        }
        return !broken;
    }

    /** Eliminates what each clue alone rules out, and leaves the singles for the caller to place. */
    public void narrowWithoutPlacing() {
        Clue[] all = clues.array();
        while (changedClues != 0 && !broken) {
            int first = Long.numberOfTrailingZeros(changedClues);
            changedClues &= changedClues - 1;
            for (int index = first; index < all.length; index += Long.SIZE) {
                all[index].narrow(candidates, kept);
                int[] cells = all[index].cells();
                for (int at = 0; at < cells.length; at++) {
                    remove(cells[at], ~kept[at]);
                }
            }
        }
    }

    /**
     * Supposes a move, and follows only its own consequences, breadth first, so that the first contradiction is one of
     * the nearest. It gives false on a contradiction within so many rounds.
     */
    public boolean suppose(int cell, int bit, int rounds, Observer follower) {
        singlesHead = singlesTail;
        changedHouses = 0;
        changedClues = 0;
        observer = follower;
        infer(cell, bit);
        for (int round = 0; round < rounds && !broken && (changedHouses | changedClues) != 0; round++) {
            long housesToRead = changedHouses;
            long cluesToRead = changedClues;
            placeNakedSingles();
            narrowByClues(cluesToRead);
            placeHiddenSingles(housesToRead);
        }
        observer = null;
        return !broken;
    }

    /** Places the singles that are in the queue now, but not those that join it meanwhile. */
    private void placeNakedSingles() {
        for (int end = singlesTail; singlesHead < end && !broken; ) {
            int cell = singles[singlesHead++];
            if (symbols[cell] == Square.BLANK) {
                if (observer != null) {
                    observer.readsCell(cell);
                }
                infer(cell, candidates[cell]);
            }
        }
    }

    private void placeHiddenSingles(long toRead) {
        for (long rest = toRead; rest != 0 && !broken; rest &= rest - 1) {
            int house = Long.numberOfTrailingZeros(rest);
            changedHouses &= ~(1L << house);
            int once = 0;
            int twice = 0;
            int settled = 0;
            for (int cell : houses.cells[house]) {
                int mask = candidates[cell];
                twice |= once & mask;
                once |= mask;
                settled |= (mask & (mask - 1)) == 0 ? mask : 0;
            }
            int missing = allSymbols & ~once;
            if (missing != 0) {
                read(houses.all().get(house), Integer.lowestOneBit(missing));
                broken = true;
            } else if ((once & ~twice & ~settled) != 0) {
                placeOnlyPlaces(house, once & ~twice & ~settled);
            }
        }
    }

    private void placeOnlyPlaces(int house, int hidden) {
        for (int cell : houses.cells[house]) {
            int bit = Integer.lowestOneBit(candidates[cell] & hidden);
            if (bit != 0 && !broken) {
                read(houses.all().get(house), bit);
                infer(cell, bit);
            }
        }
    }

    private void narrowByClues(long toRead) {
        Clue[] all = clues.array();
        for (long rest = toRead; rest != 0; rest &= rest - 1) {
            int first = Long.numberOfTrailingZeros(rest);
            changedClues &= ~(1L << first);
            for (int index = first; index < all.length && !broken; index += Long.SIZE) {
                // A clue has nothing to add to its own result, so it need not be read again unless its bit is shared.
                if (narrowBy(all[index]) && all.length <= Long.SIZE) {
                    changedClues &= ~(1L << first);
                }
            }
        }
    }

    /** Says whether the clue's cells are left with exactly what it allowed. */
    private boolean narrowBy(Clue clue) {
        clue.narrow(candidates, kept);
        read(clue, allSymbols);
        if (kept[0] == 0) {
            broken = true;
            return false;
        }
        int[] cells = clue.cells();
        for (int index = 0; index < cells.length && !broken; index++) {
            if ((candidates[cells[index]] & ~kept[index]) != 0) {
                infer(cells[index], kept[index]);
            }
        }
        for (int index = 0; index < cells.length; index++) {
            if (candidates[cells[index]] != kept[index]) {
                return false;
            }
        }
        return true;
    }

    private void read(Region region, int mask) {
        if (observer != null) {
            observer.readsRegion(region, mask);
        }
    }

    private void infer(int cell, int mask) {
        if (observer != null) {
            observer.infers(cell, mask);
        }
        if (Masks.isSingle(mask)) {
            place(cell, mask);
        } else {
            remove(cell, ~mask);
        }
    }
}
