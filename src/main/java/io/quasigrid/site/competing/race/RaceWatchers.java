package io.quasigrid.site.competing.race;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.smallrye.mutiny.subscription.MultiEmitter;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open event streams on this node, by room, and the limits on their number. */
final class RaceWatchers {
    static final int MAX_ON_A_NODE = 10_000;
    static final int MAX_OF_A_PLAYER = 6;
    static final int MAX_ONLOOKERS = 40;

    private final Map<String, Set<Watcher>> byRoom = new HashMap<>();
    private int count;

    /** Onlookers are counted apart, so that they cannot keep a room's players out. */
    synchronized void requireRoomFor(RaceSnapshot room, long viewerId) {
        if (count >= MAX_ON_A_NODE) {
            throw Problem.unavailable(Message.of("race.tooMany.watchers"));
        }
        boolean plays = room.member(viewerId).isPresent();
        long alike = of(room.id()).stream()
                .filter(other -> plays
                        ? other.viewerId == viewerId
                        : room.member(other.viewerId).isEmpty())
                .count();
        if (alike >= (plays ? MAX_OF_A_PLAYER : MAX_ONLOOKERS)) {
            throw Problem.of(429, plays ? Message.of("race.tooMany.tabs") : Message.of("race.tooMany.onlookers"))
                    .retryAfter(Duration.ofSeconds(10));
        }
    }

    synchronized void add(Watcher watcher) {
        byRoom.computeIfAbsent(watcher.roomId, id -> new HashSet<>()).add(watcher);
        count++;
    }

    synchronized void remove(Watcher watcher) {
        Set<Watcher> room = byRoom.get(watcher.roomId);
        if (room != null && room.remove(watcher)) {
            count--;
            if (room.isEmpty()) {
                byRoom.remove(watcher.roomId);
            }
        }
    }

    synchronized List<Watcher> of(String roomId) {
        return List.copyOf(byRoom.getOrDefault(roomId, Set.of()));
    }

    synchronized List<Watcher> all() {
        return byRoom.values().stream().flatMap(Set::stream).toList();
    }

    synchronized boolean isWatched(String roomId) {
        return byRoom.containsKey(roomId);
    }

    synchronized int count() {
        return count;
    }

    /** One stream. Only the thread of {@link RaceStreams} reads and writes {@code lastSent}. */
    static final class Watcher {
        final String roomId;
        final long viewerId;
        final long endNanos;
        final MultiEmitter<? super String> events;

        @Nullable
        RaceSnapshot lastSent;

        Watcher(String roomId, long viewerId, long endNanos, MultiEmitter<? super String> events) {
            this.roomId = roomId;
            this.viewerId = viewerId;
            this.endNanos = endNanos;
            this.events = events;
        }
    }
}
