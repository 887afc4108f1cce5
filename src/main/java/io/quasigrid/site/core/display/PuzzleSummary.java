package io.quasigrid.site.core.display;

import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A puzzle's givens and the evidence for its grade, for editors. The template display/summary draws it. */
public record PuzzleSummary(
        Level level,
        Square givens,
        int effort,
        List<String> techniqueSlugs,
        double holeRatio,
        long srlsIterations,
        @Nullable Integer walls,
        @Nullable Double guessOdds,
        @Nullable Double carefulOdds,
        Clues clues,
        @Nullable Message expectedTime) {
    /** What the board renderer draws. */
    public String picture() {
        return "{\"givens\":" + Arrays.deepToString(givens.toRows()).replace(" ", "") + ",\"clues\":"
                + ClueView.json(clues) + "}";
    }

    public String techniques() {
        return techniqueSlugs.stream()
                .map(slug -> Games.technique(slug)
                        .map(known -> English.text(known.titleMessage()))
                        .orElse(slug))
                .collect(Collectors.joining(", "));
    }
}
