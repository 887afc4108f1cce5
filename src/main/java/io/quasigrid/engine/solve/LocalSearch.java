package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;

/** A search that improves a square step by step. It cannot prove that there is no completion. */
interface LocalSearch extends Search {
    /** How far the square is from a completion; 0 once it is one. */
    int conflicts();

    /** A recent square that is about as close to a completion as any so far. */
    default Square bestSquare() {
        return square();
    }
}
