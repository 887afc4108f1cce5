package io.quasigrid.site.pack.book;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.generate.Rearrangement;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.Symbols;
import java.util.List;

/**
 * A puzzle as a page needs it.
 *
 * @param id its id on the site, where a QR code opens it
 * @param number what is printed above it
 * @param techniques the slugs of those that it needs
 */
public record PrintedPuzzle(
        long id,
        String number,
        Level level,
        Game game,
        Square givens,
        Square solution,
        List<Shape> shapes,
        List<String> techniques) {
    public static PrintedPuzzle of(PackPuzzle puzzle) {
        return new PrintedPuzzle(
                puzzle.id(),
                Integer.toString(puzzle.position()),
                puzzle.level(),
                puzzle.level().game(),
                puzzle.givens(),
                puzzle.solution(),
                puzzle.puzzle().clues().shapes(),
                puzzle.techniques());
    }

    public static PrintedPuzzle of(Puzzle puzzle) {
        return new PrintedPuzzle(
                puzzle.id,
                "1",
                puzzle.level(),
                puzzle.level().game(),
                puzzle.givens,
                puzzle.solution,
                puzzle.clues().shapes(),
                List.of(puzzle.techniques));
    }

    public Figure figure(Symbols wanted, boolean solved) {
        return new Figure(givens, solved ? solution : givens, shapes, symbols(wanted));
    }

    Symbols symbols(Symbols wanted) {
        return wanted.orNumbersFor(game, order());
    }

    int order() {
        return givens.order();
    }

    Message name() {
        return level.name();
    }

    PrintedPuzzle numbered(String other) {
        return new PrintedPuzzle(id, other, level, game, givens, solution, shapes, techniques);
    }

    PrintedPuzzle moved(Rearrangement move, List<Shape> movedShapes) {
        return new PrintedPuzzle(
                id, number, level, game, move.applyTo(givens), move.applyTo(solution), movedShapes, techniques);
    }
}
