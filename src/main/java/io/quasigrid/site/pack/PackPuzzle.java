package io.quasigrid.site.pack;

import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.display.Level;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A puzzle at its place in a pack. It holds the solution, so never send it to a player as it is. */
public record PackPuzzle(
        long id,
        int position,
        int madeAt,
        Kind kind,
        Difficulty difficulty,
        Square givens,
        Square solution,
        int effort,
        List<String> techniques,
        double holeRatio,
        long srlsIterations,
        boolean estimated,
        int graderVersion,
        @Nullable Integer walls,
        @Nullable Double guessOdds,
        @Nullable Double carefulOdds,
        String rules,
        @Nullable String clues,
        @Nullable Integer seconds) {

    public int order() {
        return givens.order();
    }

    public Level level() {
        return new Level(kind, difficulty, order(), rules);
    }

    /** This reads the clues anew, so that a large export does not push the dailies' out of their cache. */
    public CluedPuzzle puzzle() {
        return clues == null
                ? CluedPuzzle.plain(givens)
                : new CluedPuzzle(givens, ClueJson.read(Games.named(rules), order(), clues));
    }
}
