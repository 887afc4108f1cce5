package io.quasigrid.site.pack.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cuts a JSON pack, a list of puzzles or JSON lines into grids, so that a bad one rejects only itself. */
final class JsonList {
    private static final Pattern START = Pattern.compile("\\s*+(?:(?://|#)[^\n]*+\\s*+){0,9}+(?:\\[\\s*+)?\\{");
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build();

    private final String name;
    private final String text;
    private final JsonParser parser;
    private final Intake intake;
    private int seen;

    private JsonList(String name, String text, JsonParser parser, Intake intake) {
        this.name = name;
        this.text = text;
        this.parser = parser;
        this.intake = intake;
    }

    /** Returns false, having done nothing, if the text is not JSON made of objects. */
    static boolean read(String name, String text, Intake intake) {
        if (!START.matcher(text).lookingAt()) {
            return false;
        }
        try (JsonParser parser = LENIENT.createParser(text)) {
            new JsonList(name, text, parser, intake).readAll();
            return true;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private void readAll() {
        try {
            while (parser.nextToken() != null) {
                readList();
            }
            if (seen == 0) {
                intake.reject(name, "The file holds no puzzles.");
            }
        } catch (IOException malformed) {
            intake.reject(
                    seen == 0 ? name : name + ", after puzzle " + seen,
                    "Line " + parser.currentLocation().getLineNr()
                            + ": the JSON is malformed or cut short, so nothing was read from there on.");
        }
    }

    private void readList() throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            readItem();
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readItem();
        }
    }

    private void readItem() throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            String grid = valueText();
            intake.readPiece(nextSource(), grid, "", "");
            return;
        }
        List<String> grids = new ArrayList<>();
        String kind = "";
        String solution = "";
        boolean isPack = false;
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String field = parser.currentName().strip().toLowerCase(Locale.ROOT);
            parser.nextToken();
            switch (field) {
                case "givens" -> grids.add(valueText());
                case "kind" -> kind = valueText();
                case "solution" -> solution = valueText();
                case "title" -> intake.suggestTitle(valueText());
                case "description" -> intake.suggestDescription(valueText());
                case "puzzles" -> {
                    isPack = true;
                    readList();
                }
                default -> parser.skipChildren();
            }
        }
        if (grids.size() == 1) {
            intake.readPiece(nextSource(), grids.get(0), kind, solution);
        } else if (!isPack) {
            intake.reject(
                    nextSource(), grids.isEmpty() ? "It has no \"givens\"." : "It has \"givens\" more than once.");
        }
    }

    /** A string's content, or an array or object as it is written. */
    private String valueText() throws IOException {
        if (parser.currentToken().isScalarValue()) {
            return parser.getValueAsString("");
        }
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren();
        return text.substring(start, (int) parser.currentLocation().getCharOffset());
    }

    private String nextSource() {
        return name + ", puzzle " + ++seen;
    }
}
