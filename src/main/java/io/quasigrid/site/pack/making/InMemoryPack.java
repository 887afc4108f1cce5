package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A small pack of plain squares that is generated in one node's memory, a puzzle at a time, and then stored whole by
 * {@link PackMaker#publish}. Until then it takes no turn from an admin's pack, and nobody sees it. It is not thread-safe.
 */
public final class InMemoryPack {
    private final long seed = Puzzles.secretSeed();
    private final PackPlan plan;
    private final List<Stage> stageByPosition = new ArrayList<>();
    private final Map<Integer, MeasuredPuzzle> puzzles = new TreeMap<>();
    private int draws;

    public InMemoryPack(List<Stage> stages) {
        List<@Nullable Section> sections = new ArrayList<>();
        for (Stage stage : stages) {
            sections.addAll(stage.sections());
            stage.sections().forEach(section -> stageByPosition.addAll(Collections.nCopies(section.size(), stage)));
        }
        plan = PackPlan.of(sections);
    }

    public boolean isComplete() {
        return puzzles.size() == plan.size();
    }

    /** Generates one puzzle, and keeps it if it is new and suits its stage. An interrupt loses only that puzzle. */
    public void drawOne() {
        int position = puzzles.size() + 1;
        GradedPuzzle drawn =
                Generator.generate(plan.recipeAt(position).orElseThrow().spec(), Generator.seedAt(seed, draws++));
        if (stageAt(position).suits().test(drawn)
                && puzzles.values().stream()
                        .noneMatch(held -> held.graded().givens().equals(drawn.givens()))) {
            puzzles.put(position, MeasuredPuzzle.of(drawn));
        }
    }

    long seed() {
        return seed;
    }

    PackPlan plan() {
        return plan;
    }

    Map<Integer, MeasuredPuzzle> puzzles() {
        return puzzles;
    }

    Stage stageAt(int position) {
        return stageByPosition.get(position - 1);
    }
}
