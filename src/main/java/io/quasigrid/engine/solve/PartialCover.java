package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;

/**
 * The state of the walk: candidates placed so that no two meet the same constraint, which is a partial square with no
 * duplicate. A move places a candidate of an unmet constraint, and evicts the placements that conflict with it.
 * Evicting none fills a blank, evicting one is a level move, and evicting two is an uphill move, which adds a blank.
 *
 * <p>Most candidates would be uphill moves, and are rejected. A processor cannot predict which, so the moves are made
 * in rounds: one loop without branches draws a candidate for every unmet constraint, and then those that passed are
 * placed.
 */
final class PartialCover {
    private static final int CHANCE_BITS = 12;
    private static final int CHANCE_MASK = (1 << CHANCE_BITS) - 1;

    /** The share of rounds that allow a level move to undo the last one there. Such moves are most of all moves. */
    private static final int UNDO_CHANCE = (int) (0.7 * (1 << CHANCE_BITS));

    // Knuth's 64-bit linear congruential generator, of which only the high bits are used.
    private static final long MULTIPLIER = 6364136223846793005L;
    private static final long INCREMENT = 1442695040888963407L;

    private final ExactCover cover;
    private final int[] entries;
    private final int entryBits;

    /**
     * By constraint: the option that meets it. For an unmet constraint it is the complement of the option that met it
     * last, which is negative.
     */
    private final int[] placed;

    private final int[] unmet;
    private final int[] position;
    private int unmetCount;

    /** A stack of this round's moves, as indexes into the entries. The one that may go uphill is complemented. */
    private final int[] proposals;

    private int proposalCount;
    private double uphillDrawsDue;
    private long draws;
    private long random;

    PartialCover(MarginalTable marginals, long seed) {
        cover = marginals.cover();
        entries = marginals.entries();
        entryBits = marginals.entryBits();
        random = seed;
        unmetCount = cover.count();
        placed = new int[unmetCount];
        Arrays.fill(placed, -1);
        unmet = new int[unmetCount];
        Arrays.setAll(unmet, constraint -> constraint);
        position = unmet.clone();
        proposals = new int[unmetCount + 1];
    }

    /** The cells still blank. */
    int blanks() {
        return unmetCount / 3;
    }

    /** The candidates drawn so far, whether or not they were placed. */
    long draws() {
        return draws;
    }

    /** Places whatever of {@code earlier} still fits. */
    void adopt(Square earlier) {
        for (int constraint = 0; constraint < cover.cellConstraints(); constraint++) {
            for (int index = cover.firstOption(constraint); index < cover.firstOption(constraint + 1); index++) {
                int option = cover.option(index);
                if (cover.symbol(option) == earlier.at(cover.cell(constraint))
                        && (placed[ExactCover.second(option)] & placed[ExactCover.third(option)]) < 0) {
                    fill(constraint, ExactCover.second(option), ExactCover.third(option));
                    place(constraint, option);
                }
            }
        }
    }

    /**
     * Makes up to {@code mostMoves} moves, and returns how many. It makes fewer only if the square is complete, or if
     * the round that reached {@code lastDraw} is over. A round that is cut short goes on in the next call, so the
     * limit on moves never changes the walk.
     */
    int move(int mostMoves, long lastDraw, double uphillChance) {
        int moves = 0;
        while (moves < mostMoves && unmetCount > 0) {
            if (proposalCount > 0) {
                moves += tryProposal(proposals[--proposalCount]) ? 1 : 0;
            } else if (draws < lastDraw) {
                beginRound(uphillChance);
            } else {
                break;
            }
        }
        return moves;
    }

    /** Copies the placements of {@code other}. At four bytes a constraint, that is cheaper than logging every move. */
    void copy(PartialCover other) {
        unmetCount = other.unmetCount;
        System.arraycopy(other.placed, 0, placed, 0, placed.length);
        for (int index = 0; index < unmetCount; index++) {
            unmet[index] = other.unmet[index];
            position[unmet[index]] = index;
        }
    }

    Square square() {
        int[] cells = cover.candidates().fixedCells();
        for (int constraint = 0; constraint < cover.cellConstraints(); constraint++) {
            if (placed[constraint] >= 0) {
                cells[cover.cell(constraint)] = cover.symbol(placed[constraint]);
            }
        }
        return Square.of(cover.candidates().order(), cells);
    }

    private void beginRound(double uphillChance) {
        random = random * MULTIPLIER + INCREMENT;
        int entry = (int) (random >>> (Long.SIZE - entryBits));
        int undoAllowed = (((int) (random >>> 44) & CHANCE_MASK) - UNDO_CHANCE) >>> 31;
        proposalCount = proposeFillsAndLevelMoves(entry, undoAllowed);
        draws += unmetCount;
        uphillDrawsDue += uphillChance * unmetCount;
        if (uphillDrawsDue >= 1) {
            uphillDrawsDue = Math.min(uphillDrawsDue - 1, 1);
            int constraint = unmet[(int) ((((random >>> 24) & 0xFFFFF) * unmetCount) >>> 20)];
            proposals[proposalCount++] = ~(constraint << entryBits | entry);
        }
    }

    /** Every constraint is written to the stack, but the count passes it only if both sign bits below are set. */
    private int proposeFillsAndLevelMoves(int entry, int undoAllowed) {
        int count = 0;
        for (int index = 0; index < unmetCount; index++) {
            int constraint = unmet[index];
            int proposal = constraint << entryBits | entry;
            int option = entries[proposal];
            int evictsAtMostOne = placed[ExactCover.second(option)] | placed[ExactCover.third(option)];
            int isAllowed = -((option ^ ~placed[constraint]) | undoAllowed);
            proposals[count] = proposal;
            count += (evictsAtMostOne & isAllowed) >>> 31;
        }
        return count;
    }

    /** An earlier move of the round may have met the constraint, or made its move an uphill one. It is then dropped. */
    private boolean tryProposal(int proposal) {
        int index = Math.max(proposal, ~proposal);
        int constraint = index >>> entryBits;
        int option = entries[index];
        int second = ExactCover.second(option);
        int third = ExactCover.third(option);
        int atSecond = placed[second];
        int atThird = placed[third];
        if ((placed[constraint] & (atSecond | atThird | proposal)) >= 0) {
            return false;
        }
        if ((atSecond ^ atThird) < 0) {
            int otherUnmet = third ^ ((second ^ third) & (atSecond >> 31));
            exchange(constraint, otherUnmet, Math.max(atSecond, atThird));
        } else if (atSecond >= 0) {
            evictBoth(constraint, atSecond, atThird);
        } else {
            fill(constraint, second, third);
        }
        place(constraint, option);
        return true;
    }

    private void place(int constraint, int option) {
        int second = ExactCover.second(option);
        int third = ExactCover.third(option);
        placed[constraint] = option;
        placed[second] = ExactCover.pack(third, constraint);
        placed[third] = ExactCover.pack(constraint, second);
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
        placed[constraint] = ~placed[constraint];
        unmet[index] = constraint;
        position[constraint] = index;
    }

    private void strike(int constraint) {
        int last = unmet[--unmetCount];
        unmet[position[constraint]] = last;
        position[last] = position[constraint];
    }
}
