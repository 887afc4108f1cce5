package io.quasigrid.site.pack.making;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.pack.Pack;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A run of like puzzles, as an editor asks for it.
 *
 * @param ratio for open puzzles, a point on the phase-transition curve, as a number or {@link #PEAK}; their difficulty
 *     is then measured, not chosen
 * @param deep whether to search for puzzles with several walls and low guess odds; by default not
 * @param rules the name of its game; by default plain squares
 */
public record Section(
        @Nullable Kind kind,
        @Nullable Integer order,
        @Nullable Difficulty difficulty,
        @Nullable Integer count,
        @Nullable Symmetry symmetry,
        @Nullable Technique technique,
        @Nullable HolePattern pattern,

        @Schema(anyOf = {Double.class, String.class}) @Nullable
        Object ratio,

        @Nullable Boolean deep,
        @Nullable String rules) {
    /** The ratio at which the measured search effort of an order is greatest. */
    public static final String PEAK = "peak";

    /** What to generate, or a refusal that says why it cannot be. */
    public Recipe recipe() {
        Game game = Level.gameNamed(rules);
        int size = Problem.required(order, "an order");
        Kind chosen = Objects.requireNonNullElse(kind, PEAK.equals(ratio) ? Kind.OPEN : Kind.LOGIC);
        if (chosen == Kind.OPEN && (size < PuzzleSpec.MIN_OPEN_ORDER || size > Pack.MAX_ORDER)) {
            throw Problem.badRequest("Open puzzles in a pack come in orders " + PuzzleSpec.MIN_OPEN_ORDER + " to "
                    + Pack.MAX_ORDER + ", not " + size + ".");
        }
        PuzzleSpec spec = new PuzzleSpec(
                        chosen, size, ratio == null ? Problem.required(difficulty, "a difficulty") : Difficulty.EXPERT)
                .withSymmetry(Objects.requireNonNullElse(symmetry, game.usualSymmetry()))
                .requiring(technique)
                .withPattern(Objects.requireNonNullElse(pattern, HolePattern.BALANCED))
                .withDeep(Boolean.TRUE.equals(deep));
        Recipe aimed = new Recipe(game, ratio == null ? spec : aimedAt(ratio, spec));
        aimed.refusal().ifPresent(sentence -> {
            throw Problem.badRequest(sentence);
        });
        return aimed;
    }

    private static PuzzleSpec aimedAt(Object ratio, PuzzleSpec spec) {
        if (PEAK.equals(ratio)) {
            return spec.withHoles(EffortCurve.calibrated(spec.order(), spec.pattern())
                    .orElseThrow(() -> Problem.badRequest("Only open puzzles are made at the phase transition."))
                    .peak()
                    .holes());
        }
        try {
            return spec.withRatio(Double.parseDouble(ratio.toString()));
        } catch (NumberFormatException e) {
            throw Problem.badRequest("The hole ratio must be a number such as 1.65, or \"peak\".");
        }
    }

    int size() {
        int size = Problem.required(count, "a count");
        if (size < 1 || size > Pack.MAX_PUZZLES) {
            throw Problem.badRequest(
                    "The count must be from 1 to " + Figures.count(Pack.MAX_PUZZLES) + ", not " + size + ".");
        }
        return size;
    }
}
