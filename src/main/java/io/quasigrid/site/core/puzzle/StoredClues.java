package io.quasigrid.site.core.puzzle;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Games;
import org.jspecify.annotations.Nullable;

/** Converts clues to and from the columns {@code rules} and {@code clues} of the table of puzzles. */
public final class StoredClues {
    /** Thousands of people play the same few puzzles, and reading a Calcudoku lists every filling of every cage. */
    private static final Cache<Key, Clues> RECENT =
            Caffeine.newBuilder().maximumSize(64).executor(Runnable::run).build();

    private record Key(String rules, int order, String json) {}

    private StoredClues() {}

    public static Clues read(String rules, int order, @Nullable String json) {
        return json == null
                ? Clues.none(order)
                : RECENT.get(new Key(rules, order, json), key -> ClueJson.read(Games.named(rules), order, json));
    }

    public static @Nullable String write(Clues clues) {
        return clues.isNone() ? null : ClueJson.write(clues);
    }
}
