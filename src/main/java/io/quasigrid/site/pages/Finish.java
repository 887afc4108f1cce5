package io.quasigrid.site.pages;

import io.quasigrid.engine.text.Message;
import io.quasigrid.site.competing.leaderboard.RankedSolves.RankedSolve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the play page says of a solve, beyond its time.
 *
 * @param filledCells the cells that the player filled, counted row by row from 0, in the order of their last entries
 * @param ranked null for an unranked solve
 * @param today null unless the puzzle is a daily
 */
record Finish(
        long puzzleId,
        List<Integer> filledCells,
        @Nullable Message comparison,
        List<Message> milestones,
        @Nullable RankedSolve ranked,
        @Nullable PlayersDay today) {}
