package io.quasigrid.site.competing.leaderboard;

import java.util.OptionalLong;

/** Says which pack's leaderboard a ranked puzzle counts towards. It is asked within the finishing transaction. */
public interface PackMembership {

    OptionalLong packOf(long puzzleId);
}
