package io.quasigrid.engine.generate;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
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

    /** Empty if the spec can be made. Only admins and commands ask for holes or depth, so those are in English. */
    static List<Message> refusal(PuzzleSpec spec) {
        List<Message> refusal = spec.kind() == Kind.LOGIC ? logicRefusal(spec) : openRefusal(spec);
        return refusal.isEmpty() && spec.deep()
                ? DeepGenerator.refusal(spec).map(Message::verbatim).stream().toList()
                : refusal;
    }

    static boolean isQuick(PuzzleSpec spec) {
        if (spec.deep() && spec.difficulty() != Difficulty.EASY) {
            return false;
        }
        return spec.kind() == Kind.OPEN
                ? spec.order() <= MAX_QUICK_OPEN_ORDER
                : spec.difficulty() == Difficulty.EASY || finds(spec, spec.order()) >= FINDS_WHEN_QUICK;
    }

    private static List<Message> logicRefusal(PuzzleSpec spec) {
        Technique technique = spec.technique();
        if (spec.order() < PuzzleSpec.MIN_LOGIC_ORDER || spec.order() > PuzzleSpec.MAX_LOGIC_ORDER) {
            return List.of(outOfRange(PuzzleSpec.MIN_LOGIC_ORDER, PuzzleSpec.MAX_LOGIC_ORDER, spec));
        }
        if (spec.holes() != null || spec.pattern() != HolePattern.BALANCED) {
            return List.of(Message.verbatim("Only open puzzles take a number, ratio or pattern of holes."));
        }
        if (technique != null && technique.difficulty().compareTo(spec.difficulty()) > 0) {
            return List.of(Message.of("spec.techniqueTooHard")
                    .with("difficulty", nameOf(spec.difficulty()))
                    .with("technique", technique.titleMessage())
                    .with("harder", nameOf(technique.difficulty())));
        }
        if (technique != null && !surveyRow(spec, spec.order()).has(technique.slug())) {
            return List.of(Message.of("spec.techniqueTooNew").with("technique", technique.titleMessage()));
        }
        if (finds(spec, spec.order()) >= FEWEST_FINDS) {
            return List.of();
        }
        Message tooRare = Message.of("spec.tooRare")
                .with("difficulty", nameOf(spec.difficulty()))
                .with("order", spec.order())
                .with("symmetric", spec.symmetry() != Symmetry.NONE)
                .with("drill", technique != null)
                .with("technique", technique == null ? "" : technique.titleMessage());
        return alternatives(spec).map(advice -> List.of(tooRare, advice)).orElse(List.of(tooRare));
    }

    private static Optional<Message> alternatives(PuzzleSpec spec) {
        List<Integer> orders = IntStream.rangeClosed(PuzzleSpec.MIN_LOGIC_ORDER, PuzzleSpec.MAX_LOGIC_ORDER)
                .filter(order -> finds(spec, order) >= FEWEST_FINDS)
                .boxed()
                .toList();
        if (orders.isEmpty()) {
            return Optional.empty();
        }
        int first = orders.get(0);
        int last = orders.get(orders.size() - 1);
        if (orders.size() > 2 && last - first + 1 == orders.size()) {
            return Optional.of(Message.of("spec.tryRange").with("first", first).with("last", last));
        }
        return orders.stream()
                .map(order -> Message.verbatim(order.toString()))
                .reduce((one, other) ->
                        Message.of("spec.either").with("first", one).with("second", other))
                .map(any -> Message.of("spec.tryOrders").with("orders", any));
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

    private static List<Message> openRefusal(PuzzleSpec spec) {
        if (spec.order() < PuzzleSpec.MIN_OPEN_ORDER || spec.order() > PuzzleSpec.MAX_OPEN_ORDER) {
            return List.of(outOfRange(PuzzleSpec.MIN_OPEN_ORDER, PuzzleSpec.MAX_OPEN_ORDER, spec));
        }
        if (spec.technique() != null || spec.symmetry() != Symmetry.NONE) {
            return List.of(Message.of("spec.onlyLogic"));
        }
        Integer holes = spec.holes();
        int cells = spec.order() * spec.order();
        if (holes != null && (holes < 1 || holes > cells)) {
            return List.of(Message.verbatim(String.format(
                    Locale.ROOT,
                    "A puzzle of order %d has from 1 to %d holes (a ratio of up to %.2f), not %d.",
                    spec.order(),
                    cells,
                    Math.floor(100 * HoleRatio.of(spec.order(), cells)) / 100,
                    holes)));
        }
        return List.of();
    }

    private static Message outOfRange(int least, int most, PuzzleSpec spec) {
        return Message.of("spec.orderOutOfRange")
                .with("kind", spec.kind())
                .with("least", least)
                .with("most", most)
                .with("order", Integer.toString(spec.order()));
    }

    private static Message nameOf(Difficulty difficulty) {
        return Message.of("spec.difficulty").with("difficulty", difficulty);
    }
}
