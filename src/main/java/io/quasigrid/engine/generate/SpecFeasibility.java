package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides which specs can be made, and why not. For logic puzzles it reads calibration/logic.csv, a survey that ran the
 * generator for a few seconds at every order and difficulty. A spec that the survey hardly ever found is refused,
 * because such puzzles either do not exist or would take too long to make.
 */
final class SpecFeasibility {
    private static final int FEWEST_FINDS = 5;
    private static final int FINDS_WHEN_QUICK = 100;
    private static final int MAX_QUICK_OPEN_ORDER = 12;
    private static final Map<String, CalibrationFile.Row> SURVEY = CalibrationFile.read("logic.csv").stream()
            .collect(Collectors.toMap(
                    row -> String.join(",", row.text("order"), row.text("difficulty"), row.text("symmetry")),
                    row -> row));

    private SpecFeasibility() {}

    static Optional<String> refusal(PuzzleSpec spec) {
        return (spec.kind() == Kind.LOGIC ? logicRefusal(spec) : openRefusal(spec))
                .or(() -> spec.deep() ? DeepGenerator.refusal(spec) : Optional.empty());
    }

    static boolean isQuick(PuzzleSpec spec) {
        if (spec.deep() && spec.difficulty() != Difficulty.EASY) {
            return false;
        }
        return spec.kind() == Kind.OPEN
                ? spec.order() <= MAX_QUICK_OPEN_ORDER
                : spec.difficulty() == Difficulty.EASY || finds(spec, spec.order()) >= FINDS_WHEN_QUICK;
    }

    private static Optional<String> logicRefusal(PuzzleSpec spec) {
        Technique technique = spec.technique();
        if (spec.order() < PuzzleSpec.MIN_LOGIC_ORDER || spec.order() > PuzzleSpec.MAX_LOGIC_ORDER) {
            return Optional.of(outOfRange("Logic", PuzzleSpec.MIN_LOGIC_ORDER, PuzzleSpec.MAX_LOGIC_ORDER, spec));
        }
        if (spec.holes() != null || spec.pattern() != HolePattern.BALANCED) {
            return Optional.of("Only open puzzles take a number, ratio or pattern of holes.");
        }
        if (technique != null && technique.difficulty().compareTo(spec.difficulty()) > 0) {
            return Optional.of("No " + spec.difficulty() + " puzzle needs the technique " + technique.title()
                    + ", which belongs to " + technique.difficulty() + " puzzles.");
        }
        if (technique != null && !surveyRow(spec, spec.order()).has(technique.slug())) {
            return Optional.of("Puzzles cannot yet be made to need the technique " + technique.title()
                    + ", because it is newer than the survey of which puzzles exist.");
        }
        if (finds(spec, spec.order()) >= FEWEST_FINDS) {
            return Optional.empty();
        }
        return Optional.of("No " + spec.difficulty() + " logic puzzle of order " + spec.order()
                + (spec.symmetry() == Symmetry.NONE ? "" : " with symmetric givens")
                + (technique == null ? "" : " that needs the technique " + technique.title())
                + " can be made: such puzzles are too rare, if they exist at all." + alternatives(spec));
    }

    private static String alternatives(PuzzleSpec spec) {
        List<Integer> orders = IntStream.rangeClosed(PuzzleSpec.MIN_LOGIC_ORDER, PuzzleSpec.MAX_LOGIC_ORDER)
                .filter(order -> finds(spec, order) >= FEWEST_FINDS)
                .boxed()
                .toList();
        if (orders.isEmpty()) {
            return "";
        }
        int first = orders.get(0);
        int last = orders.get(orders.size() - 1);
        return orders.size() > 2 && last - first + 1 == orders.size()
                ? " Try an order from " + first + " to " + last + "."
                : " Try order " + orders.stream().map(String::valueOf).collect(Collectors.joining(" or ")) + ".";
    }

    private static int finds(PuzzleSpec spec, int order) {
        Technique technique = spec.technique();
        String column = technique == null ? "puzzles" : technique.slug();
        CalibrationFile.Row row = surveyRow(spec, order);
        return row.has(column) ? row.integer(column) : 0;
    }

    private static CalibrationFile.Row surveyRow(PuzzleSpec spec, int order) {
        String key = String.join(
                ",",
                Integer.toString(order),
                spec.difficulty().toString(),
                spec.symmetry().toString());
        return Objects.requireNonNull(SURVEY.get(key), key);
    }

    private static Optional<String> openRefusal(PuzzleSpec spec) {
        if (spec.order() < PuzzleSpec.MIN_OPEN_ORDER || spec.order() > PuzzleSpec.MAX_OPEN_ORDER) {
            return Optional.of(outOfRange("Open", PuzzleSpec.MIN_OPEN_ORDER, PuzzleSpec.MAX_OPEN_ORDER, spec));
        }
        if (spec.technique() != null || spec.symmetry() != Symmetry.NONE) {
            return Optional.of("Only logic puzzles can have symmetric givens or require a technique.");
        }
        Integer holes = spec.holes();
        int cells = spec.order() * spec.order();
        if (holes != null && (holes < 1 || holes > cells)) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "A puzzle of order %d has from 1 to %d holes (a ratio of up to %.2f), not %d.",
                    spec.order(),
                    cells,
                    Math.floor(100 * HoleRatio.of(spec.order(), cells)) / 100,
                    holes));
        }
        return Optional.empty();
    }

    private static String outOfRange(String kind, int least, int most, PuzzleSpec spec) {
        return kind + " puzzles come in orders " + least + " to " + most + ", not " + spec.order() + ".";
    }
}
