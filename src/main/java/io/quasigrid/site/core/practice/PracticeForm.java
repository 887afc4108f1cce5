package io.quasigrid.site.core.practice;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The practice form's controls, set to one spec. */
record PracticeForm(Game game, PuzzleSpec spec) {
    private static final List<PuzzleSpec> OFFERED = PracticeMenu.offered();
    private static final String MENU = menuAsJson();

    record Choice(String value, Message label, boolean chosen) {}

    public List<Game> games() {
        return Games.all();
    }

    public boolean open() {
        return spec.kind() == Kind.OPEN;
    }

    public boolean symmetric() {
        return spec.symmetry() != Symmetry.NONE;
    }

    public boolean customised() {
        return symmetric() || spec.technique() != null;
    }

    public List<Choice> orders() {
        return IntStream.rangeClosed(PuzzleSpec.MIN_LOGIC_ORDER, PracticeMenu.MAX_ORDER)
                .mapToObj(order -> new Choice(
                        Integer.toString(order), Message.verbatim(Integer.toString(order)), order == spec.order()))
                .toList();
    }

    public List<Choice> difficulties() {
        return Arrays.stream(Difficulty.values())
                .map(level -> new Choice(
                        level.toString(), Message.of("level.name").with("level", level), level == spec.difficulty()))
                .toList();
    }

    public List<Choice> techniques() {
        return Arrays.stream(Technique.values())
                .filter(technique -> PracticeMenu.drillFor(technique).technique() == technique)
                .map(technique -> new Choice(technique.slug(), technique.titleMessage(), technique == spec.technique()))
                .toList();
    }

    /** The orders on offer, by "kind difficulty technique symmetric", from which the page greys out the rest. A game with clues stands in the place of the kind. */
    public String menu() {
        return MENU;
    }

    private static String menuAsJson() {
        Map<String, List<Integer>> orders = OFFERED.stream()
                .collect(Collectors.groupingBy(
                        spec -> spec.kind() + " " + spec.difficulty() + " "
                                + (spec.technique() == null ? "" : spec.technique()) + " "
                                + (spec.symmetry() != Symmetry.NONE),
                        LinkedHashMap::new,
                        Collectors.mapping(PuzzleSpec::order, Collectors.toList())));
        for (Game game : Games.withClues()) {
            for (Difficulty difficulty : Difficulty.values()) {
                orders.put(game.name() + " " + difficulty + "  false", game.orders(difficulty));
            }
        }
        return orders.entrySet().stream()
                .map(entry -> "\"" + entry.getKey() + "\":" + entry.getValue())
                .collect(Collectors.joining(",", "{", "}"));
    }
}
