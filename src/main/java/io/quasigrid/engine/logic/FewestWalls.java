package io.quasigrid.engine.logic;

/**
 * The walls of a solver who sees every simplest step at once. One who takes a single step meets a number of walls that
 * depends on which step they happen to see; this count does not, and is seldom above theirs.
 */
final class FewestWalls {
    /** A wall that takes more rounds of eliminations than this is too long to explain in a hint. */
    private static final int MOST_ROUNDS = 3;

    private final SolutionSet solutions;
    private final SubsetFinder subsets;
    private final ChainFinder chains;
    private final int[] falseCandidates;
    private final int[] refuted;
    private Candidates board;
    private Candidates next;

    private int falseCount;
    private int walls;
    private int holesAtLastWall;
    private Difficulty hardestUsed = Difficulty.EASY;

    FewestWalls(int order, SolutionSet solutions) {
        this.solutions = solutions;
        subsets = new SubsetFinder(order);
        chains = new ChainFinder(order);
        falseCandidates = new int[order * order * order];
        refuted = new int[falseCandidates.length];
        board = new Candidates(order);
        next = new Candidates(order);
    }

    /**
     * Says whether the techniques of this difficulty rule out everything that is in no solution. What then remains of
     * an open puzzle is a free choice, which is not counted.
     *
     * @param live those of the enumerated solutions that complete the board
     */
    boolean solve(Candidates firstWall, long live, Difficulty difficulty) {
        board.copyFrom(firstWall);
        walls = 0;
        holesAtLastWall = board.holes();
        hardestUsed = Difficulty.EASY;
        while (board.holes() > 0) {
            int holes = board.holes();
            for (int round = 0; board.holes() == holes; round++) {
                if (listFalseCandidates(live) == 0) {
                    return true;
                }
                if (round == MOST_ROUNDS || !eliminate(difficulty)) {
                    return false;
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

    private boolean eliminate(Difficulty hardest) {
        return applySubsets(Difficulty.MEDIUM)
                || (hardest != Difficulty.MEDIUM && applySubsets(Difficulty.HARD))
                || (hardest == Difficulty.EXPERT && applyShortestChains());
    }

    private boolean applySubsets(Difficulty difficulty) {
        next.copyFrom(board);
        if (!subsets.applyAll(board, difficulty, next)) {
            return false;
        }
        Candidates before = board;
        board = next;
        next = before;
        hardestUsed = difficulty.compareTo(hardestUsed) > 0 ? difficulty : hardestUsed;
        return true;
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

    private boolean applyShortestChains() {
        int count = 0;
        int shortest = Technique.MAX_CHAIN_LINKS;
        for (int index = 0; index < falseCount; index++) {
            if (chains.refutes(board, falseCandidates[index], shortest)) {
                count = chains.links() < shortest ? 0 : count;
                shortest = chains.links();
                refuted[count++] = falseCandidates[index];
            }
        }
        for (int index = 0; index < count; index++) {
            board.remove(refuted[index]);
        }
        hardestUsed = Difficulty.EXPERT;
        return count > 0;
    }
}
