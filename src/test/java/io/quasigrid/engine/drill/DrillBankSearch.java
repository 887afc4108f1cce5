package io.quasigrid.engine.drill;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Paratopy;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Prints drills/positions.txt: for each technique, the clearest positions found, no two of which are paratopic. */
public final class DrillBankSearch {
    private static final long SEED = 16;
    private static final int KEPT = 80;

    /** A drill whose answer is all over the board teaches nothing. */
    private static final int MOST_SINGLES = 3;

    private record Find(DrillPosition position, int clutter) {}

    private final Map<Technique, Map<Long, Find>> finds = new EnumMap<>(Technique.class);
    private long puzzles;

    private DrillBankSearch() {}

    public static void main(String[] args) {
        DrillBankSearch search = new DrillBankSearch();
        search.run(6, Difficulty.EASY, 1_500, technique -> true);
        search.run(7, Difficulty.MEDIUM, 300, technique -> technique.difficulty() == Difficulty.MEDIUM);
        search.run(7, Difficulty.EXPERT, 3_000, technique -> technique.difficulty() != Difficulty.EASY);
        search.run(8, Difficulty.EXPERT, 5_000, technique -> technique.difficulty() != Difficulty.EASY);
        for (int order = 9; order <= 12; order++) {
            search.run(order, Difficulty.HARD, 2_000, technique -> technique.difficulty() == Difficulty.HARD);
        }
        System.out.println(
                "# Positions from generated puzzles; see DrillPosition.encode. bench/find-drills writes this.");
        search.finds.forEach((technique, found) -> found.values().stream()
                .sorted(Comparator.comparingInt(Find::clutter))
                .limit(KEPT)
                .forEach(find ->
                        System.out.println(technique + " " + find.position().encode())));
    }

    private void run(int order, Difficulty difficulty, int count, Predicate<Technique> wanted) {
        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, order, difficulty);
        for (int index = 0; index < count; index++) {
            GradedPuzzle puzzle = Generator.generate(spec, Generator.seedAt(SEED, puzzles++));
            Set<Technique> taken = EnumSet.noneOf(Technique.class);
            DrillSearch.along(puzzle, wanted)
                    .filter(drill -> !drill.places() || drill.placements().size() <= MOST_SINGLES)
                    .filter(drill -> taken.add(drill.technique()))
                    .forEach(this::add);
        }
        System.err.println("Searched " + count + " " + difficulty + " puzzles of order " + order + ".");
    }

    private void add(Drill drill) {
        DrillPosition position = drill.position();
        boolean forSprints =
                SprintQuestion.suits(position) && SprintQuestion.of(drill).isPresent();
        int clutter = 2 * position.order() + (position.crossedOut().isEmpty() ? 0 : 1) + (forSprints ? 0 : 3);
        finds.computeIfAbsent(drill.technique(), technique -> new LinkedHashMap<>())
                .putIfAbsent(Paratopy.invariant(position.board()), new Find(position, clutter));
    }
}
