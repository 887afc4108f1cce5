package io.quasigrid.site.pack.book;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.pack.drawing.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences that describe a set of puzzles, in the publication's language. */
record Blurbs(List<PrintedPuzzle> puzzles, BookStyle style) {
    private static final int MOST_LEVELS = 4;

    /** The games, in the order in which they first appear. */
    List<Game> games() {
        return puzzles.stream().map(PrintedPuzzle::game).distinct().toList();
    }

    String count() {
        return style.text(
                puzzles.stream().allMatch(puzzle -> puzzle.level().isPlain())
                        ? Message.of("book.cover.count").with("count", puzzles.size())
                        : Message.of("pack.list.size").with("count", puzzles.size()));
    }

    /** The levels or, if there are several games, their names. */
    String levels() {
        if (games().size() > 1) {
            return games().stream().map(Game::title).map(style::text).collect(Collectors.joining("  ·  "));
        }
        List<String> labels = puzzles.stream()
                .map(PrintedPuzzle::name)
                .distinct()
                .map(style::text)
                .toList();
        return labels.size() <= MOST_LEVELS
                ? String.join("  ·  ", labels)
                : style.text(Message.of("book.cover.levelRange")
                        .with("first", labels.get(0))
                        .with("last", labels.get(labels.size() - 1)));
    }

    /** Such as "Puzzles 1–4". */
    String range(boolean solved) {
        String part = solved ? "solutions" : "puzzles";
        String first = puzzles.get(0).number();
        return style.text(
                puzzles.size() == 1
                        ? Message.of("book.footer.one").with("part", part).with("number", first)
                        : Message.of("book.footer.range")
                                .with("part", part)
                                .with("first", first)
                                .with("last", puzzles.get(puzzles.size() - 1).number()));
    }

    String rulesOf(Game game) {
        PrintedPuzzle first = puzzles.stream()
                .filter(puzzle -> puzzle.game().equals(game))
                .findFirst()
                .orElseThrow();
        // The plain square's rule has a wording for numbers, which is the usual case on paper.
        boolean plainNumbers = first.level().isPlain() && first.symbols(style.symbols()) == Symbols.NUMBERS;
        return style.text(plainNumbers ? Message.of("book.cover.rule") : game.rules());
    }

    /** The rules of every game, each under its name if there are several. */
    List<String> rules() {
        List<Game> games = games();
        return games.stream()
                .map(game -> games.size() == 1
                        ? rulesOf(game)
                        : style.text(Message.of("book.rules.ofGame")
                                .with("game", game.title())
                                .with("rules", rulesOf(game))))
                .toList();
    }

    /** Which symbols a grid takes, followed by the {@link #promises}. */
    List<String> remarks() {
        List<Message> lines = new ArrayList<>();
        Map<Boolean, List<PrintedPuzzle>> numbered = puzzles.stream()
                .collect(Collectors.partitioningBy(puzzle -> puzzle.symbols(style.symbols()) == Symbols.NUMBERS));
        numbered.getOrDefault(true, List.of()).stream()
                .limit(1)
                .forEach(puzzle -> lines.add(Message.of("book.cover.numbers").with("order", puzzle.order())));
        if (!numbered.getOrDefault(false, List.of()).isEmpty()) {
            lines.add(Message.of("book.rules.key"));
        }
        return Stream.concat(lines.stream().map(style::text), promises().stream())
                .toList();
    }

    /** How many solutions there are, and what the QR codes are for. */
    List<String> promises() {
        List<Message> lines = new ArrayList<>();
        long open = puzzles.stream()
                .filter(puzzle -> puzzle.level().kind() == Kind.OPEN)
                .count();
        if (open < puzzles.size()) {
            lines.add(open == 0 ? Message.of("book.cover.allUnique") : Message.of("book.cover.logicUnique"));
        }
        if (open > 0) {
            lines.add(Message.of("book.cover.open"));
        }
        if (PuzzleTable.hasCodes(style)) {
            lines.add(Message.of("book.rules.qr"));
        }
        return lines.stream().map(style::text).toList();
    }

    /** The puzzle that makes the best picture: one with givens to colour if there is any, of an order near 6. */
    PrintedPuzzle showpiece() {
        return puzzles.stream()
                .min(Comparator.comparing((PrintedPuzzle puzzle) ->
                                puzzle.givens().cellCount() - puzzle.givens().holes() < puzzle.order())
                        .thenComparingInt(puzzle -> Math.abs(puzzle.order() - 6)))
                .orElseThrow();
    }
}
