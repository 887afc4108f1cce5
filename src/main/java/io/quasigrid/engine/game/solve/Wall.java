package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A position with no easy step left, and what the patterns of a game can do there. Not thread-safe. */
@Internal
public final class Wall {
    private final Board board;
    private final List<Repertoire.Entry> patterns;

    /** Every easy deduction from the position is made at once. */
    public Wall(CluedPuzzle position, List<Candidate> crossedOut) {
        board = new Board(position);
        patterns = Repertoire.beyondEasy(position.game());
        crossedOut.forEach(gone -> board.remove(gone.cell(board.order()), Masks.of(gone.symbol())));
        board.propagate();
    }

    /** The first wall of a puzzle at which the technique leaves a single and no easier grade of technique applies. */
    public static Optional<Wall> firstFor(CluedPuzzle puzzle, NamedTechnique technique) {
        Wall wall = new Wall(puzzle, List.of());
        Eliminator eliminator = new Eliminator(wall.board);
        while (wall.patterns.stream()
                .filter(entry -> entry.technique().difficulty().compareTo(technique.difficulty()) < 0)
                .anyMatch(entry -> eliminator.apply(entry.finder()))) {
            wall.board.propagate();
        }
        return wall.easiestUseOf(technique)
                .filter(step -> !wall.singlesWithout(step.removed()).isEmpty())
                .map(step -> wall);
    }

    public Square square() {
        return board.toSquare();
    }

    public List<Candidate> candidates() {
        return Masks.candidates(
                board, Masks.ALL, IntStream.range(0, board.cellCount()).toArray());
    }

    public Optional<Deduction> easiestUseOf(NamedTechnique technique) {
        return patterns.stream()
                .filter(entry -> entry.technique().equals(technique))
                .findFirst()
                .flatMap(entry -> new EasiestUse(board).of(entry, List.of()));
    }

    /** What one use of any pattern up to this difficulty crosses out. */
    public List<Candidate> eliminatedUpTo(Difficulty hardest) {
        Board after = board.copy();
        Eliminator eliminator = new Eliminator(after);
        patterns.stream()
                .filter(entry -> entry.technique().difficulty().compareTo(hardest) <= 0)
                .forEach(entry -> entry.finder().search(board, eliminator));
        return candidates().stream()
                .filter(note -> (after.candidatesAt(note.cell(board.order())) & Masks.of(note.symbol())) == 0)
                .toList();
    }

    /** The naked and hidden singles that these eliminations would leave. */
    public List<Candidate> singlesWithout(List<Candidate> eliminated) {
        Board after = board.copy();
        eliminated.forEach(gone -> after.remove(gone.cell(board.order()), Masks.of(gone.symbol())));
        return candidates().stream()
                .filter(note -> {
                    int cell = note.cell(board.order());
                    int bit = Masks.of(note.symbol());
                    return after.openAt(cell) == bit
                            || board.houses().of(cell).stream()
                                    .anyMatch(house -> (after.hiddenSinglesIn(house) & after.openAt(cell) & bit) != 0);
                })
                .toList();
    }
}
