package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Checkpoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;

/**
 * Prints calibration/game-depth.csv. A band asks for the most walls, up to those of a deep plain square, that the
 * generator finds in about a tenth of a second. Its guess odds are at most the median of such puzzles, and below
 * those of the easier grade, so that bands do not overlap. Where under a tenth of them are that low, the median alone is the limit.
 */
public final class BandCalibration {
    private static final List<Difficulty> GRADES = List.of(Difficulty.MEDIUM, Difficulty.HARD, Difficulty.EXPERT);
    private static final int PUZZLES = 40;
    private static final int LEAST_ORDER = 6;

    /** The limit is on the generator's work and not on time, so that any machine finds the same bands. Up to two walls get ten times as much. */
    private static final long MOST_CHECKPOINTS_PER_PUZZLE = 12_000;

    private static final double BELOW_EASIER_GRADE = 0.7;

    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    private record Sample(Difficulty difficulty, int walls, double[] odds) {}

    private BandCalibration() {}

    public static void main(String[] arguments) {
        System.out.println("rules,order,difficulty,walls,least_odds,most_odds");
        for (Game game : arguments.length == 0 ? Games.withClues() : List.of(Games.named(arguments[0]))) {
            game.orders().stream()
                    .filter(order -> order >= LEAST_ORDER)
                    .map(order -> rows(game, order))
                    .forEachOrdered(System.out::print);
        }
    }

    private static String rows(Game game, int order) {
        List<Sample> samples = GRADES.stream()
                .map(difficulty -> sample(new GameSpec(game, order, difficulty)))
                .toList();
        double[] most = new double[samples.size() + 1];
        for (int grade = 0; grade < samples.size(); grade++) {
            double median = samples.get(grade).odds()[PUZZLES / 2];
            most[grade] =
                    Math.ceil(1000 * Math.min(median, grade == 0 ? 1 : BELOW_EASIER_GRADE * most[grade - 1])) / 1000;
        }
        StringBuilder rows = new StringBuilder();
        for (int grade = 0; grade < samples.size(); grade++) {
            Sample sample = samples.get(grade);
            double least = most[grade + 1];
            DepthBand apart = new DepthBand(sample.walls(), least, most[grade]);
            boolean common = Arrays.stream(sample.odds())
                            .filter(odds -> apart.holds(new Depth(apart.walls(), odds, null)))
                            .count()
                    >= PUZZLES / 10;
            DepthBand band = common
                    ? apart
                    : new DepthBand(sample.walls(), least, Math.ceil(1000 * sample.odds()[PUZZLES / 2]) / 1000);
            if (sample.walls() > 0) {
                rows.append(String.format(
                        Locale.ROOT,
                        "%s,%d,%s,%d,%.3f,%.3f%n",
                        game.name(),
                        order,
                        sample.difficulty(),
                        band.walls(),
                        band.leastOdds(),
                        band.mostOdds()));
            }
        }
        return rows.toString();
    }

    private static Sample sample(GameSpec spec) {
        for (int walls = GRADES.indexOf(spec.difficulty()) + 2; walls > 0; walls--) {
            int wanted = walls;
            long[] work = {0};
            List<Double> odds = new ArrayList<>();
            try {
                for (int seed = 0; seed < PUZZLES; seed++) {
                    int own = seed;
                    odds.add(Checkpoints.during(() -> GameGenerator.withWalls(spec, wanted, own), () -> {
                                if (++work[0] > MOST_CHECKPOINTS_PER_PUZZLE * (own + 5) * (wanted <= 2 ? 10 : 1)) {
                                    throw new CancellationException();
                                }
                            })
                            .measureDepth()
                            .guessOdds());
                }
                return new Sample(
                        spec.difficulty(),
                        walls,
                        odds.stream().mapToDouble(each -> each).sorted().toArray());
            } catch (CancellationException tooRare) {
                System.err.println(spec.game().name() + " " + spec.order() + " " + spec.difficulty() + ": " + walls
                        + " walls are too rare.");
            }
        }
        // With no walls, the grade is not offered.
        return new Sample(
                spec.difficulty(),
                0,
                DoubleStream.generate(() -> 2).limit(PUZZLES).toArray());
    }
}
