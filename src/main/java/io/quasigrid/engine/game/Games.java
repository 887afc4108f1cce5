package io.quasigrid.engine.game;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The catalogue of games. */
@SupportedApi
public final class Games {
    /** The game with no clues: a plain Latin square. */
    public static final Game LATIN = new LatinGame();

    private Games() {}

    /** The games that have clues, in the order in which to offer them. */
    public static List<Game> withClues() {
        return Provided.GAMES;
    }

    /** The plain square, and then the games with clues. */
    public static List<Game> all() {
        return Stream.concat(Stream.of(LATIN), withClues().stream()).toList();
    }

    /** @throws ClueException if there is no game of that name */
    public static Game named(String name) {
        return find(name)
                .orElseThrow(() -> new ClueException(Message.of("clues.unknownRules")
                        .with("rules", ClueFields.shortened(name))
                        .with("known", Listing.or(all().stream().map(Game::name).toList()))));
    }

    public static Optional<Game> find(String name) {
        return LATIN.name().equals(name)
                ? Optional.of(LATIN)
                : withClues().stream().filter(game -> game.name().equals(name)).findFirst();
    }

    /** The technique of any game that has this slug. */
    public static Optional<NamedTechnique> technique(String slug) {
        return Stream.<NamedTechnique>concat(
                        Arrays.stream(Technique.values()),
                        withClues().stream().flatMap(game -> game.techniques().stream()))
                .filter(technique -> technique.slug().equals(slug))
                .findFirst();
    }

    /** The game that adds this technique. Those that every game has belong to the plain square. */
    public static Game owning(NamedTechnique technique) {
        return withClues().stream()
                .filter(game -> game.techniques().stream().anyMatch(technique::equals))
                .findFirst()
                .orElse(LATIN);
    }

    /** A class of its own, so that a command for plain squares loads no other game. */
    private static final class Provided {
        static final List<Game> GAMES = ServiceLoader.load(Game.class, Game.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
