package io.quasigrid.site.training.learn;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Breakthrough;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.play.Attempt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A solved puzzle's walls, in the order of its walk-through, and how this player passed each. They may have met them in
 * another order: a wall counts as passed by the first of their moves from which singles reach the move behind it.
 *
 * @param moves how many holes the puzzle had
 */
record SolveShape(long attemptId, int moves, double guessOdds, List<Wall> walls) {
    /**
     * @param move the number of the move that it blocks, from 1
     * @param step the number of its first step in the walk-through, from 1
     * @param millis from the player's previous lasting move to the one that passed it
     */
    record Wall(int move, int step, Message technique, Outcome outcome, long millis) {}

    enum Outcome {
        REASONED,
        HINT,
        CHECK,
        TRIAL,
        GUESS,
        CHOICE,
        BYPASSED;

        public String slug() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static SolveShape of(Attempt attempt, LastingMoves played) {
        Square givens = attempt.board().givens();
        Square solution = attempt.board().filled();
        Difficulty techniques = attempt.kind() == Kind.OPEN ? Difficulty.EXPERT : attempt.difficulty();
        Map<Candidate, Breakthrough> freedBy = new HashMap<>();
        for (Breakthrough breakthrough : Breakthrough.among(played.inOrder(), givens, techniques)) {
            breakthrough.freed().forEach(move -> freedBy.put(move, breakthrough));
        }
        List<SimplestPath.Move> path =
                attempt.kind().simplestPath(givens, solution).moves();
        List<Wall> walls = new ArrayList<>();
        int step = 1;
        for (int index = 0; index < path.size(); index++) {
            SimplestPath.Move move = path.get(index);
            if (move.isWall()) {
                Breakthrough passing = freedBy.get(move.placed());
                freedBy.values().removeIf(other -> other.equals(passing));
                walls.add(
                        passing == null
                                ? new Wall(index + 1, step, technique(move), Outcome.BYPASSED, 0)
                                : new Wall(
                                        index + 1,
                                        step,
                                        technique(move),
                                        outcome(move, passing, played),
                                        played.millisBefore(passing.index())));
            }
            step += Math.max(1, move.steps().size());
        }
        return new SolveShape(attempt.id(), path.size(), Depth.guessOdds(givens, solution), walls);
    }

    /** The height of a wall's bar, in percent: the square root keeps short waits visible beside a long one. */
    public long heightOf(Wall wall) {
        long longest = walls.stream().mapToLong(Wall::millis).max().orElse(0);
        return Math.round(30 + 70 * Math.sqrt((double) wall.millis() / Math.max(1, longest)));
    }

    private static Outcome outcome(SimplestPath.Move wall, Breakthrough passing, LastingMoves played) {
        int index = passing.index();
        if (played.hadHelpBefore(index, "hint")) {
            return Outcome.HINT;
        }
        if (played.hadWrongEntryBefore(index)) {
            return Outcome.TRIAL;
        }
        if (passing.forced()
                || (!wall.steps().isEmpty()
                        && wall.placed().equals(played.inOrder().get(index)))) {
            return Outcome.REASONED;
        }
        if (played.hadHelpBefore(index + 1, "check")) {
            return Outcome.CHECK;
        }
        return wall.steps().isEmpty() ? Outcome.CHOICE : Outcome.GUESS;
    }

    private static Message technique(SimplestPath.Move wall) {
        Optional<Technique> hardest = wall.steps().stream().map(Step::technique).max(Comparator.naturalOrder());
        return hardest.map(Technique::titleMessage).orElse(Message.of("stepper.choice"));
    }
}
