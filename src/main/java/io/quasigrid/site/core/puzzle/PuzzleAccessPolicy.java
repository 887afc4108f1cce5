package io.quasigrid.site.core.puzzle;

import io.quasigrid.site.core.player.PlayerPrincipal;
import java.util.Optional;

/** Decides who may play the puzzles of one origin, and until when they are ranked. Each origin has one such bean. */
public interface PuzzleAccessPolicy {

    Origin origin();

    /** Empty if, for this viewer, the puzzle does not exist: a future daily, say, or a draft. */
    Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer);
}
