package io.quasigrid.site.competing.race;

import io.quasigrid.site.core.display.Level;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A room as it stood when it was read. Two are equal unless something that watchers see has changed.
 *
 * @param puzzleId secret during the countdown
 * @param players in the order of joining
 */
record RaceSnapshot(
        String id,
        RaceState state,
        Level level,
        int round,
        @Nullable Long puzzleId,
        int holes,
        @Nullable Instant startsAt,
        List<Entrant> players) {

    /** The longest-standing player who is not away or, if all are, the longest-standing. So a host who returns hosts again. */
    Optional<Entrant> host() {
        return players.stream().filter(player -> !player.hasLeft()).min(Comparator.comparing(Entrant::away));
    }

    boolean isHostedBy(long playerId) {
        return host().filter(host -> host.playerId() == playerId).isPresent();
    }

    /** Empty for an onlooker, and for a player who has left. */
    Optional<Entrant> member(long playerId) {
        return players.stream()
                .filter(player -> player.playerId() == playerId && !player.hasLeft())
                .findFirst();
    }

    /**
     * A round counts as finished while someone has solved it and all who have not are away. This is never stored, so a
     * player who only lost their signal can still take a place, if they come back before the rematch.
     */
    RaceSnapshot finishedIfOnlyAbsenteesRemain() {
        boolean over = state == RaceState.RUNNING
                && players.stream().anyMatch(player -> player.place() != null)
                && players.stream().allMatch(player -> player.place() != null || player.away());
        return over ? new RaceSnapshot(id, RaceState.FINISHED, level, round, puzzleId, holes, startsAt, players) : this;
    }

    boolean isFull() {
        return players.stream().filter(player -> !player.hasLeft()).count() >= RaceRoom.MAX_PLAYERS;
    }

    /** A player who has left is listed only while they have a place in the latest round. */
    record Entrant(
            long playerId,
            int seat,
            String name,
            boolean away,
            boolean hasLeft,
            int filled,
            int score,
            @Nullable Integer place,
            @Nullable Long millis) {}
}
