package io.quasigrid.site.training.learn;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A position for each technique, from a generated puzzle. The solver finds and words its steps, as it does a hint's. */
@Singleton
final class Examples {
    private final Properties positions = LessonFiles.read("examples.properties");

    /** Null for a technique that was added since bench/find-lessons last ran. */
    @Nullable
    Slideshow of(Technique technique) {
        if (!positions.containsKey(technique.slug())) {
            return null;
        }
        int[] cells = numbers(technique.slug());
        Square board = Square.of((int) Math.sqrt(cells.length), cells);
        int[] triples = numbers(technique.slug() + ".crossed-out");
        List<Candidate> crossedOut = new ArrayList<>();
        for (int at = 0; at < triples.length; at += 3) {
            crossedOut.add(new Candidate(triples[at] - 1, triples[at + 1] - 1, triples[at + 2]));
        }
        return Slideshow.ofNextMove(board, crossedOut);
    }

    private int[] numbers(String key) {
        String numbers = positions.getProperty(key);
        return numbers == null
                ? new int[0]
                : Arrays.stream(numbers.split(" ", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray();
    }
}
