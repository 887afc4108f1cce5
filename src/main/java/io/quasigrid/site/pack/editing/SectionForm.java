package io.quasigrid.site.pack.editing;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.making.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One section of the form, as typed. The form sends every field whatever the kind, and those of the other kind are
 * ignored.
 *
 * @param aim for open puzzles, "peak", "ratio" or "difficulty"; only the last leaves room for depth
 * @param depth "deep", which also sets aside the fields that a deep puzzle has no use for, or else ordinary
 */
record SectionForm(
        String kind,
        String order,
        String difficulty,
        String count,
        String symmetry,
        String technique,
        String pattern,
        String aim,
        String ratio,
        String depth,
        String rules) {
    static final SectionForm FIRST = new SectionForm(
            "logic", "7", "medium", "24", "none", "any", "balanced", Section.PEAK, "1.6", "deep", Games.LATIN.name());

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The fields by their names in the form. */
    Map<String, String> fields() {
        return JSON.convertValue(this, new TypeReference<Map<String, String>>() {});
    }

    SectionForm with(String field, Object value) {
        return with(Map.of(field, value.toString()));
    }

    SectionForm with(Map<String, String> changes) {
        Map<String, String> fields = new HashMap<>(fields());
        fields.putAll(changes);
        return JSON.convertValue(fields, SectionForm.class);
    }

    Section parse() {
        Kind chosen = choice(Kind.values(), kind, "kind");
        boolean open = chosen == Kind.OPEN;
        Object point = !open ? null : aim.equals(Section.PEAK) ? aim : aim.equals("ratio") ? ratio : null;
        boolean deep = depth.equals("deep") && point == null;
        Difficulty level = choice(Difficulty.values(), difficulty, "difficulty");
        boolean ordinaryOpen = open && !deep;
        boolean ordinaryLogic = !open && !deep && Level.gameNamed(rules).equals(Games.LATIN);
        return new Section(
                chosen,
                whole(order, "order"),
                level,
                whole(count, "count"),
                ordinaryLogic ? choice(Symmetry.values(), symmetry, "symmetry") : null,
                ordinaryLogic && !technique.equals("any") ? choice(Technique.values(), technique, "technique") : null,
                ordinaryOpen ? choice(HolePattern.values(), pattern, "pattern of holes") : null,
                point,
                // Easy puzzles have no walls, so the ordinary ones serve, at every order.
                deep && level != Difficulty.EASY,
                rules);
    }

    public List<Game> games() {
        return Games.all();
    }

    public List<String> orders() {
        return IntStream.rangeClosed(PuzzleSpec.MIN_LOGIC_ORDER, Pack.MAX_ORDER)
                .mapToObj(Integer::toString)
                .toList();
    }

    public List<Technique> techniques() {
        return List.of(Technique.values());
    }

    static <E extends Enum<E>> E choice(E[] values, String typed, String what) {
        return Choices.find(values, typed).orElseThrow(() -> Problem.badRequest("That is not a known " + what + "."));
    }

    private static int whole(String typed, String what) {
        if (!typed.strip().matches("[0-9]{1,9}")) {
            throw Problem.badRequest("The " + what + " must be a whole number.");
        }
        return Integer.parseInt(typed.strip());
    }
}
