package io.quasigrid.site.pack.files;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.quasigrid.engine.format.LenientJson;
import io.quasigrid.engine.game.Games;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;

/** Reads the puzzles of a JSON pack, list or JSON Lines file one by one, so that a bad one does not stop the rest. */
final class JsonPackReader {
    private static final Pattern START = Pattern.compile("\\s*+(?:(?://|#)[^\n]*+\\s*+){0,9}+(?:\\[\\s*+)?\\{");
    private static final Pattern PACK_FIELD = Pattern.compile("(?i)\\b(?:givens|puzzles)\\b");
    private static final Pattern BARE_GRID = Pattern.compile("\\s*+\\[\\s*+\\[");
    private static final JsonFactory LENIENT = LenientJson.factory(ImportCollector.MAX_PIECE_CHARACTERS);

    private final String name;
    private final JsonParser parser;
    private final ImportCollector collector;
    private int seen;

    private JsonPackReader(String name, JsonParser parser, ImportCollector collector) {
        this.name = name;
        this.parser = parser;
        this.collector = collector;
    }

    /** Returns false, having done nothing, if the text is not JSON made of objects. */
    static boolean read(String name, UploadedText text, ImportCollector collector) throws IOException {
        return START.matcher(text.head()).lookingAt() && readAll(name, text, collector, reader -> reader.readList(""));
    }

    /** Whether {@link #read} would take the text, although it shows no sign of being a pack. */
    static boolean hasNoPackField(UploadedText text) {
        return START.matcher(text.head()).lookingAt()
                && !PACK_FIELD.matcher(text.head()).find();
    }

    /** As {@link #read}, for arrays of rows that follow one another. */
    static boolean readBareGrids(String name, UploadedText text, ImportCollector collector) throws IOException {
        return BARE_GRID.matcher(text.head()).lookingAt()
                && readAll(name, text, collector, reader -> reader.readItem(""));
    }

    private static boolean readAll(
            String name, UploadedText text, ImportCollector collector, IOConsumer<JsonPackReader> readValue)
            throws IOException {
        try (JsonParser parser = LENIENT.createParser(text.open())) {
            new JsonPackReader(name, parser, collector).readEach(readValue, text.isUnicode());
        }
        return true;
    }

    private void readEach(IOConsumer<JsonPackReader> readValue, boolean unicode) throws IOException {
        try {
            while (parser.nextToken() != null) {
                readValue.accept(this);
            }
            if (seen == 0) {
                collector.reject(name, "The file holds no puzzles.");
            }
        } catch (StreamConstraintsException tooLarge) {
            rejectTheRest("a value is far longer or deeper than any puzzle needs");
        } catch (JacksonException malformed) {
            // In Shift JIS and similar encodings, a character's second byte can be a backslash.
            rejectTheRest("the JSON is malformed or cut short" + (unicode ? "" : ", or must be saved as UTF-8"));
        }
    }

    private void rejectTheRest(String fault) {
        collector.reject(
                seen == 0 ? name : name + ", after puzzle " + seen,
                "Line " + parser.currentLocation().getLineNr() + ": " + fault + ", so nothing was read from there on.");
    }

    /** @param packRules the game that the enclosing object names for all its puzzles, or nothing */
    private void readList(String packRules) throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            readItem(packRules);
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readItem(packRules);
        }
    }

    private void readItem(String packRules) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            String grid = valueText();
            collector.readPiece(nextSource(), new ImportCollector.Piece(grid, "", "", packRules, ""));
            return;
        }
        String grid = "";
        int grids = 0;
        String kind = "";
        String solution = "";
        String rules = packRules;
        String clues = "";
        boolean isPack = false;
        int itemsBefore = collector.items().size();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String field = parser.currentName().strip().toLowerCase(Locale.ROOT);
            parser.nextToken();
            switch (field) {
                case "givens" -> {
                    grid = valueText();
                    grids++;
                }
                case "kind" -> kind = valueText();
                case "solution" -> solution = valueText();
                case "clues" -> clues = valueText();
                case "rules" -> {
                    rules = valueText();
                    if (isPack && ImportCollector.namesAGame(rules) && !rules.equalsIgnoreCase(Games.LATIN.name())) {
                        collector.rejectFrom(
                                itemsBefore, "Put the file's \"rules\" before its \"puzzles\", or in each of them.");
                    }
                }
                case "title" -> collector.suggestTitle(valueText());
                case "description" -> collector.suggestDescription(valueText());
                case "puzzles" -> {
                    isPack = true;
                    readList(rules);
                }
                default -> parser.skipChildren();
            }
        }
        if (grids == 1) {
            collector.readPiece(nextSource(), new ImportCollector.Piece(grid, kind, solution, rules, clues));
        } else if (!isPack) {
            collector.reject(nextSource(), grids == 0 ? "It has no \"givens\"." : "It has \"givens\" more than once.");
        }
    }

    /** A string's content, or an array or object as JSON. */
    private String valueText() throws IOException {
        if (parser.currentToken().isScalarValue()) {
            return parser.getValueAsString("");
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = LENIENT.createGenerator(text)) {
            copy.copyCurrentEventExact(parser);
            while (!copy.getOutputContext().inRoot()) {
                parser.nextToken();
                copy.copyCurrentEventExact(parser);
                if (text.getBuffer().length() > ImportCollector.MAX_PIECE_CHARACTERS) {
                    throw new StreamConstraintsException("A value is too long.");
                }
            }
        }
        return text.toString();
    }

    private String nextSource() {
        return name + ", puzzle " + ++seen;
    }
}
