package io.quasigrid.site.pack.making;

import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import org.jspecify.annotations.Nullable;

/**
 * One item of an import: a square to check, or the reason why it has been rejected already.
 *
 * @param source where it came from, such as "set.json, puzzle 3"
 * @param open whether its file calls it an open puzzle, which it then stays even if deduction solves it
 * @param solution one that its file gives, unchecked
 * @param reading a sentence on how its file was read, or null if a pack's own fields left no room for doubt
 */
public record ImportItem(
        String source,
        @Nullable Square givens,
        boolean open,
        @Nullable Square solution,
        @Nullable String rejection,
        @Nullable String reading) {
    public static ImportItem of(String source, Square givens) {
        return new ImportItem(source, givens, false, null, null, null);
    }

    public static ImportItem open(String source, Square givens, @Nullable Square solution) {
        return new ImportItem(source, givens, true, solution, null, null);
    }

    public static ImportItem rejected(String source, String reason) {
        return new ImportItem(source, null, false, null, reason, null);
    }

    public static ImportItem read(String source, SquareFile file) {
        return new ImportItem(source, file.square(), false, null, null, English.text(file.reading()));
    }

    /** The verdict on this item, which ends with how its file was read. */
    public Rejection rejectedFor(String reason) {
        return new Rejection(source, reading == null ? reason : reason + " " + reading);
    }

    public ImportItem withRejection(String reason) {
        return new ImportItem(source, null, false, null, reason, reading);
    }
}
