package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;

/**
 * A placement that one look at the board forces.
 *
 * @param alongRow whether the line to look along is the cell's row, and not its column
 * @param blanks how many blanks that line has
 * @param recalled how many earlier results it needs
 */
record Single(Candidate move, StepKind kind, boolean alongRow, int blanks, int recalled) {
    /** Above the blanks of all the lines of any path, so that they only break ties in cost. */
    private static final int COST_SCALE = 1024;

    int cost() {
        return kind.weight() + recalled;
    }

    /** Orders singles, and sums of them, by cost, and then by how much there is to look at. */
    int effort() {
        return cost() * COST_SCALE + blanks;
    }
}
