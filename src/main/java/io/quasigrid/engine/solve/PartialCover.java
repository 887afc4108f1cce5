package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;

/**
 * The state of the walk: candidates placed so that no two meet the same constraint, which is a partial square with no
 * duplicate. A move places a candidate of an unmet constraint, and evicts the placements that conflict with it.
 * Evicting none fills a blank, evicting one is a level move, and evicting two is an uphill move, which adds a blank.
 */
final class PartialCover {
    private static final int CHANCE_BITS = 20;

    /** The chance of accepting a level move that undoes the last one there. Such moves would take most of the time. */
    private static final int UNDO_CHANCE = (int) (0.4 * (1 << CHANCE_BITS));

    // Knuth's 64-bit linear congruential generator. The high bits of one step choose a constraint and an entry of its
    // table, and decide whether to accept the move.
    private static final long MULTIPLIER = 6364136223846793005L;
    private static final long INCREMENT = 1442695040888963407L;

    private final MarginalTable marginals;

    /** By constraint: the option that meets it, or that met it last. */
    private final int[] placed;
    /** By constraint: 1 if it is met. Bytes keep the whole of it in the first-level cache. */
    private final byte[] met;

    private final int[] unmet;
    private final int[] position;
    private int unmetCount;
    private long random;

    PartialCover(MarginalTable marginals, long seed) {
        this.marginals = marginals;
        random = seed;
        unmetCount = marginals.cover().count();
        placed = new int[unmetCount];
        met = new byte[unmetCount];
        unmet = new int[unmetCount];
        Arrays.setAll(unmet, constraint -> constraint);
        position = unmet.clone();
    }

    /** The cells still blank. */
    int blanks() {
        return unmetCount / 3;
    }

    /** Places whatever of {@code earlier} still fits. */
    void adopt(Square earlier) {
        ExactCover cover = marginals.cover();
        for (int constraint = 0; constraint < cover.cellConstraints(); constraint++) {
            for (int index = cover.firstOption(constraint); index < cover.firstOption(constraint + 1); index++) {
                int option = cover.option(index);
                if (cover.symbol(option) == earlier.at(cover.cell(constraint))
                        && met[ExactCover.second(option)] + met[ExactCover.third(option)] == 0) {
                    fill(constraint, ExactCover.second(option), ExactCover.third(option));
                    place(constraint, option);
                }
            }
        }
    }

    /**
     * Draws up to {@code draws} options of unmet constraints, and returns how many were accepted as moves. An option
     * that evicts two placements is accepted with {@code uphillChance}.
     */
    int drawMoves(int draws, double uphillChance) {
        int uphill = (int) (uphillChance * (1 << CHANCE_BITS));
        int[] entries = marginals.entries();
        int entryBits = marginals.entryBits();
        int entryMask = (1 << entryBits) - 1;
        long state = random;
        int moves = 0;
        for (int draw = 0; draw < draws && unmetCount > 0; draw++) {
            state = state * MULTIPLIER + INCREMENT;
            int constraint = unmet[(int) (((state >>> 44) * unmetCount) >>> 20)];
            int option = entries[constraint << entryBits | ((int) (state >>> 37) & entryMask)];
            int chance = (int) (state >>> 17) & ((1 << CHANCE_BITS) - 1);
            int second = ExactCover.second(option);
            int third = ExactCover.third(option);
            int secondMet = met[second];
            int thirdMet = met[third];
            // Nine draws in ten end here, so the three conditions share one branch.
            if ((secondMet & thirdMet & ((uphill - chance) >>> 31)) != 0) {
                continue;
            }
            if (secondMet != thirdMet) {
                if (placed[constraint] == option && chance >= UNDO_CHANCE) {
                    continue;
                }
                int taken = secondMet == 1 ? second : third;
                exchange(constraint, second ^ third ^ taken, placed[taken]);
            } else if (secondMet == 1) {
                evictBoth(constraint, placed[second], placed[third]);
            } else {
                fill(constraint, second, third);
            }
            place(constraint, option);
            moves++;
        }
        random = state;
        return moves;
    }

    /** Copies the placements of {@code other}. At five bytes a constraint, that is cheaper than logging every move. */
    void copy(PartialCover other) {
        unmetCount = other.unmetCount;
        System.arraycopy(other.placed, 0, placed, 0, placed.length);
        System.arraycopy(other.met, 0, met, 0, met.length);
        for (int index = 0; index < unmetCount; index++) {
            unmet[index] = other.unmet[index];
            position[unmet[index]] = index;
        }
    }

    Square square() {
        ExactCover cover = marginals.cover();
        int[] cells = cover.candidates().fixedCells();
        for (int constraint = 0; constraint < cover.cellConstraints(); constraint++) {
            if (met[constraint] == 1) {
                cells[cover.cell(constraint)] = cover.symbol(placed[constraint]);
            }
        }
        return Square.of(cover.candidates().order(), cells);
    }

    private void place(int constraint, int option) {
        int second = ExactCover.second(option);
        int third = ExactCover.third(option);
        placed[constraint] = option;
        placed[second] = ExactCover.pack(third, constraint);
        placed[third] = ExactCover.pack(constraint, second);
        met[constraint] = 1;
        met[second] = 1;
        met[third] = 1;
    }

    /** Two constraints leave the unmet list, and those of the evicted placement take their places. */
    private void exchange(int constraint, int otherConstraint, int evicted) {
        reopen(ExactCover.second(evicted), position[constraint]);
        reopen(ExactCover.third(evicted), position[otherConstraint]);
    }

    private void evictBoth(int constraint, int evicted, int otherEvicted) {
        reopen(ExactCover.second(evicted), position[constraint]);
        reopen(ExactCover.third(evicted), unmetCount++);
        reopen(ExactCover.second(otherEvicted), unmetCount++);
        reopen(ExactCover.third(otherEvicted), unmetCount++);
    }

    private void fill(int first, int second, int third) {
        strike(first);
        strike(second);
        strike(third);
    }

    private void reopen(int constraint, int index) {
        met[constraint] = 0;
        unmet[index] = constraint;
        position[constraint] = index;
    }

    private void strike(int constraint) {
        int last = unmet[--unmetCount];
        unmet[position[constraint]] = last;
        position[last] = position[constraint];
    }
}
