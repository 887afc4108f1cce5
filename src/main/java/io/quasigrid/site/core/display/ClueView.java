package io.quasigrid.site.core.display;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Region;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A puzzle's clues as the page draws, speaks and checks them, in the language of the request. Lengths are in cells from
 * the top left corner, and cells count row by row from 0.
 *
 * @param clues the JSON form, from which the game's own script finds broken clues
 * @param houses the cells of each box or other house beyond the rows and columns
 * @param spoken for each cell, what a screen reader says of its clues
 */
public record ClueView(
        String rules,
        Map<String, Object> clues,
        boolean numbersOnly,
        List<Shape.Border> borders,
        List<Shape.Glyph> glyphs,
        List<Shape.Label> labels,
        List<List<Integer>> houses,
        List<String> spoken) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Null for a plain square. */
    public static @Nullable ClueView of(Clues clues) {
        if (clues.isNone()) {
            return null;
        }
        List<Shape> shapes = clues.shapes();
        List<List<Message>> byCell = Stream.<List<Message>>generate(ArrayList::new)
                .limit((long) clues.order() * clues.order())
                .toList();
        Stream.<Region>concat(clues.houses().beyondLines().stream(), clues.list().stream())
                .forEach(region -> Arrays.stream(region.cells())
                        .forEach(cell -> byCell.get(cell).add(region.spoken(cell))));
        Language language = Language.current();
        return new ClueView(
                clues.game().name(),
                clues.toJson(),
                clues.game().needsNumbers(),
                shapes.stream()
                        .filter(Shape.Border.class::isInstance)
                        .map(Shape.Border.class::cast)
                        .toList(),
                shapes.stream()
                        .filter(Shape.Glyph.class::isInstance)
                        .map(Shape.Glyph.class::cast)
                        .toList(),
                shapes.stream()
                        .filter(Shape.Label.class::isInstance)
                        .map(Shape.Label.class::cast)
                        .toList(),
                clues.houses().beyondLines().stream()
                        .map(house -> Arrays.stream(house.cells()).boxed().toList())
                        .toList(),
                byCell.stream()
                        .map(phrases -> phrases.stream().map(language::text).collect(Collectors.joining(", ")))
                        .toList());
    }

    /** For an attribute of a page. It is "null" for a plain square. */
    public static String json(Clues clues) {
        return JSON.valueToTree(of(clues)).toString();
    }
}
