package io.quasigrid.site.core.practice;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a link, the form or a JSON body asks for. Whatever it leaves out is chosen to suit the rest. */
record PracticeRequest(
        @Nullable String rules,
        @Nullable String kind,
        @Nullable Integer order,
        @Nullable String difficulty,
        @Nullable String technique,
        @Nullable Boolean symmetric,
        @Schema(hidden = true) @Nullable Object givens) {
    private static final int USUAL_OPEN_ORDER = 10;

    static PracticeRequest of(MultivaluedMap<String, String> query) {
        String order = Objects.requireNonNullElse(query.getFirst("order"), "");
        if (!order.matches("[0-9]{0,4}")) {
            throw Problem.badRequest(Message.of("practice.bad.size"));
        }
        return new PracticeRequest(
                query.getFirst("rules"),
                query.getFirst("kind"),
                order.isEmpty() ? null : Integer.valueOf(order),
                query.getFirst("difficulty"),
                query.getFirst("technique"),
                "true".equals(query.getFirst("symmetric")),
                null);
    }

    /** The query string that asks for this spec. */
    static String queryFor(PuzzleSpec spec) {
        return "kind=" + spec.kind() + "&order=" + spec.order() + "&difficulty=" + spec.difficulty()
                + (spec.technique() == null ? "" : "&technique=" + spec.technique())
                + (spec.symmetry() == Symmetry.NONE ? "" : "&symmetric=true");
    }

    static String queryFor(Level level) {
        return "rules=" + level.rules() + "&order=" + level.gridOrder() + "&difficulty=" + level.difficulty();
    }

    Game game() {
        return Level.gameNamed(rules);
    }

    /** What is asked for, unless it is a plain square. It may not be on the menu. */
    Optional<Level> levelWithClues() {
        if (game().equals(Games.LATIN)) {
            return Optional.empty();
        }
        PuzzleSpec spec = spec();
        if (spec.technique() != null || spec.symmetry() != Symmetry.NONE) {
            throw Problem.badRequest(Message.of("practice.bad.plainOnly"));
        }
        return Optional.of(new Level(spec.kind(), spec.difficulty(), spec.order(), game().name()));
    }

    /** It may not be on the menu. */
    PuzzleSpec spec() {
        if (givens != null) {
            throw Problem.badRequest(Message.of("practice.bad.givens"));
        }
        Technique focus = named(Technique.values(), technique, "technique");
        Kind chosenKind = Objects.requireNonNullElse(named(Kind.values(), kind, "kind"), Kind.LOGIC);
        PuzzleSpec usual = focus == null
                ? new PuzzleSpec(
                        chosenKind, chosenKind == Kind.OPEN ? USUAL_OPEN_ORDER : game().usualOrder(), Difficulty.EASY)
                : PracticeMenu.drillFor(focus);
        Difficulty level = named(Difficulty.values(), difficulty, "difficulty");
        boolean substituted = focus != null && order == null && level == null;
        return new PuzzleSpec(
                        chosenKind, order == null ? usual.order() : order, level == null ? usual.difficulty() : level)
                .requiring(substituted ? usual.technique() : focus)
                .withSymmetry(Boolean.TRUE.equals(symmetric) ? Symmetry.ROTATIONAL : Symmetry.NONE);
    }

    private static <T extends Enum<T>> @Nullable T named(T[] values, @Nullable String name, String field) {
        if (name == null || name.isEmpty()) {
            return null;
        }
        return Choices.find(values, name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> Problem.badRequest(Message.of("practice.bad.choice")
                        .with("field", field)
                        .with("values", Listing.commas(Arrays.asList(values)))));
    }
}
