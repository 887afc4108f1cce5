package io.quasigrid.site.core.display;

import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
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
        @Nullable Double carefulOdds) {

    /** What the board renderer draws. */
    public String picture() {
        return "{\"givens\":" + Arrays.deepToString(givens.toRows()).replace(" ", "") + "}";
    }

    public String techniques() {
        return techniqueSlugs.stream()
                .map(slug -> Technique.ofSlug(slug).map(Technique::title).orElse(slug))
                .collect(Collectors.joining(", "));
    }
}
