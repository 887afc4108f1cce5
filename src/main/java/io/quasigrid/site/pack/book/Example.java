package io.quasigrid.site.pack.book;

import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.logic.Deducer;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.core.hint.LessonPosition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One use of a technique, as the site's lesson shows it.
 *
 * @param position null if the lesson has no example
 * @param frames the explanation
 */
record Example(NamedTechnique technique, @Nullable LessonPosition position, List<Frame> frames) {
    private static final Map<NamedTechnique, Example> FOUND = new ConcurrentHashMap<>();

    /** One for each technique that any of the puzzles needs, simplest first. */
    static List<Example> forTechniquesOf(List<PrintedPuzzle> puzzles) {
        Set<String> slugs =
                puzzles.stream().flatMap(puzzle -> puzzle.techniques().stream()).collect(Collectors.toSet());
        Stream<NamedTechnique> added = Games.withClues().stream().flatMap(game -> game.techniques().stream());
        return Stream.concat(Arrays.stream(Technique.values()), added)
                .filter(technique -> slugs.contains(technique.slug()))
                .sorted(Comparator.comparing(NamedTechnique::difficulty))
                .map(technique -> FOUND.computeIfAbsent(technique, Example::of))
                .toList();
    }

    private static Example of(NamedTechnique technique) {
        LessonPosition position = LessonPosition.of(technique).orElse(null);
        if (position != null) {
            Deducer solver = StepSolver.of(position.board());
            position.crossedOut().forEach(solver::strike);
            for (Deduction step : solver.nextMove()) {
                if (step.technique().equals(technique)) {
                    return new Example(
                            technique, position, step.explain(position.board().givens()));
                }
            }
        }
        return new Example(technique, null, List.of());
    }
}
