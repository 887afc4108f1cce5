package io.quasigrid.engine.logic;

import java.util.random.RandomGenerator;

/** A quick estimate of how far a puzzle falls short of a {@link DepthTarget}. Lower is better, and 0 meets it. */
final class DepthScore {
    /** For a puzzle that singles solve: worse than any that has a wall. */
    static final double NO_WALL = 10;

    static final double REJECTED = Double.POSITIVE_INFINITY;

    // The weights put each shortfall on the scale of the logarithm of the guess odds.
    private static final double PER_WALL = 0.2;
    private static final double PER_OPENING_SINGLE = 0.1;
    private static final double TOO_EASY = 0.2;
    private static final double SPREAD = 1.5;

    /** The guess odds of a puzzle with too few walls mean little, so below expert this penalty replaces them. */
    private static final double ODDS_NOT_MEASURED = 0.4;

    private static final int RANDOM_SOLVES = 60;

    private final DepthTarget target;
    private final RandomGenerator random;
    private final GuessOddsEstimator odds;
    private final WallCounter walls;

    DepthScore(DepthTarget target, SolutionSet solutions, RandomGenerator random) {
        this.target = target;
        this.random = random;
        odds = new GuessOddsEstimator(target.order(), solutions, random);
        walls = new WallCounter(target.order(), solutions);
    }

    /**
     * @param wall the puzzle after its opening singles
     * @param holes how many the puzzle had before them
     * @param live those of the enumerated solutions that are the puzzle's
     * @param limit any score above this may be given as {@link #REJECTED}, which saves most of the work
     */
    double of(CandidateGrid wall, int holes, long live, double limit) {
        if (wall.holes() == 0) {
            return NO_WALL;
        }
        double score = estimate(wall, holes, live, limit);
        return score == 0 && !target.open() && hasShortcut(wall, live) ? PER_WALL / 2 : score;
    }

    /** Whether some order of simplest steps meets too few walls. */
    private boolean hasShortcut(CandidateGrid wall, long live) {
        for (int solve = 0; solve < RANDOM_SOLVES; solve++) {
            if (walls.solve(wall, live, target.difficulty(), random) && walls.walls() < target.walls()) {
                return true;
            }
        }
        return false;
    }

    private double estimate(CandidateGrid wall, int holes, long live, double limit) {
        double score = PER_OPENING_SINGLE * Math.max(0, DepthTarget.OPENING_SINGLES - (holes - wall.holes()));
        // Subsets cost less than the odds and reject more, but chains cost more.
        if (hardestAllowed() == Difficulty.EXPERT) {
            score += oddsScore(wall, live, limit - score);
            return score > limit ? REJECTED : score + wallScore(wall, holes, live);
        }
        score += wallScore(wall, holes, live);
        if (score > limit) {
            return REJECTED;
        }
        return score + (walls.walls() < target.walls() ? ODDS_NOT_MEASURED : oddsScore(wall, live, limit - score));
    }

    private Difficulty hardestAllowed() {
        return target.open() ? Difficulty.EXPERT : target.difficulty();
    }

    private double oddsScore(CandidateGrid wall, long live, double limit) {
        double ceiling = target.mostOdds() * StrictMath.exp(limit);
        // Deeper puzzles have longer games, whose weights vary more.
        int games = hardestAllowed() == Difficulty.EXPERT ? 64 : 32;
        return target.oddsShortfall(odds.of(wall, live, games, ceiling));
    }

    private double wallScore(CandidateGrid wall, int holes, long live) {
        if (!walls.solve(wall, live, hardestAllowed(), null)) {
            return REJECTED;
        }
        double first = (double) (holes - wall.holes()) / holes;
        double last = (double) (holes - walls.holesAtLastWall()) / holes;
        return PER_WALL * Math.max(0, target.walls() - walls.walls())
                + (target.open() || walls.hardestUsed() == target.difficulty() ? 0 : TOO_EASY)
                + SPREAD * target.spreadShortfall(first, last);
    }
}
