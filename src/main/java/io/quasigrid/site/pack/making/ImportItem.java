package io.quasigrid.site.pack.making;

import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/**
 * One item of an import: a square to check, or the reason why it has been rejected already.
 *
 * @param source where it came from, such as "set.json, puzzle 3"
 * @param open whether its file calls it an open puzzle, which it then stays even if deduction solves it
 * @param solution one that its file gives, unchecked
 */
public record ImportItem(
        String source,
        @Nullable Square givens,
        boolean open,
        @Nullable Square solution,
        @Nullable String rejection) {
    public static ImportItem of(String source, Square givens) {
        return new ImportItem(source, givens, false, null, null);
    }

    public static ImportItem open(String source, Square givens, @Nullable Square solution) {
        return new ImportItem(source, givens, true, solution, null);
    }

    public static ImportItem rejected(String source, String reason) {
        return new ImportItem(source, null, false, null, reason);
    }
}
