package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.DepthOracle;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Oracle;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** What the deep dailies promise, written out apart from the engine's own table. */
enum DeepDaily {
    MEDIUM(Kind.LOGIC, 7, Difficulty.MEDIUM, 2, 0.25),
    HARD(Kind.LOGIC, 8, Difficulty.HARD, 3, 0.15),
    EXPERT(Kind.LOGIC, 9, Difficulty.EXPERT, 4, 0.08),
    OPEN(Kind.OPEN, 10, Difficulty.EXPERT, 0, 0.10);

    private static final int GAMES = 4_000;
    private static final int MOST_GAMES = 400_000;

    final Kind kind;
    final int order;
    final Difficulty difficulty;
    final int walls;
    final double guessOdds;

    DeepDaily(Kind kind, int order, Difficulty difficulty, int walls, double guessOdds) {
        this.kind = kind;
        this.order = order;
        this.difficulty = difficulty;
        this.walls = walls;
        this.guessOdds = guessOdds;
    }

    PuzzleSpec spec() {
        return new PuzzleSpec(kind, order, difficulty).withDeep(true);
    }

    /** The promises that the oracles find broken. */
    List<String> faultsOf(Square givens) {
        Random random = new Random(1);
        List<String> faults = new ArrayList<>();
        if (PlainBacktracker.solutions(givens) != (kind == Kind.OPEN ? 2 : 1)) {
            faults.add("solutions");
        }
        if (kind == Kind.OPEN) {
            if (Grader.gradeAsOpen(givens).grade().difficulty() != difficulty) {
                faults.add("grade");
            }
            if (DepthOracle.odds(givens, true, 40, random) < 0.8) {
                faults.add("careful odds");
            }
        } else if (!Oracle.tier(givens).equals(Optional.of(difficulty))) {
            faults.add("grade");
        } else if (DepthOracle.walls(givens, random) < walls) {
            faults.add("walls");
        }
        if (simulatedGuessOdds(givens, random) > guessOdds) {
            faults.add("guess odds");
        }
        return faults;
    }

    /** Plays on until the limit is three standard errors away. */
    private double simulatedGuessOdds(Square givens, Random random) {
        double wins = 0;
        for (int games = GAMES; ; games += GAMES) {
            wins += GAMES * DepthOracle.odds(givens, false, GAMES, random);
            double error = Math.sqrt(guessOdds * (1 - guessOdds) / games);
            if (games == MOST_GAMES || Math.abs(wins / games - guessOdds) > 3 * error) {
                return wins / games;
            }
        }
    }
}
