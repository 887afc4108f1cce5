package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the clues of one puzzle, apart from its givens. Each game has a subclass, which gives them two forms: houses that
 * hold every symbol once, such as a sudoku's boxes, and {@link Clue}s of any other kind. Instances never change.
 */
@SupportedApi
public abstract class Clues {
    private final Game game;
    private final int order;
    private final Clue[] clues;

    /** For each cell, the clues that it takes part in. Bit i stands for every clue whose index is i modulo 64. */
    private final long[] cluesOfCell;

    @Internal
    protected Clues(Game game, int order, List<? extends Clue> clues) {
        this.game = game;
        this.order = order;
        this.clues = clues.toArray(new Clue[0]);
        cluesOfCell = new long[order * order];
        for (int index = 0; index < this.clues.length; index++) {
            for (int cell : this.clues[index].cells()) {
                cluesOfCell[cell] |= 1L << index;
            }
        }
    }

    /** The clues of a plain Latin square. */
    public static Clues none(int order) {
        return new LatinGame.NoClues(order);
    }

    public final Game game() {
        return game;
    }

    public final int order() {
        return order;
    }

    /** Whether these are a plain square's. */
    public final boolean isNone() {
        return game.equals(Games.LATIN);
    }

    /** The {@code clues} of the JSON form, which {@link Game#readClues} reads. Equal clues give equal JSON. */
    public abstract Map<String, Object> toJson();

    /** What to draw over the grid. */
    public abstract List<Shape> shapes();

    /** The id under which Simon Tatham's puzzles would open these clues with these givens, if they can. */
    @Internal
    protected abstract Optional<String> idWith(Square givens);

    /** The rows, the columns, and any other houses. A game with more houses overrides this. */
    @Internal
    public Houses houses() {
        return Houses.ofLines(order);
    }

    /** The clues that are not houses. */
    @Internal
    public final List<Clue> list() {
        return Arrays.asList(clues);
    }

    /**
     * The first house or clue, beyond the rows and columns, that a board breaks: one with a symbol twice, or one whose
     * cells are all filled and do not meet it.
     */
    @Internal
    public final Optional<Region> firstBroken(Square board) {
        if (isNone()) {
            return Optional.empty();
        }
        int[] symbols = board.toCells();
        return Stream.<Region>concat(houses().beyondLines().stream(), list().stream())
                .filter(region -> region.isBrokenBy(symbols))
                .findFirst();
    }

    /** Whether the square is full, Latin, and meets every clue. */
    public final boolean areMetBy(Square square) {
        return square.order() == order
                && square.isLatin()
                && firstBroken(square).isEmpty();
    }

    final Clue[] array() {
        return clues;
    }

    final long[] cluesOfCell() {
        return cluesOfCell;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Clues that
                && game.equals(that.game)
                && order == that.order
                && toJson().equals(that.toJson());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(game.name(), order, toJson());
    }

    @Override
    public final String toString() {
        return game.name() + " " + toJson();
    }
}
