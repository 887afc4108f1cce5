package io.quasigrid.engine.format;

import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Game ids of Simon Tatham's puzzles. Unequal without signs is a Latin square, and each other game reads its own. */
final class TathamReader {
    /** An id may follow a label, or be the end of a link to the game's page. */
    private static final Pattern ID = Pattern.compile("(?:https?://[^\\s#]++#|[A-Za-z][A-Za-z ]{0,20}+: *+)?"
            + "(?<order>\\d{1,3}+)(?<options>[a-z][a-z\\d]{0,9}+)?(?<mark>[:#])(?<game>\\S{5,}+)");

    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    private TathamReader() {}

    /** Whether there is an id, and nothing else but titles. */
    static boolean recognises(List<TextLine> lines) {
        return lines.stream()
                        .allMatch(line ->
                                WORD.matcher(line.text()).find() || idIn(line).matches())
                && lines.stream().anyMatch(line -> idIn(line).matches());
    }

    static List<SquareFile> read(List<TextLine> lines, boolean takesClues) {
        return lines.stream()
                .filter(line -> idIn(line).matches())
                .map(line -> read(line, takesClues))
                .toList();
    }

    private static SquareFile read(TextLine line, boolean takesClues) {
        Matcher id = idIn(line);
        if (!id.matches()) {
            throw line.mistake(Message.of("format.tatham.notAnId"));
        }
        String game = id.group("game");
        String options = id.group("options") == null ? "" : id.group("options");
        if (takesClues && id.group("mark").equals(":")) {
            Optional<SquareFile> withClues = readWithClues(line, id.group("order") + options, game);
            if (withClues.isPresent()) {
                return withClues.get();
            }
        }
        refuseOtherGames(line, options, id.group("mark"), game);
        int order = CellText.order(id.group("order"), line.number());
        List<String> cells = Arrays.stream(game.split(",", -1)).toList();
        Row row = new Row(line.number(), game.endsWith(",") ? cells.subList(0, cells.size() - 1) : cells);
        if (row.width() != order * order) {
            throw line.mistake(Message.of("format.tatham.length")
                    .with("order", order)
                    .with("cells", Phrases.cells(order * order))
                    .with("width", Phrases.plain(row.width())));
        }
        return GridSymbols.read(Table.folded(row), Format.GRID, Zero.BLANK);
    }

    private static Optional<SquareFile> readWithClues(TextLine line, String parameters, String description) {
        try {
            return Games.withClues().stream()
                    .flatMap(game -> game.readId(parameters, description).stream())
                    .findFirst()
                    .map(puzzle -> SquareFile.numbered(puzzle.givens(), Format.GRID, 1)
                            .from(Phrases.lines(List.of(new Row(line.number(), List.of()))))
                            .under(puzzle.clues()));
        } catch (ClueException fault) {
            throw line.mistake(fault.fault());
        }
    }

    private static void refuseOtherGames(TextLine line, String options, String mark, String game) {
        if (mark.equals("#")) {
            throw line.mistake(Message.of("format.tatham.seed"));
        }
        if (options.matches("[xjk].*")) {
            throw line.mistake(Message.of("format.tatham.solo"));
        }
        if (options.startsWith("a")) {
            throw line.mistake(Message.of("format.tatham.adjacent"));
        }
        if (game.contains("/")) {
            throw line.mistake(Message.of("format.tatham.towers"));
        }
        if (game.matches("[\\d,]*+[URDL][\\d,URDL]*+")) {
            throw line.mistake(Message.of("format.tatham.signs"));
        }
        if (game.matches("[_a-z\\d]++,[amsd]\\d[amsd\\d]*+")) {
            throw line.mistake(Message.of("format.tatham.keen"));
        }
        if (!game.matches("[\\d,]++")) {
            throw line.mistake(Message.of("format.tatham.otherGame"));
        }
    }

    private static Matcher idIn(TextLine line) {
        return ID.matcher(line.text()
                .strip()
                .replace("\"", "")
                .replace(", ", ",")
                .replace("%2C", ",")
                .replace("%3A", ":")
                .replace("%23", "#"));
    }
}
