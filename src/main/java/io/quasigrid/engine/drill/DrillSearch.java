package io.quasigrid.engine.drill;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Technique;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds drills by solving generated puzzles one step at a time. */
final class DrillSearch {
    private static final int QUICK_ORDER = 8;
    private static final int QUICK_PUZZLES = 60;

    private DrillSearch() {}

    /** A search that is short enough to wait for. It finds nothing for a rare technique. */
    static List<DrillPosition> quick(Technique technique) {
        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, QUICK_ORDER, technique.difficulty());
        return IntStream.range(0, QUICK_PUZZLES)
                .mapToObj(seed -> along(Generator.generate(spec, seed), used -> used == technique))
                .flatMap(drills ->
                        drills.filter(drill -> drill.technique() == technique).limit(1))
                .map(Drill::position)
                .toList();
    }

    /**
     * The drills at the steps whose technique is {@code wanted}. Each position is tried in its conjugates too, which
     * turn a naked subset into a hidden one or a fish, and so find the rare ones three times as fast.
     */
    static Stream<Drill> along(GradedPuzzle puzzle, Predicate<Technique> wanted) {
        List<DrillPosition> found = new ArrayList<>();
        DrillPosition position = new DrillPosition(puzzle.givens(), puzzle.solution(), List.of());
        for (Optional<Step> step = position.deductions().simplestStep();
                step.isPresent();
                step = position.deductions().simplestStep()) {
            if (wanted.test(step.get().technique())) {
                found.add(position);
            }
            position = position.after(step.get());
        }
        return found.stream()
                .flatMap(at -> Stream.iterate(at, DrillPosition::conjugate).limit(3))
                .flatMap(at -> Drill.at(at).stream());
    }
}
