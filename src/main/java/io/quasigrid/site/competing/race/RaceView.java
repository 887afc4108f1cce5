package io.quasigrid.site.competing.race;

import io.quasigrid.site.core.player.PlayerPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A room as one viewer sees it. It holds no symbol, and nothing that tells a right entry from a wrong one. */
record RaceView(
        String id,
        String url,
        String state,
        String rules,
        String kind,
        int order,
        String difficulty,
        int round,
        @Nullable Long millisToStart,
        @Nullable Long puzzleId,
        @Nullable Integer holes,
        List<Standing> players) {

    private static final Comparator<RaceSnapshot.Entrant> LEADER_FIRST = Comparator.comparing(
                    RaceSnapshot.Entrant::place, Comparator.nullsLast(Comparator.<Integer>naturalOrder()))
            .thenComparingInt(player -> -player.filled());

    static String urlOf(String roomId) {
        return "/races/" + roomId;
    }

    static RaceView of(RaceSnapshot room, long viewerId, Instant now) {
        long hostId = room.host().map(RaceSnapshot.Entrant::playerId).orElse(PlayerPrincipal.STRANGER);
        boolean released = room.state().showsPuzzle();
        Instant startsAt = room.startsAt();
        return new RaceView(
                room.id(),
                urlOf(room.id()),
                room.state().toString(),
                room.level().rules(),
                room.level().kind().toString(),
                room.level().gridOrder(),
                room.level().difficulty().toString(),
                room.round(),
                released || startsAt == null
                        ? null
                        : Math.max(0, Duration.between(now, startsAt).toMillis()),
                released ? room.puzzleId() : null,
                released ? room.holes() : null,
                room.players().stream()
                        .sorted(LEADER_FIRST)
                        .map(player -> new Standing(
                                player.name(),
                                player.hasLeft() ? null : player.seat(),
                                player.filled(),
                                player.place(),
                                player.millis(),
                                player.score(),
                                player.playerId() == viewerId && !player.hasLeft(),
                                player.playerId() == hostId,
                                player.away() || player.hasLeft()))
                        .toList());
    }

    record Standing(
            String name,
            @Nullable Integer seat,
            int filled,
            @Nullable Integer rank,
            @Nullable Long millis,
            int score,
            boolean you,
            boolean host,
            boolean away) {}
}
