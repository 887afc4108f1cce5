package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A square as it was read.
 *
 * @param symbols the input's own spelling of symbols 1 to the order
 * @param markedCells the cells that the input asks for, such as blanks written "?". Like any other way of writing a
 *     blank, they play no part in equality.
 * @param origin the part of the input that the square came from, which plays none either
 * @param clues none, unless {@link SquareReader#readPuzzles} read a puzzle of another game
 */
@SupportedApi
public record SquareFile(
        Square square, Format format, List<String> symbols, List<Integer> markedCells, Message origin, Clues clues) {
    public SquareFile {
        symbols = List.copyOf(symbols);
        markedCells = List.copyOf(markedCells);
    }

    public SquareFile(Square square, Format format, List<String> symbols) {
        this(square, format, symbols, List.of(), Message.of("format.origin.file"), Clues.none(square.order()));
    }

    public CluedPuzzle puzzle() {
        return new CluedPuzzle(square, clues);
    }

    public String symbol(int symbol) {
        return symbols.get(symbol - 1);
    }

    /** A sentence for users that says how the input was read: the order, the place and the number of givens. */
    public Message reading() {
        return Message.of("format.reading")
                .with("order", square.order())
                .with("origin", origin)
                .with("givens", square.cellCount() - square.holes());
    }

    /** Another square of the same order, such as the completion, in the same format and symbols. */
    public SquareFile with(Square other) {
        return new SquareFile(other, format, symbols, List.of(), origin, clues);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SquareFile file
                && square.equals(file.square)
                && format == file.format
                && symbols.equals(file.symbols)
                && clues.equals(file.clues);
    }

    @Override
    public int hashCode() {
        return Objects.hash(square, format, symbols, clues);
    }

    SquareFile marking(List<Integer> cells) {
        return new SquareFile(square, format, symbols, cells, origin, clues);
    }

    SquareFile from(Message place) {
        return new SquareFile(square, format, symbols, markedCells, place, clues);
    }

    /** The same square as the givens of a game. The clues come from {@code json}, as {@link Game#readClues} says. */
    SquareFile under(Game game, Map<String, ?> json) {
        if (game.needsNumbers() && !symbols.equals(numbered(square, format, 1).symbols)) {
            throw new ClueException(
                    Message.of("clues.needsNumbers").with("game", game.title()).with("order", square.order()));
        }
        return under(game.readClues(square.order(), json));
    }

    SquareFile under(Clues others) {
        return new SquareFile(square, format, symbols, markedCells, origin, others);
    }

    static SquareFile numbered(Square square, Format format, int first) {
        return new SquareFile(
                square,
                format,
                IntStream.range(first, first + square.order())
                        .mapToObj(Integer::toString)
                        .toList());
    }
}
