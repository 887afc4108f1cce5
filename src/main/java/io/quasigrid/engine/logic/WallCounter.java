package io.quasigrid.engine.logic;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Counts walls (see {@link Depth}) without building steps. The count depends on which of the simplest steps a solver
 * takes first. This simulates either a solver who takes all of them at once, whose count is seldom higher, or one who
 * takes a random one.
 */
final class WallCounter {
    /** A wall that takes more rounds of eliminations than this is too long to explain in a hint. */
    private static final int MOST_ROUNDS = 3;

    private final SolutionSet solutions;
    private final TechniqueFinders finders = TechniqueFinders.withoutChains();
    private final ChainFinder chains;
    private final int[] falseCandidates;
    private final int[] links;
    private final CandidateGrid board;
    /** The board after every one of the simplest eliminations. */
    private final CandidateGrid next;

    private int falseCount;
    private int walls;
    private int holesAtLastWall;
    private Difficulty hardestUsed = Difficulty.EASY;

    WallCounter(int order, SolutionSet solutions) {
        this.solutions = solutions;
        chains = new ChainFinder(order);
        falseCandidates = new int[order * order * order];
        links = new int[falseCandidates.length];
        board = new CandidateGrid(order);
        next = new CandidateGrid(order);
    }

    /**
     * Says whether the techniques of this difficulty rule out everything that is in no solution. What then remains of
     * an open puzzle is a free choice, which is not counted.
     *
     * @param live those of the enumerated solutions that complete the board
     * @param random picks which eliminations come first; without it they are all made at once
     */
    boolean solve(CandidateGrid firstWall, long live, Difficulty difficulty, @Nullable RandomGenerator random) {
        board.copyFrom(firstWall);
        walls = 0;
        holesAtLastWall = board.holes();
        hardestUsed = Difficulty.EASY;
        // Another solver may find a chain a link or two shorter than ours. Small boards have no room to allow for that.
        int spareLinks = random == null || board.order() < 9 ? 0 : random.nextInt(3);
        // Putting off the next single lets eliminations add up, which can pass two walls as one.
        boolean delays = random != null && random.nextBoolean();
        while (board.holes() > 0) {
            int holes = board.holes();
            for (int round = 0; board.holes() == holes; round++) {
                if (listFalseCandidates(live) == 0) {
                    return true;
                }
                if ((random == null && round == MOST_ROUNDS) || !eliminate(difficulty, spareLinks)) {
                    return false;
                }
                if (random != null && !delays) {
                    board.remove(anyEliminated(random));
                } else if (random == null || !strikeShortOfSingles(random)) {
                    board.copyFrom(next);
                }
                board.placeSingles();
            }
            walls++;
            holesAtLastWall = holes;
        }
        return true;
    }

    int walls() {
        return walls;
    }

    int holesAtLastWall() {
        return holesAtLastWall;
    }

    Difficulty hardestUsed() {
        return hardestUsed;
    }

    private int listFalseCandidates(long live) {
        falseCount = 0;
        int count = board.listAll(falseCandidates);
        for (int index = 0; index < count; index++) {
            if ((solutions.holding(falseCandidates[index]) & live) == 0) {
                falseCandidates[falseCount++] = falseCandidates[index];
            }
        }
        return falseCount;
    }

    private int anyEliminated(RandomGenerator random) {
        int candidate;
        do {
            candidate = falseCandidates[random.nextInt(falseCount)];
        } while (next.has(candidate));
        return candidate;
    }

    /** Makes, from a random start, those of the eliminations that leave no single, and says whether there was any. */
    private boolean strikeShortOfSingles(RandomGenerator random) {
        boolean struck = false;
        int start = random.nextInt(falseCount);
        for (int index = 0; index < falseCount; index++) {
            int candidate = falseCandidates[(start + index) % falseCount];
            if (!next.has(candidate) && board.fewestAround(candidate) > 2) {
                board.remove(candidate);
                struck = true;
            }
        }
        return struck;
    }

    private boolean eliminate(Difficulty hardest, int spareLinks) {
        next.copyFrom(board);
        return applyPatterns(Difficulty.MEDIUM)
                || (hardest != Difficulty.MEDIUM && applyPatterns(Difficulty.HARD))
                || (hardest == Difficulty.EXPERT
                        && (applyPatterns(Difficulty.EXPERT) || applyShortestChains(spareLinks)));
    }

    /** Every technique of this difficulty but chains. */
    private boolean applyPatterns(Difficulty difficulty) {
        boolean found = finders.eliminateAll(board, difficulty, next);
        hardestUsed = found && difficulty.compareTo(hardestUsed) > 0 ? difficulty : hardestUsed;
        return found;
    }

    private boolean applyShortestChains(int spareLinks) {
        int longest = Technique.MAX_CHAIN_LINKS;
        for (int index = 0; index < falseCount; index++) {
            boolean refuted = chains.refutes(board, falseCandidates[index], longest);
            links[index] = refuted ? chains.links() : Integer.MAX_VALUE;
            longest = refuted ? Math.min(longest, links[index] + spareLinks) : longest;
        }
        boolean found = false;
        for (int index = 0; index < falseCount; index++) {
            if (links[index] <= longest) {
                next.remove(falseCandidates[index]);
                found = true;
            }
        }
        hardestUsed = Difficulty.EXPERT;
        return found;
    }
}
