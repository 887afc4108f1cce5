package io.quasigrid.site.pack.making;

import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.StoredClues;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One item of an import: a puzzle to check, or the reason why it has been rejected already.
 *
 * @param source where it came from, such as "set.json, puzzle 3"
 * @param clues as {@link StoredClues} writes them, because ten thousand would not fit in memory as objects
 * @param open whether its file calls it an open puzzle, which it then stays even if deduction solves it
 * @param solution one that its file gives, unchecked
 * @param reading a sentence on how its file was read, or null if a pack's own fields left no room for doubt
 */
public record ImportItem(
        String source,
        @Nullable Square givens,
        String rules,
        @Nullable String clues,
        boolean open,
        @Nullable Square solution,
        @Nullable String rejection,
        @Nullable String reading) {
    private static final String PLAIN = Games.LATIN.name();

    public static ImportItem of(String source, CluedPuzzle puzzle, @Nullable String reading) {
        return new ImportItem(
                source,
                puzzle.givens(),
                puzzle.game().name(),
                StoredClues.write(puzzle.clues()),
                false,
                null,
                null,
                reading);
    }

    public static ImportItem open(String source, Square givens, @Nullable Square solution) {
        return new ImportItem(source, givens, PLAIN, null, true, solution, null, null);
    }

    public static ImportItem rejected(String source, String reason) {
        return new ImportItem(source, null, PLAIN, null, false, null, reason, null);
    }

    public static ImportItem read(String source, SquareFile file) {
        return of(source, file.puzzle(), English.text(file.reading()));
    }

    /**
     * Verifies and grades the item, which must have givens.
     *
     * @throws UnmakeableException with the reason why it is no puzzle
     */
    public MeasuredPuzzle measure() {
        Square square = Objects.requireNonNull(givens);
        if (clues == null) {
            return MeasuredPuzzle.of(open ? gradeOpen(square) : Grader.grade(square));
        }
        if (square.holes() == 0) {
            throw new UnmakeableException("The puzzle has no empty cell.");
        }
        return MeasuredPuzzle.of(new CluedPuzzle(square, ClueJson.read(Games.named(rules), square.order(), clues)))
                .orElseThrow(() -> new UnmakeableException(
                        "No technique solves this puzzle: it has no solution, has several, or needs a guess."));
    }

    /** The verdict on this item, which ends with how its file was read. */
    public Rejection rejectedFor(String reason) {
        return new Rejection(source, reading == null ? reason : reason + " " + reading);
    }

    public ImportItem withRejection(String reason) {
        return new ImportItem(source, null, PLAIN, null, false, null, reason, reading);
    }

    /** Keeps the file's solution if it is valid, so that an exported pack imports unchanged. */
    private GradedPuzzle gradeOpen(Square square) {
        GradedPuzzle graded = Grader.gradeAsOpen(square);
        return solution != null && solution.completes(square)
                ? new GradedPuzzle(Kind.OPEN, square, solution, graded.grade())
                : graded;
    }
}
