package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;

/**
 * Candidates placed so that no two meet the same need: a partial square with no duplicate. Its one move places a
 * candidate that meets an unmet need, and lifts the one or two placements that are in its way.
 */
final class Packing {
    private static final int CHANCE_BITS = 20;

    /** The odds of a level move that undoes the last one there. Such to and fro would take most of the time. */
    private static final int RETRACE = (int) (0.4 * (1 << CHANCE_BITS));

    // Knuth's 64-bit linear congruential generator. One step gives a need, a face and a chance, from its high bits.
    private static final long MULTIPLIER = 6364136223846793005L;
    private static final long INCREMENT = 1442695040888963407L;

    private final Proposals proposals;

    /** By need: the option that meets it, or that met it last. */
    private final int[] placed;
    /** By need: 1 if it is met. Bytes keep the whole of it in the first-level cache. */
    private final byte[] met;

    private final int[] unmet;
    private final int[] position;
    private int unmetCount;
    private long random;

    Packing(Proposals proposals, long seed) {
        this.proposals = proposals;
        random = seed;
        unmetCount = proposals.needs().count();
        placed = new int[unmetCount];
        met = new byte[unmetCount];
        unmet = new int[unmetCount];
        Arrays.setAll(unmet, need -> need);
        position = unmet.clone();
    }

    /** The cells still blank. */
    int gaps() {
        return unmetCount / 3;
    }

    /** Places whatever of {@code earlier} still fits. */
    void adopt(Square earlier) {
        Needs needs = proposals.needs();
        for (int need = 0; need < needs.cellNeeds(); need++) {
            for (int index = needs.firstOption(need); index < needs.firstOption(need + 1); index++) {
                int option = needs.option(index);
                if (needs.symbol(option) == earlier.at(needs.cell(need))
                        && met[Needs.second(option)] + met[Needs.third(option)] == 0) {
                    fill(need, Needs.second(option), Needs.third(option));
                    place(need, option);
                }
            }
        }
    }

    /**
     * Draws up to {@code draws} options of unmet needs, and gives the number of moves that came of them. {@code heat}
     * is the odds of taking one that lifts two placements, and so opens a gap.
     */
    int wander(int draws, double heat) {
        int uphill = (int) (heat * (1 << CHANCE_BITS));
        int[] faces = proposals.faces();
        int faceBits = proposals.faceBits();
        int faceMask = (1 << faceBits) - 1;
        long state = random;
        int moves = 0;
        for (int draw = 0; draw < draws && unmetCount > 0; draw++) {
            state = state * MULTIPLIER + INCREMENT;
            int need = unmet[(int) (((state >>> 44) * unmetCount) >>> 20)];
            int option = faces[need << faceBits | ((int) (state >>> 37) & faceMask)];
            int chance = (int) (state >>> 17) & ((1 << CHANCE_BITS) - 1);
            int second = Needs.second(option);
            int third = Needs.third(option);
            int secondMet = met[second];
            int thirdMet = met[third];
            // Nine draws in ten end here, so the three conditions share one branch.
            if ((secondMet & thirdMet & ((uphill - chance) >>> 31)) != 0) {
                continue;
            }
            if (secondMet != thirdMet) {
                if (placed[need] == option && chance >= RETRACE) {
                    continue;
                }
                int taken = secondMet == 1 ? second : third;
                exchange(need, second ^ third ^ taken, placed[taken]);
            } else if (secondMet == 1) {
                liftBoth(need, placed[second], placed[third]);
            } else {
                fill(need, second, third);
            }
            place(need, option);
            moves++;
        }
        random = state;
        return moves;
    }

    /** Takes on the placements of {@code other}: five bytes a need, which is cheaper than logging every move. */
    void copy(Packing other) {
        unmetCount = other.unmetCount;
        System.arraycopy(other.placed, 0, placed, 0, placed.length);
        System.arraycopy(other.met, 0, met, 0, met.length);
        for (int index = 0; index < unmetCount; index++) {
            unmet[index] = other.unmet[index];
            position[unmet[index]] = index;
        }
    }

    Square square() {
        Needs needs = proposals.needs();
        int[] cells = needs.candidates().fixedCells();
        for (int need = 0; need < needs.cellNeeds(); need++) {
            if (met[need] == 1) {
                cells[needs.cell(need)] = needs.symbol(placed[need]);
            }
        }
        return Square.of(needs.candidates().order(), cells);
    }

    private void place(int need, int option) {
        int second = Needs.second(option);
        int third = Needs.third(option);
        placed[need] = option;
        placed[second] = Needs.pack(third, need);
        placed[third] = Needs.pack(need, second);
        met[need] = 1;
        met[second] = 1;
        met[third] = 1;
    }

    /** Two needs leave the unmet list, and those of the lifted placement take their places. */
    private void exchange(int need, int otherNeed, int lifted) {
        reopen(Needs.second(lifted), position[need]);
        reopen(Needs.third(lifted), position[otherNeed]);
    }

    private void liftBoth(int need, int lifted, int otherLifted) {
        reopen(Needs.second(lifted), position[need]);
        reopen(Needs.third(lifted), unmetCount++);
        reopen(Needs.second(otherLifted), unmetCount++);
        reopen(Needs.third(otherLifted), unmetCount++);
    }

    private void fill(int first, int second, int third) {
        strike(first);
        strike(second);
        strike(third);
    }

    private void reopen(int need, int index) {
        met[need] = 0;
        unmet[index] = need;
        position[need] = index;
    }

    private void strike(int need) {
        int last = unmet[--unmetCount];
        unmet[position[need]] = last;
        position[last] = position[need];
    }
}
