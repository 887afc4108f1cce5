package io.quasigrid.site.core.hint;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.solve.GameLesson;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
            return Optional.of(
                    new LessonPosition(GameLesson.of(Games.owning(added), added).position(), List.of()));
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
