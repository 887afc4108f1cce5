package io.quasigrid.site.competing.race;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quasigrid.platform.database.ChannelListener;
import io.quasigrid.platform.database.DatabaseAddress;
import io.quasigrid.site.competing.race.RaceWatchers.Watcher;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Sends rooms to this node's watchers. One thread reads the rooms that have changed, and writes to all their streams
 * without blocking. Every event is the whole room, so one that is lost or skipped does no harm.
 */
@Singleton
final class RaceStreams {
    /** Keeps proxies from closing a quiet stream, shows who is away, and makes up for a node that died before its NOTIFY. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private static final Duration BATCH_DELAY = Duration.ofMillis(5);
    private static final Duration COUNTDOWN_CHECK = Duration.ofSeconds(1);

    private final RaceWatchers watchers = new RaceWatchers();
    private final ScheduledExecutorService thread = Batcher.newThread("race-streams");
    private final Batcher<String> stale = new Batcher<>(thread, BATCH_DELAY, this::send);
    private final Set<String> countingDown = new HashSet<>();
    private final ChannelListener listener;
    private final RaceSnapshots snapshots;
    private final RacePresence presence;
    private final ObjectMapper json;
    private final Clock clock;
    private volatile boolean stopping;

    RaceStreams(
            DatabaseAddress database,
            RaceSnapshots snapshots,
            RacePresence presence,
            ObjectMapper json,
            Clock clock,
            MeterRegistry meters) {
        this.snapshots = snapshots;
        this.presence = presence;
        this.json = json;
        this.clock = clock;
        listener = new ChannelListener(database, RaceNotifier.CHANNEL, this::refresh, this::refreshAll);
        meters.gauge("quasigrid.race.watchers", watchers, RaceWatchers::count);
        long period = HEARTBEAT.toMillis();
        var unused = thread.scheduleWithFixedDelay(
                () -> Batcher.runLogged(this::beat), period, period, TimeUnit.MILLISECONDS);
    }

    /** The room now and at every change. The stream ends with the first event after {@code length}. */
    Multi<String> open(RaceSnapshot room, long viewerId, Duration length) {
        watchers.requireRoomFor(room, viewerId);
        listener.start();
        long endNanos = System.nanoTime() + length.toNanos();
        // For a client that has stopped reading, only the latest event is kept.
        return Multi.createFrom()
                .<String>emitter(
                        events -> {
                            Watcher watcher = new Watcher(room.id(), viewerId, endNanos, events);
                            watchers.add(watcher);
                            events.onTermination(() -> watchers.remove(watcher));
                            if (stopping || events.isCancelled()) {
                                end(watcher);
                            }
                            refresh(room.id());
                        },
                        BackPressureStrategy.LATEST);
    }

    /** Quarkus waits for open requests before it stops, and a stream would keep it waiting. Browsers then reconnect. */
    void endAll(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
        watchers.all().forEach(this::end);
    }

    @PreDestroy
    void stop() {
        listener.close();
        thread.shutdownNow();
    }

    private void refresh(String roomId) {
        if (watchers.isWatched(roomId)) {
            stale.add(roomId);
        }
    }

    private void refreshAll() {
        watchers.all().forEach(watcher -> stale.add(watcher.roomId));
    }

    private void beat() {
        List<Watcher> all = watchers.all();
        if (!all.isEmpty()) {
            all.forEach(watcher -> watcher.lastSent = null);
            refreshAll();
            presence.touch(all.stream()
                    .map(watcher -> new RacePresence.Visit(watcher.roomId, watcher.viewerId))
                    .toList());
        }
    }

    private void send(Set<String> roomIds) {
        // Listed before the read, so that a new watcher never gets the room as it was before they came.
        Map<String, List<Watcher>> audiences = roomIds.stream().collect(Collectors.toMap(id -> id, watchers::of));
        Map<String, RaceSnapshot> rooms = snapshots.of(roomIds);
        audiences.forEach((id, audience) -> {
            RaceSnapshot room = rooms.get(id);
            if (room == null) {
                audience.forEach(this::end);
            } else {
                audience.forEach(watcher -> sendIfChanged(room, watcher));
                awaitStart(room);
            }
        });
    }

    private void sendIfChanged(RaceSnapshot room, Watcher watcher) {
        if (room.equals(watcher.lastSent)) {
            return;
        }
        watcher.lastSent = room;
        try {
            watcher.events.emit(json.writeValueAsString(RaceView.of(room, watcher.viewerId, clock.instant())));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        if (System.nanoTime() - watcher.endNanos >= 0) {
            end(watcher);
        }
    }

    /** No row changes when a countdown ends, so each node looks again by itself. */
    private void awaitStart(RaceSnapshot room) {
        if (room.state() == RaceState.COUNTDOWN && countingDown.add(room.id())) {
            long left = Duration.between(clock.instant(), room.startsAt()).toMillis();
            var unused = thread.schedule(
                    () -> {
                        countingDown.remove(room.id());
                        refresh(room.id());
                    },
                    Math.min(left, COUNTDOWN_CHECK.toMillis()),
                    TimeUnit.MILLISECONDS);
        }
    }

    private void end(Watcher watcher) {
        watchers.remove(watcher);
        watcher.events.complete();
    }
}
