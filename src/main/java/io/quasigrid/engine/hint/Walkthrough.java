package io.quasigrid.engine.hint;

import static io.quasigrid.engine.logic.Phrases.cell;
import static io.quasigrid.engine.logic.Phrases.symbol;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The simplest path from a puzzle's givens to one of its solutions, in words. */
@SupportedApi
public final class Walkthrough {
    private Walkthrough() {}

    /**
     * One step of the path.
     *
     * @param technique null for a choice, where no technique forces a move, and for a technique that a game adds
     * @param used the technique of any game, which is null only for a choice
     */
    public record Passage(
            @Nullable Technique technique,
            @Nullable Candidate placed,
            List<Candidate> removed,
            List<Frame> frames,
            @Nullable NamedTechnique used) {
        public Passage(
                @Nullable Technique technique,
                @Nullable Candidate placed,
                List<Candidate> removed,
                List<Frame> frames) {
            this(technique, placed, removed, frames, technique);
        }
    }

    /** Where deduction stops, as it does on an open puzzle, the path follows {@code solution}. */
    public static List<Passage> of(Kind kind, Square givens, Square solution) {
        List<Passage> path = new ArrayList<>();
        Square board = givens;
        for (SimplestPath.Move next : kind.simplestPath(givens, solution).moves()) {
            Candidate move = next.placed();
            path.addAll(next.steps().isEmpty() ? List.of(choice(move)) : passages(next.steps(), board));
            board = board.with(move.cell(board.order()), move.symbol());
        }
        return path;
    }

    /** The path of a logic puzzle of any game, as far as the techniques reach. */
    public static List<Passage> of(CluedPuzzle puzzle) {
        List<Passage> path = new ArrayList<>();
        Square board = puzzle.givens();
        for (Deduction step : StepSolver.of(puzzle).solve()) {
            path.addAll(passages(List.of(step), board));
            Candidate move = step.placed().orElse(null);
            board = move == null ? board : board.with(move.cell(board.order()), move.symbol());
        }
        return path;
    }

    /** The steps that lead to the next move in a position of any game. */
    public static List<Passage> ofNextMove(CluedPuzzle position) {
        return passages(StepSolver.of(position).nextMove(), position.givens());
    }

    /** The steps that lead to the next move, after some eliminations. */
    public static List<Passage> ofNextMove(Square board, List<Candidate> crossedOut) {
        HumanSolver solver = new HumanSolver(board);
        crossedOut.forEach(solver::strike);
        return passages(solver.nextMove(), board);
    }

    @Internal
    public static List<Passage> passages(List<? extends Deduction> steps, Square board) {
        return steps.stream()
                .map(step -> new Passage(
                        step.technique() instanceof Technique plain ? plain : null,
                        step.placed().orElse(null),
                        step.removed(),
                        step.explain(board),
                        step.technique()))
                .toList();
    }

    private static Passage choice(Candidate move) {
        Message words = Message.of("hint.choice").with("symbol", symbol(move)).with("cell", cell(move));
        return new Passage(
                null,
                move,
                List.of(),
                List.of(Frame.of(words, DeductionHint.put(move).highlight())));
    }
}
