package io.quasigrid.engine.solve;

/** A search that mends a flawed square, and so is never exhausted. */
interface LocalSearch extends Search {
    /** How far the square is from a completion; 0 once it is one. */
    int conflicts();
}
