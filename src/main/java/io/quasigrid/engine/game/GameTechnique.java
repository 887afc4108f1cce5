package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A technique that one game adds. Its title and summary are the messages {@code technique.SLUG.title} and {@code
 * technique.SLUG.summary}.
 *
 * @param finder null for the single of a {@link House}, which the solver finds by itself
 * @param lesson the game id of a puzzle whose simplest solve soon uses it; {@code bench/games/lessons} finds such
 */
@Internal
public record GameTechnique(
        String slug,
        Difficulty difficulty,
        int effort,
        @Nullable Finder finder,
        String lesson) implements NamedTechnique {
    @Override
    public Message titleMessage() {
        return Message.of("technique." + slug + ".title");
    }

    @Override
    public Message summaryMessage() {
        return Message.of("technique." + slug + ".summary");
    }

    @Override
    public String toString() {
        return slug;
    }
}
