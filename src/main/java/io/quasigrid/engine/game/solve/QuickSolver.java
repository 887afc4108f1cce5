package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.square.Square;

/**
 * Finds the difficulty of a puzzle, without building any step. It always applies the simplest technique that
 * eliminates something, everywhere at once. Finders are monotone, so the hardest technique used is one that every solve
 * needs. An instance can solve many puzzles of one game and order, on one thread.
 */
@Internal
public final class QuickSolver {
    public static final int ANY_CHAINS = Integer.MAX_VALUE;

    /** A search that takes longer than this is left to the techniques. */
    private static final int MOST_NODES = 100;

    private final Board board;
    private final ExactSearch search;
    private final Eliminator eliminator;
    private final Repertoire.Entry[] patterns;
    private final ChainSearch chains;
    private final int mostChains;

    private Difficulty hardestUsed = Difficulty.EASY;
    private int walls;

    /**
     * @param mostChains the solver gives up on a puzzle that needs more chains than this, or a chain of over {@value
     *     Technique#MAX_CHAIN_LINKS} links. With {@link #ANY_CHAINS} it does neither, and that defines a grade
     */
    public QuickSolver(Game game, int order, int mostChains) {
        board = new Board(CluedPuzzle.plain(Square.empty(order)));
        search = new ExactSearch(board);
        eliminator = new Eliminator(board);
        patterns = Repertoire.beyondEasy(game).toArray(new Repertoire.Entry[0]);
        chains = new ChainSearch(board);
        this.mostChains = mostChains;
    }

    /**
     * Says whether the techniques up to {@code hardest} solve the puzzle.
     *
     * @param solution a solution, which only saves trying chains from candidates that are true
     */
    public boolean solves(CluedPuzzle puzzle, Square solution, Difficulty hardest) {
        board.load(puzzle);
        hardestUsed = Difficulty.EASY;
        walls = 0;
        int chainsUsed = 0;
        int holesAtLastWall = -1;
        while (board.propagate() && board.holes() > 0) {
            // Most puzzles that a generator tries have several solutions, and a search shows that soonest.
            if (hardest == Difficulty.EASY
                    || (walls == 0 && hardest != Difficulty.MEDIUM && hasOtherSolution(solution))) {
                return false;
            }
            if (board.holes() != holesAtLastWall) {
                holesAtLastWall = board.holes();
                walls++;
            }
            if (!applyPattern(hardest)) {
                if (hardest != Difficulty.EXPERT || ++chainsUsed > mostChains || !applyChain(solution)) {
                    return false;
                }
                hardestUsed = Difficulty.EXPERT;
            }
        }
        return !board.isBroken();
    }

    /** The difficulty of the puzzle last solved. */
    public Difficulty hardestUsed() {
        return hardestUsed;
    }

    /** At how many positions of the last solve no easy step was left. Eliminations that place nothing share a wall. */
    public int walls() {
        return walls;
    }

    /** Whether the last solve left this cell empty. */
    public boolean leftEmpty(int cell) {
        return board.openAt(cell) != 0;
    }

    private boolean hasOtherSolution(Square solution) {
        return search.findsOtherThan(board, solution, MOST_NODES);
    }

    private boolean applyPattern(Difficulty hardest) {
        for (Repertoire.Entry entry : patterns) {
            Difficulty difficulty = entry.technique().difficulty();
            if (difficulty.compareTo(hardest) > 0) {
                break;
            }
            if (eliminator.apply(entry.finder())) {
                hardestUsed = difficulty.compareTo(hardestUsed) > 0 ? difficulty : hardestUsed;
                return true;
            }
        }
        return false;
    }

    private boolean applyChain(Square solution) {
        return applyChain(solution, Technique.MAX_CHAIN_LINKS)
                || (mostChains == ANY_CHAINS && applyChain(solution, ChainSearch.ANY_LENGTH));
    }

    /** Cells with fewer candidates come first, because an elimination there is likelier to leave a single. */
    private boolean applyChain(Square solution, int mostLinks) {
        Checkpoints.reachOrCancel();
        for (int count = 2; count <= board.order(); count++) {
            for (int cell = 0; cell < board.cellCount(); cell++) {
                int open = board.openAt(cell);
                int wrong = Integer.bitCount(open) == count ? open & ~Masks.of(solution.at(cell)) : 0;
                for (; wrong != 0; wrong &= wrong - 1) {
                    if (chains.refutes(board, cell, Integer.lowestOneBit(wrong), mostLinks)) {
                        board.remove(cell, Integer.lowestOneBit(wrong));
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
