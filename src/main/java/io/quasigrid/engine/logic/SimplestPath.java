package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;

/** The moves from a puzzle's givens to a solution, each made by the simplest steps that lead to one. */
@Internal
public record SimplestPath(List<Move> moves) {
    /** On an open puzzle, a move that takes more eliminations than this counts as a choice, not as forced. */
    public static final int MAX_OPEN_ELIMINATIONS = 6;

    /** @param steps the eliminations that it rests on and then its single; empty for a choice */
    public record Move(Candidate placed, List<Step> steps) {
        /** Whether no single was left before it. */
        public boolean isWall() {
            return steps.size() != 1;
        }
    }

    public SimplestPath {
        moves = List.copyOf(moves);
    }

    public static SimplestPath ofLogic(Square givens, Square solution) {
        return of(givens, solution, Integer.MAX_VALUE);
    }

    /** Where deduction stops, the path fills the cell with fewest options from {@code solution}. */
    public static SimplestPath ofOpen(Square givens, Square solution) {
        return of(givens, solution, MAX_OPEN_ELIMINATIONS);
    }

    public int walls() {
        return (int) moves.stream().filter(Move::isWall).count();
    }

    private static SimplestPath of(Square givens, Square solution, int maxEliminations) {
        List<Move> moves = new ArrayList<>();
        HumanSolver solver = new HumanSolver(givens);
        int[] cells = givens.toCells();
        while (!solver.isSolved()) {
            Checkpoints.reach();
            List<Step> steps = solver.nextMove(maxEliminations);
            Candidate placed;
            if (steps.isEmpty()) {
                placed = choice(cells, solution);
                solver.place(placed);
            } else {
                placed = steps.get(steps.size() - 1).placed().orElseThrow();
            }
            cells[placed.cell(givens.order())] = placed.symbol();
            moves.add(new Move(placed, steps));
        }
        return new SimplestPath(moves);
    }

    private static Candidate choice(int[] cells, Square solution) {
        CandidateGrid board = new CandidateGrid(solution.order());
        board.load(cells);
        Candidate any = CandidateGrid.unpack(board.narrowestCellsFirstSymbol());
        return new Candidate(any.row(), any.col(), solution.at(any.row(), any.col()));
    }
}
