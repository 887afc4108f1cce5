package io.quasigrid.site.puzzle;

import io.quasigrid.site.player.PlayerPrincipal;
import java.util.Optional;

/** The feature that owns the puzzles of one origin. There is one such bean for each. */
public interface PuzzleAccessPolicy {

    Origin origin();

    /** Empty if, for this viewer, the puzzle does not exist: a future daily, say, or a draft. */
    Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer);
}
