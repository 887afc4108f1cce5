package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.platform.web.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the smallest change to a section's other fields that lets it keep the field which the editor has just set. */
final class SectionRepair {
    /** What changing a field costs, in steps of the order. An editor would rather lose an option than a difficulty. */
    private static final int OPTION_COST = 6;

    private static final int DIFFICULTY_COST = 13;
    private static final int KIND_COST = 40;

    private static final int GAME_COST = 60;

    private record Repair(Map<String, String> changes, int cost) {
        Repair and(Repair other) {
            Map<String, String> both = new TreeMap<>(changes);
            both.putAll(other.changes);
            return new Repair(both, cost + other.cost);
        }
    }

    private final SectionForm form;
    private final String kept;
    private List<Repair> repairs = List.of(new Repair(Map.of(), 0));

    private SectionRepair(SectionForm form, String kept) {
        this.form = form;
        this.kept = kept;
    }

    /** The new values by field. There are none if the section can be made as it is, or if no change would help. */
    static Map<String, String> changesFor(SectionForm form, String keptField) {
        if (refusalOf(form).isEmpty()) {
            return Map.of();
        }
        SectionRepair search = new SectionRepair(form, keptField);
        search.vary("order", form.orders(), 1);
        search.vary("difficulty", List.of(Difficulty.values()), DIFFICULTY_COST);
        search.vary("technique", List.of("any"), OPTION_COST);
        search.vary("symmetry", List.of(Symmetry.NONE), OPTION_COST);
        search.vary("depth", List.of("ordinary"), OPTION_COST);
        search.vary("kind", List.of(Kind.values()), KIND_COST);
        search.vary("rules", List.of(Games.LATIN.name()), GAME_COST);
        return search.repairs.stream()
                .sorted(Comparator.comparingInt(Repair::cost))
                .map(Repair::changes)
                .filter(changes -> refusalOf(form.with(changes)).isEmpty())
                .findFirst()
                .orElse(Map.of());
    }

    static Optional<String> refusalOf(SectionForm form) {
        try {
            form.parse().recipe();
            return Optional.empty();
        } catch (Problem refusal) {
            return Optional.of(refusal.detail());
        }
    }

    /** A value costs more the further it is in the list from the present one. */
    private void vary(String field, List<?> choices, int stepCost) {
        if (field.equals(kept)) {
            return;
        }
        List<String> values = choices.stream().map(Object::toString).toList();
        int present = values.indexOf(form.fields().get(field));
        List<Repair> all = new ArrayList<>(repairs);
        for (int index = 0; index < values.size(); index++) {
            if (index != present) {
                Repair change = new Repair(Map.of(field, values.get(index)), stepCost * Math.abs(index - present));
                repairs.forEach(repair -> all.add(repair.and(change)));
            }
        }
        repairs = all;
    }
}
