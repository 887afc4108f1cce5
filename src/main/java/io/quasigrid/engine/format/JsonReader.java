package io.quasigrid.engine.format;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An array of rows, an object with {@code givens}, a list of such objects under {@code puzzles}, or JSON lines. */
final class JsonReader {
    private static final Pattern START =
            Pattern.compile("\\s*+(?:(?://|#)[^\n]*+\\s*+){0,9}+(?:\\{|\\[\\s*+[\\[\\]{/])");

    private final JsonParser parser;
    private final Zero zero;
    private final boolean takesClues;
    private final List<SquareFile> squares = new ArrayList<>();

    private JsonReader(JsonParser parser, Zero zero, boolean takesClues) {
        this.takesClues = takesClues;
        this.parser = parser;
        this.zero = zero;
    }

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static List<SquareFile> read(String text, Zero zero, boolean takesClues) {
        try (JsonParser parser = Parsers.LENIENT.createParser(text)) {
            return new JsonReader(parser, zero, takesClues).readAll();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private List<SquareFile> readAll() throws IOException {
        try {
            while (parser.nextToken() != null) {
                readValue();
            }
            return squares;
        } catch (JacksonException malformed) {
            // Jackson's first clause names the fault; the rest is about its own settings.
            String fault = malformed.getOriginalMessage().split(":| \\(", 2)[0].replaceAll("\\p{C}", "?");
            throw FormatException.at(
                    parser.currentLocation().getLineNr(),
                    Message.of("format.json.malformed")
                            .with("detail", fault.substring(0, Math.min(fault.length(), 60))));
        }
    }

    private void readValue() throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            readObject();
        } else if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw mistake(Message.of("format.json.notASquare"));
        } else if (parser.nextToken() == JsonToken.START_OBJECT) {
            do {
                readValue();
            } while (parser.nextToken() != JsonToken.END_ARRAY);
        } else {
            readRows();
        }
    }

    private void readObject() throws IOException {
        int line = line();
        int before = squares.size();
        int row = 0;
        int col = 0;
        String rules = null;
        Map<String, ?> clues = Map.of();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName().strip();
            parser.nextToken();
            if (name.equalsIgnoreCase("givens") || name.equalsIgnoreCase("puzzles")) {
                readValue();
            } else if (name.equalsIgnoreCase("rules")
                    && parser.getText().strip().matches("[\\w-]++")
                    && parser.hasToken(JsonToken.VALUE_STRING)) {
                // Other programs' files may have a sentence under this name, which is no game's.
                rules = parser.getText().strip().toLowerCase(Locale.ROOT);
            } else if (name.equalsIgnoreCase("clues") && parser.hasToken(JsonToken.START_OBJECT)) {
                clues = readClues(line);
            } else if (name.equals("row") && parser.currentToken().isScalarValue()) {
                row = CellText.number(parser.getText()).orElse(0);
            } else if (name.equals("col") && parser.currentToken().isScalarValue()) {
                col = CellText.number(parser.getText()).orElse(0);
            } else {
                parser.skipChildren();
            }
        }
        if (squares.size() == before) {
            throw FormatException.at(line, Message.of("format.json.noGivens"));
        }
        if (rules != null || !clues.isEmpty()) {
            applyRules(line, squares.subList(before, squares.size()), rules, clues);
        }
        // A question names its cell beside its givens.
        int order = squares.get(before).square().order();
        if (squares.size() == before + 1 && row >= 1 && row <= order && col >= 1 && col <= order) {
            squares.set(before, squares.get(before).marking(List.of((row - 1) * order + col - 1)));
        }
    }

    private Map<String, ?> readClues(int line) throws IOException {
        try {
            return ClueJson.read(parser);
        } catch (ClueException fault) {
            throw FormatException.at(line, fault.fault());
        }
    }

    private void applyRules(int line, List<SquareFile> files, @Nullable String rules, Map<String, ?> clues) {
        if (rules == null) {
            throw FormatException.at(line, Message.of("clues.noRules"));
        }
        try {
            Game game = Games.named(rules);
            if (!takesClues && !game.equals(Games.LATIN)) {
                throw FormatException.at(line, Message.of("clues.notPlain").with("game", game.title()));
            }
            files.replaceAll(file -> file.clues().isNone() ? file.under(game, clues) : file);
        } catch (ClueException fault) {
            throw FormatException.at(line, fault.fault());
        }
    }

    /** The parser must be at the start of the first row. */
    private void readRows() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (; !parser.hasToken(JsonToken.END_ARRAY); parser.nextToken()) {
            requireRoom(rows.size());
            rows.add(readRow());
        }
        if (rows.isEmpty()) {
            throw mistake(Message.of("format.json.noRows"));
        }
        Row.requireSquare(rows);
        if (squares.size() == SquareReader.MAX_SQUARES) {
            throw mistake(Message.of("format.json.tooMany").with("most", Phrases.plain(SquareReader.MAX_SQUARES)));
        }
        // In JSON 0 is the blank, unless -1 shows that the rows came from a file that counts from 0.
        boolean usual = zero == Zero.DETECT
                && rows.stream().flatMap(row -> row.cells().stream()).noneMatch(cell -> CellText.isNumber(cell, -1));
        squares.add(GridSymbols.read(new Table(rows), Format.JSON, usual ? Zero.BLANK : zero));
    }

    private Row readRow() throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw mistake(Message.of("format.json.badRow"));
        }
        int line = line();
        List<String> cells = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.currentToken().isScalarValue()) {
                throw mistake(Message.of("format.json.badCell"));
            }
            requireRoom(cells.size());
            cells.add(parser.getText().strip());
        }
        return new Row(line, cells);
    }

    private void requireRoom(int count) {
        if (count == Square.MAX_ORDER) {
            throw mistake(Message.of("format.json.tooLarge").with("most", Square.MAX_ORDER));
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private FormatException mistake(Message fault) {
        return FormatException.at(line(), fault);
    }

    /** A class of its own, so that a text that is not JSON does not load Jackson. */
    private static final class Parsers {
        static final JsonFactory LENIENT = LenientJson.factory(StreamReadConstraints.DEFAULT_MAX_STRING_LEN)
                .rebuild()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
    }
}
