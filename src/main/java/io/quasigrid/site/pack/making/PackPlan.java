package io.quasigrid.site.pack.making;

import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.pack.Pack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What a generated pack holds at each position. An imported pack's plan has no parts. */
record PackPlan(List<Part> parts) {
    private static final int MAX_SECTIONS = 20;

    /** Checks every section, so that nothing impossible is queued. */
    static PackPlan of(List<@Nullable Section> sections) {
        if (sections.isEmpty() || sections.size() > MAX_SECTIONS) {
            throw Problem.badRequest("A pack has from 1 to " + MAX_SECTIONS + " sections.");
        }
        List<Part> parts = new ArrayList<>();
        int total = 0;
        for (Section given : sections) {
            try {
                Section section = Problem.required(given, "an object");
                parts.add(new Part(total + 1, total + section.size(), section.recipe()));
                total += section.size();
            } catch (Problem refusal) {
                throw sections.size() == 1
                        ? refusal
                        : Problem.badRequest("Section " + (parts.size() + 1) + ": " + refusal.detail());
            }
        }
        if (total > Pack.MAX_PUZZLES) {
            throw Problem.badRequest("A pack holds at most " + Figures.count(Pack.MAX_PUZZLES)
                    + " puzzles, and these sections add up to " + Figures.count(total) + ".");
        }
        return new PackPlan(parts);
    }

    static PackPlan load(Handle sql, long packId) {
        return new PackPlan(sql.select("SELECT * FROM pack_section WHERE pack_id = ? ORDER BY first_position", packId)
                .mapTo(Row.class)
                .map(Row::part)
                .list());
    }

    void save(Handle sql, long packId) {
        for (Part part : parts) {
            PuzzleSpec spec = part.recipe().spec();
            sql.execute(
                    """
                    INSERT INTO pack_section (pack_id, first_position, last_position, kind, grid_order, difficulty,
                        symmetry, technique, pattern, holes, deep, rules)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    packId,
                    part.first(),
                    part.last(),
                    spec.kind(),
                    spec.order(),
                    spec.difficulty(),
                    spec.symmetry(),
                    spec.technique(),
                    spec.pattern(),
                    spec.holes(),
                    spec.deep(),
                    part.recipe().game().name());
        }
    }

    int size() {
        return parts.get(parts.size() - 1).last();
    }

    Optional<Recipe> recipeAt(int position) {
        return parts.stream()
                .filter(part -> position <= part.last())
                .findFirst()
                .map(Part::recipe);
    }

    record Part(int first, int last, Recipe recipe) {}

    record Row(
            int firstPosition,
            int lastPosition,
            Kind kind,
            int gridOrder,
            Difficulty difficulty,
            Symmetry symmetry,
            @Nullable Technique technique,
            HolePattern pattern,
            @Nullable Integer holes,
            boolean deep,
            String rules) {
        Part part() {
            PuzzleSpec spec = new PuzzleSpec(kind, gridOrder, difficulty)
                    .withSymmetry(symmetry)
                    .requiring(technique)
                    .withPattern(pattern)
                    .withDeep(deep);
            return new Part(
                    firstPosition,
                    lastPosition,
                    new Recipe(Games.named(rules), holes == null ? spec : spec.withHoles(holes)));
        }
    }
}
