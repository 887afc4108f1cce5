package io.quasigrid.site.competing.rating;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A Glicko-2 rating on the Elo-like scale. The steps are those of Glickman's "Example of the Glicko-2 system". */
record Glicko(double rating, double deviation, double volatility) {
    static final Glicko NEWCOMER = new Glicko(1500, 350, 0.06);

    private static final double SCALE = 173.7178;
    /** The system constant, which limits how fast volatility changes. */
    private static final double TAU = 0.5;

    private static final double TOLERANCE = 1e-6;

    /** After a rating period with these games, of which there is at least one. */
    Glicko after(List<Game> games) {
        double information = 0;
        double surprise = 0;
        for (Game game : games) {
            double weight = 1 / Math.sqrt(1 + 3 * square(game.opponentDeviation() / SCALE / Math.PI));
            double expected = 1 / (1 + Math.exp(-weight * (rating - game.opponentRating()) / SCALE));
            information += square(weight) * expected * (1 - expected);
            surprise += weight * (game.score() - expected);
        }
        double phi = deviation / SCALE;
        double sigma = nextVolatility(phi, 1 / information, surprise / information);
        double nextPhi = 1 / Math.sqrt(1 / (square(phi) + square(sigma)) + information);
        return new Glicko(rating + SCALE * square(nextPhi) * surprise, SCALE * nextPhi, sigma);
    }

    /** After that many rating periods without a game. The deviation grows, up to that of a new player. */
    Glicko idleFor(long periods) {
        double widened = Math.sqrt(square(deviation) + periods * square(SCALE * volatility));
        return new Glicko(rating, Math.min(widened, NEWCOMER.deviation), volatility);
    }

    /** Step 5: the root of f, by the Illinois form of regula falsi. */
    private double nextVolatility(double phi, double variance, double improvement) {
        double start = Math.log(square(volatility));
        double spread = square(phi) + variance;
        double excess = square(improvement) - spread;
        DoubleUnaryOperator f = x ->
                Math.exp(x) * (excess - Math.exp(x)) / (2 * square(spread + Math.exp(x))) - (x - start) / square(TAU);
        double a = start;
        double b = excess > 0 ? Math.log(excess) : start - TAU;
        while (excess <= 0 && f.applyAsDouble(b) < 0) {
            b -= TAU;
        }
        double atA = f.applyAsDouble(a);
        double atB = f.applyAsDouble(b);
        while (Math.abs(b - a) > TOLERANCE) {
            double c = a + (a - b) * atA / (atB - atA);
            double atC = f.applyAsDouble(c);
            if (atC * atB <= 0) {
                a = b;
                atA = atB;
            } else {
                atA /= 2;
            }
            b = c;
            atB = atC;
        }
        return Math.exp(a / 2);
    }

    private static double square(double x) {
        return x * x;
    }

    /** {@code score} is 1 for a win, 0.5 for a draw and 0 for a loss. */
    record Game(double opponentRating, double opponentDeviation, double score) {}
}
