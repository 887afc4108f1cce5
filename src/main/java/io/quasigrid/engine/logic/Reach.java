package io.quasigrid.engine.logic;

import static io.quasigrid.engine.logic.CandidateGrid.NONE;

import io.quasigrid.engine.Internal;

/**
 * Tests whether a set of techniques solves a puzzle. The generator asks this after removing each given, so it builds no
 * steps. Puzzles are cells row by row, with 0 for a hole. Not thread-safe.
 */
@Internal
public final class Reach {
    /** The search for a second solution gives up after this many guesses, and leaves the answer to the chains. */
    private static final int GUESS_LIMIT = 40;

    private final int order;
    private final CandidateGrid board;
    private final BoardStack guesses;
    private final TechniqueFinders finders = TechniqueFinders.withoutChains();
    private final ChainFinder chains;
    private int guessesLeft;

    public Reach(int order) {
        this.order = order;
        board = new CandidateGrid(order);
        guesses = new BoardStack(order);
        chains = new ChainFinder(order);
    }

    /** Whether singles fill both cells. If the puzzle was solved by singles with them given, it still is. */
    public boolean singlesFill(int[] puzzle, int cell, int otherCell) {
        board.load(puzzle);
        int target = board.line(Axis.SYMBOL, cell / order, cell % order);
        int otherTarget = board.line(Axis.SYMBOL, otherCell / order, otherCell % order);
        while (!isKnown(target) || !isKnown(otherTarget)) {
            int line = board.nextForcedLine();
            if (line == NONE) {
                return false;
            }
            board.place(board.candidateOn(line, board.mask(line)));
        }
        return true;
    }

    private boolean isKnown(int cellLine) {
        return Integer.bitCount(board.mask(cellLine)) <= 1;
    }

    /**
     * Whether the techniques up to {@code hardest} solve the puzzle, opening with at least {@code opening} singles and
     * using at most {@code maxChains} chains.
     *
     * @param newHole a cell in which any second solution is likely to differ
     */
    public boolean solves(int[] puzzle, int[] solution, int newHole, Technique hardest, int opening, int maxChains) {
        board.load(puzzle);
        int holes = board.holes();
        board.placeSingles();
        if (holes - board.holes() < opening) {
            return false;
        }
        boolean withChains = hardest.difficulty() == Difficulty.EXPERT;
        // Most holes fail by allowing a second solution, and finding one is far cheaper than running out of chains.
        if (withChains
                && findsOtherSolution(CandidateGrid.pack(newHole / order, newHole % order, solution[newHole] - 1))) {
            return false;
        }
        int chainsLeft = withChains ? maxChains : 0;
        while (board.holes() > 0) {
            if (!finders.eliminate(board, hardest)) {
                int refuted = chainsLeft-- > 0 ? chains.anyRefuted(board, solution) : NONE;
                if (refuted == NONE) {
                    return false;
                }
                board.remove(refuted);
            }
            board.placeSingles();
        }
        return true;
    }

    private boolean findsOtherSolution(int without) {
        if (!board.has(without)) {
            return false;
        }
        guessesLeft = GUESS_LIMIT;
        guesses.copyTo(0, board).remove(without);
        return completes(0);
    }

    private boolean completes(int depth) {
        CandidateGrid state = guesses.at(depth);
        for (state.placeSingles(); !state.isBroken(); state.placeSingles()) {
            if (state.holes() == 0) {
                return true;
            }
            if (guessesLeft-- <= 0) {
                return false;
            }
            int guess = state.narrowestCellsFirstSymbol();
            guesses.copyTo(depth + 1, state).place(guess);
            if (completes(depth + 1)) {
                return true;
            }
            state.remove(guess);
        }
        return false;
    }
}
