package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;

/** A rule over a few cells that is not a house, such as a cage or a sign. Its cells hold symbols up to 9. */
@Internal
public interface Clue extends Region {
    /**
     * Works out what this clue alone allows. It must drop every candidate that no way of meeting the clue uses, because
     * that is what an easy puzzle may ask of a player.
     *
     * @param candidates a bit mask for each cell of the board
     * @param kept receives, for each of {@link #cells} in turn, the mask of its candidates that remain
     */
    void narrow(int[] candidates, int[] kept);
}
