package io.quasigrid.site.pack.book;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A run of like puzzles, which a book opens with a page of its own. */
record BookPart(Message name, List<PrintedPuzzle> puzzles) {
    private static final int MOST_PARTS = 20;

    /** The parts come from the order that the puzzles have now, because an editor may have sorted or imported them. */
    static List<BookPart> of(List<PrintedPuzzle> puzzles) {
        List<Function<PrintedPuzzle, Message>> namings = List.of(
                PrintedPuzzle::name,
                // Open puzzles of one section differ in their measured difficulty.
                puzzle -> puzzle.level().kind() == Kind.OPEN ? puzzle.level().sizeName() : puzzle.name(),
                puzzle -> Message.of("level.name").with("level", puzzle.level().difficulty()),
                puzzle -> puzzle.game().title());
        return namings.stream()
                .map(naming -> runs(puzzles, naming))
                .filter(parts -> parts.size() <= MOST_PARTS
                        && parts.stream().map(BookPart::name).distinct().count() == parts.size())
                .findFirst()
                .orElseGet(() -> List.of(new BookPart(Message.of("book.part").with("part", "puzzles"), puzzles)));
    }

    private static List<BookPart> runs(List<PrintedPuzzle> puzzles, Function<PrintedPuzzle, Message> naming) {
        List<BookPart> parts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= puzzles.size(); end++) {
            Message name = naming.apply(puzzles.get(start));
            if (end == puzzles.size() || !naming.apply(puzzles.get(end)).equals(name)) {
                parts.add(new BookPart(name, puzzles.subList(start, end)));
                start = end;
            }
        }
        return parts;
    }
}
