package io.quasigrid.site.core.hint;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deducer;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/**
 * The position on which a lesson shows its technique, on the site and in books.
 *
 * @param crossedOut what earlier steps have eliminated
 */
public record LessonPosition(CluedPuzzle board, List<Candidate> crossedOut) {
    private static final Properties PLAIN_POSITIONS = read();

    /** It is empty for a technique of plain squares that was added since bench/find-lessons last ran. */
    public static Optional<LessonPosition> of(NamedTechnique technique) {
        if (technique instanceof GameTechnique added) {
            return firstUseOf(added);
        }
        if (!PLAIN_POSITIONS.containsKey(technique.slug())) {
            return Optional.empty();
        }
        int[] cells = numbers(technique.slug());
        int[] triples = numbers(technique.slug() + ".crossed-out");
        List<Candidate> crossedOut = new ArrayList<>();
        for (int at = 0; at < triples.length; at += 3) {
            crossedOut.add(new Candidate(triples[at] - 1, triples[at + 1] - 1, triples[at + 2]));
        }
        return Optional.of(
                new LessonPosition(CluedPuzzle.plain(Square.of((int) Math.sqrt(cells.length), cells)), crossedOut));
    }

    /** Solves the technique's own puzzle up to the move that first needs it. */
    private static Optional<LessonPosition> firstUseOf(GameTechnique technique) {
        CluedPuzzle board = SquareReader.readPuzzles(
                        technique.lesson().getBytes(StandardCharsets.UTF_8), Zero.DETECT, Layout.DETECT, Games.LATIN)
                .get(0)
                .puzzle();
        Deducer solver = StepSolver.of(board);
        List<Candidate> crossedOut = new ArrayList<>();
        for (List<? extends Deduction> steps = solver.nextMove(); !steps.isEmpty(); steps = solver.nextMove()) {
            if (steps.stream().anyMatch(step -> step.technique().equals(technique))) {
                return Optional.of(new LessonPosition(board, crossedOut));
            }
            steps.forEach(step -> crossedOut.addAll(step.removed()));
            Candidate move = steps.get(steps.size() - 1).placed().orElseThrow();
            board = board.withGivens(board.givens().with(move.cell(board.order()), move.symbol()));
        }
        return Optional.empty();
    }

    private static int[] numbers(String key) {
        String numbers = PLAIN_POSITIONS.getProperty(key);
        return numbers == null
                ? new int[0]
                : Arrays.stream(numbers.split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray();
    }

    private static Properties read() {
        Properties properties = new Properties();
        try (InputStream in = LessonPosition.class.getResourceAsStream("/lessons/examples.properties")) {
            properties.load(Objects.requireNonNull(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
