package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.List;

/** Whether a square can be completed. A spent budget is {@link Unknown}, never {@link Impossible}. */
@SupportedApi
public sealed interface Answer {
    /** Local-search moves plus exact-search nodes, over all threads. */
    long iterations();

    /** The word for this answer in JSON and in reports. */
    default String status() {
        if (this instanceof Completed) {
            return "completed";
        }
        return this instanceof Impossible ? "impossible" : "unknown";
    }

    /** A completion that an independent check accepted. */
    record Completed(Square square, long iterations) implements Answer {}

    record Impossible(Proof proof, long iterations) implements Answer {
        public String reason() {
            return proof.describe(Integer::toString);
        }

        /** The cells that the reason speaks of; none after an exhausted search. */
        public List<Integer> cells() {
            return proof.cells();
        }
    }

    record Unknown(long iterations) implements Answer {}
}
