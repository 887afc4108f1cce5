package io.quasigrid.engine.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.text.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the {@code clues} of the JSON form, as the maps, lists, numbers and strings that a game takes. */
@SupportedApi
public final class ClueJson {
    /** The largest puzzle has about 750. */
    private static final int MOST_VALUES = 2_000;

    private ClueJson() {}

    /** The {@code clues} as JSON text. Equal clues give equal text. */
    public static String write(Clues clues) {
        StringBuilder text = new StringBuilder();
        append(text, clues.toJson());
        return text.toString();
    }

    /** @throws ClueException if the text is not the JSON of this game's clues */
    public static Clues read(Game game, int order, String json) {
        try (JsonParser parser = LenientJson.factory(json.length()).createParser(json)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                Map<String, ?> clues = read(parser);
                if (parser.nextToken() == null) {
                    return game.readClues(order, clues);
                }
            }
            throw new ClueException(Message.of("clues.notAnObject"));
        } catch (IOException malformed) {
            throw new ClueException(Message.of("clues.notAnObject"));
        }
    }

    /** Reads the object at whose start the parser stands. A field that is null counts as absent. */
    @Internal
    public static Map<String, ?> read(JsonParser parser) throws IOException {
        return object(parser, new int[] {MOST_VALUES});
    }

    private static Map<String, Object> object(JsonParser parser, int[] valuesLeft) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(name, value(parser, valuesLeft));
            }
        }
        return fields;
    }

    private static Object value(JsonParser parser, int[] valuesLeft) throws IOException {
        if (--valuesLeft[0] < 0) {
            throw new ClueException(Message.of("clues.tooMany").with("most", MOST_VALUES));
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            return object(parser, valuesLeft);
        }
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            String text = parser.getText().strip();
            // Spreadsheets and forms often write a number as a string.
            return parser.currentToken().isNumeric()
                    ? parser.getNumberValue()
                    : text.matches("\\d{1,9}") ? (Object) Integer.valueOf(text) : text;
        }
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser, valuesLeft));
        }
        return items;
    }

    /** A game's strings are its own fixed words, so nothing needs escaping, and no JSON library needs loading. */
    private static void append(StringBuilder text, Object value) {
        String separator = "";
        if (value instanceof Map<?, ?> fields) {
            text.append('{');
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                append(text.append(separator).append('"').append(field.getKey()).append("\":"), field.getValue());
                separator = ",";
            }
            text.append('}');
        } else if (value instanceof List<?> items) {
            text.append('[');
            for (Object item : items) {
                append(text.append(separator), item);
                separator = ",";
            }
            text.append(']');
        } else if (value instanceof String word) {
            text.append('"').append(word).append('"');
        } else {
            text.append(value);
        }
    }
}
