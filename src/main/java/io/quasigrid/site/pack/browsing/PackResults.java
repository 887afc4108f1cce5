package io.quasigrid.site.pack.browsing;

import io.quasigrid.site.competing.leaderboard.PackMembership;
import jakarta.inject.Singleton;
import java.util.OptionalLong;
import org.jdbi.v3.core.Jdbi;

/** Tells the leaderboards which pack a solve counts towards. */
@Singleton
final class PackResults implements PackMembership {
    private final Jdbi jdbi;

    PackResults(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Override
    public OptionalLong packOf(long puzzleId) {
        return jdbi.withHandle(sql -> sql.select("SELECT pack_id FROM pack_puzzle WHERE puzzle_id = ?", puzzleId)
                .mapTo(long.class)
                .findOne()
                .map(OptionalLong::of)
                .orElse(OptionalLong.empty()));
    }
}
