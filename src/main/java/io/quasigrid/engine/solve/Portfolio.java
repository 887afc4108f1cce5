package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import org.jspecify.annotations.Nullable;

/** Which searches run on which board, and how they share a thread. */
final class Portfolio {
    private Portfolio() {}

    static Search forLane(int lane, Candidates candidates, @Nullable Square earlier, long seed) {
        Search local = new Srls(candidates, earlier, SrlsSettings.PUBLISHED, seed);
        if (lane > 0) {
            return local;
        }
        return candidates.order() <= MaskSearch.MAX_ORDER
                ? new Relay(local, 128, () -> exact(candidates, null, seed), moves -> moves / 2)
                : new Relay(local, 200_000, () -> exact(candidates, null, seed), moves -> moves / 1000);
    }

    static Search exact(Candidates candidates, @Nullable Square excluded, long seed) {
        return candidates.order() <= MaskSearch.MAX_ORDER
                ? new MaskSearch(candidates, excluded, seed)
                : new ChocoSearch(candidates, excluded, seed);
    }
}
