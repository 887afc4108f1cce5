package io.quasigrid.engine.game.generate;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * Which logic puzzle of a game to generate. Any spec can be written down, and {@link #refusal} says at once whether it
 * can be made.
 *
 * @param deep whether a puzzle from medium on must have the walls and guess odds of its band
 */
@SupportedApi
public record GameSpec(Game game, int order, Difficulty difficulty, Symmetry symmetry, boolean deep) {
    /** A spec with the game's usual symmetry, which is not deep. */
    public GameSpec(Game game, int order, Difficulty difficulty) {
        this(game, order, difficulty, game.usualSymmetry(), false);
    }

    public GameSpec withSymmetry(Symmetry other) {
        return new GameSpec(game, order, difficulty, other, deep);
    }

    public GameSpec withDeep(boolean other) {
        return new GameSpec(game, order, difficulty, symmetry, other);
    }

    /** Why this puzzle cannot be made, or nothing if it can. */
    public Optional<Message> refusal() {
        List<Integer> orders = game.orders(difficulty).stream()
                .filter(offered ->
                        !hasBand() || DepthBand.of(game, offered, difficulty).isPresent())
                .toList();
        if (orders.contains(order)) {
            return Optional.empty();
        }
        return Optional.of(
                orders.isEmpty()
                        ? Message.of("spec.game.neverDeep").with("game", game.title())
                        : Message.of("spec.game.order")
                                .with("game", game.title())
                                .with("difficulty", difficulty.toString())
                                .with("deep", hasBand() ? "yes" : "no")
                                .with("orders", Listing.or(orders))
                                .with("order", order));
    }

    /** An easy puzzle has no walls, so a deep one is like any other. */
    boolean hasBand() {
        return deep && difficulty != Difficulty.EASY;
    }
}
