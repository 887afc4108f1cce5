package io.quasigrid.site.competing.leaderboard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The players whom a leaderboard ranks: everyone, or one group.
 *
 * @param path the address under which this audience's boards are served
 * @param members null for everyone who is listed; otherwise these players, even those hidden from the public boards
 */
public record Audience(String path, @Nullable List<Long> members) {
    static final Audience EVERYONE = new Audience("/leaderboards", null);
}
