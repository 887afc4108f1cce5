package io.quasigrid.site.competing.race;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Secrets;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** What players do to a room. Each change locks the room's row, and tells the watchers after its commit. */
@Singleton
final class Races {
    private static final int MAX_ORDER = PuzzleSpec.MAX_LOGIC_ORDER;
    private static final Limit ROOMS = new Limit(Message.of("race.tooMany.rooms"), 60, Duration.ofHours(1));
    private static final Limit ROUNDS = new Limit(Message.of("race.tooMany.rounds"), 200, Duration.ofMinutes(10));
    private static final Limit JOINS = new Limit(Message.of("race.tooMany.joins"), 300, Duration.ofMinutes(1));

    private final ConcurrencyLimiter generators = new ConcurrencyLimiter(
            Runtime.getRuntime().availableProcessors(), 100, Duration.ofSeconds(10), Message.of("race.tooMany.starts"));

    private final RaceSnapshots snapshots;
    private final RacePresence presence;
    private final RaceNotifier notifier;
    private final RaceResults results;
    private final Puzzles puzzles;
    private final Guests guests;
    private final Viewer viewer;
    private final RateLimits limits;
    private final Jdbi jdbi;
    private final Clock clock;

    Races(
            RaceSnapshots snapshots,
            RacePresence presence,
            RaceNotifier notifier,
            RaceResults results,
            Puzzles puzzles,
            Guests guests,
            Viewer viewer,
            RateLimits limits,
            Jdbi jdbi,
            Clock clock) {
        this.snapshots = snapshots;
        this.presence = presence;
        this.notifier = notifier;
        this.results = results;
        this.puzzles = puzzles;
        this.guests = guests;
        this.viewer = viewer;
        this.limits = limits;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    RaceView create(Level level, @Nullable String typedName) {
        int least = level.kind() == Kind.OPEN ? PuzzleSpec.MIN_OPEN_ORDER : PuzzleSpec.MIN_LOGIC_ORDER;
        if (level.isPlain() && (level.gridOrder() < least || level.gridOrder() > MAX_ORDER)) {
            throw Problem.badRequest(Message.of("race.badSize")
                    .with("least", least)
                    .with("most", MAX_ORDER)
                    .with("size", Integer.toString(level.gridOrder())));
        }
        List<Message> refusal = level.refusal();
        if (!refusal.isEmpty()) {
            throw Problem.badRequest(Language.current().paragraph(refusal));
        }
        String nickname = nicknameOf(typedName);
        limits.perAddress(ROOMS);
        long playerId = guests.currentOrNew().id();
        String id = Secrets.newToken();
        QuarkusTransaction.requiringNew().run(() -> {
            RaceRoom room = new RaceRoom();
            room.id = id;
            room.rules = level.rules();
            room.kind = level.kind();
            room.gridOrder = level.gridOrder();
            room.difficulty = level.difficulty();
            room.renew(clock.instant());
            room.persistAndFlush();
            seat(room, playerId, nickname);
        });
        return view(id, playerId);
    }

    /** Reads the room, and counts a viewer who plays in it as present. */
    RaceSnapshot visit(String id) {
        RaceSnapshot room = snapshots.get(id);
        Optional<RaceSnapshot.Entrant> member = room.member(viewerId());
        if (member.isEmpty()) {
            return room;
        }
        presence.touch(List.of(new RacePresence.Visit(id, viewerId())));
        if (!member.get().away()) {
            return room;
        }
        notifier.changed(id);
        return snapshots.get(id);
    }

    /** Anyone with the link may join, in the middle of a round too. Joining again changes at most the name. */
    RaceView join(String id, @Nullable String typedName) {
        String nickname = nicknameOf(typedName);
        long viewerId = viewerId();
        limits.perAddress(JOINS);
        // Before the lock as well, so that a refusal makes no guest.
        requireSeat(visit(id), viewerId, nickname);
        long playerId = guests.currentOrNew().id();
        return change(id, playerId, room -> {
            requireSeat(snapshots.get(id), playerId, nickname);
            seat(room, playerId, nickname);
            room.renew(clock.instant());
        });
    }

    RaceView leave(String id) {
        long playerId = viewer.require().id();
        if (snapshots.get(id).member(playerId).isEmpty()) {
            throw Problem.forbidden(Message.of("race.notIn"));
        }
        return change(id, playerId, room -> results.withdraw(room, playerId));
    }

    /** The host sends another player out of the room for good. Between rounds only, so that it cannot decide one. */
    RaceView remove(String id, @Nullable Integer seat) {
        visitAsHost(id);
        int wanted = Problem.required(seat, Message.of("race.needs.seat"));
        long hostId = viewerId();
        return change(id, hostId, room -> {
            RaceSnapshot now = snapshots.get(id);
            if (now.state() != RaceState.FINISHED) {
                requireState(now.state(), RaceState.WAITING);
            }
            long playerId = now.players().stream()
                    .filter(player -> player.seat() == wanted && player.playerId() != hostId)
                    .findFirst()
                    .orElseThrow(() -> Problem.conflict(Message.of("race.noSuchSeat")))
                    .playerId();
            jdbi.useHandle(sql -> sql.execute(
                    "UPDATE race_player SET removed = true WHERE room_id = ? AND player_id = ?", id, playerId));
            results.withdraw(room, playerId);
        });
    }

    /** Starts the countdown of the first round, from {@code WAITING}, or of a rematch, from {@code FINISHED}. */
    RaceView start(String id, RaceState from) {
        RaceSnapshot before = visitAsHost(id);
        requireState(before.state(), from);
        limits.perAddress(ROUNDS);
        MeasuredPuzzle fresh = generators.run(() -> MeasuredPuzzle.generate(before.level(), Puzzles.secretSeed()));
        return change(id, viewerId(), room -> {
            Instant now = clock.instant();
            requireState(snapshots.get(id).state(), from);
            // The id is secret because the board's address also serves as an invitation.
            long puzzleId = puzzles.storeUnderSecretId(fresh, Origin.RACE);
            room.beginRound(puzzleId, fresh.graded().givens().holes(), now);
            jdbi.useHandle(sql -> {
                sql.execute("INSERT INTO race_puzzle (puzzle_id, room_id) VALUES (?, ?)", puzzleId, id);
                sql.execute(
                        "UPDATE race_player SET place = NULL, millis = NULL, has_left = has_left OR (? AND seen_at < ?) WHERE room_id = ?",
                        from == RaceState.FINISHED,
                        now.minus(RacePresence.GONE_AFTER),
                        id);
            });
        });
    }

    /** Ends a round that some have not solved. */
    RaceView end(String id) {
        visitAsHost(id);
        return change(id, viewerId(), room -> {
            Instant now = clock.instant();
            requireState(room.stateAt(now), RaceState.RUNNING);
            room.endRound(now);
        });
    }

    /** The viewer's latest rooms. */
    List<RaceSnapshot> mine() {
        long playerId = viewerId();
        List<String> ids = jdbi.withHandle(sql -> sql.select(
                        "SELECT room_id FROM race_player WHERE player_id = ? AND NOT has_left ORDER BY seen_at DESC LIMIT 5",
                        playerId)
                .mapTo(String.class)
                .list());
        Map<String, RaceSnapshot> rooms = snapshots.of(ids);
        return ids.stream().filter(rooms::containsKey).map(rooms::get).toList();
    }

    long viewerId() {
        return PlayerPrincipal.idOf(viewer.principal());
    }

    private RaceView change(String id, long playerId, Consumer<RaceRoom> work) {
        QuarkusTransaction.requiringNew().run(() -> work.accept(RaceRoom.lock(id)));
        notifier.changed(id);
        return view(id, playerId);
    }

    private RaceView view(String id, long playerId) {
        return RaceView.of(snapshots.get(id), playerId, clock.instant());
    }

    private RaceSnapshot visitAsHost(String id) {
        RaceSnapshot room = visit(id);
        if (!room.isHostedBy(viewer.require().id())) {
            throw Problem.forbidden(Message.of("race.hostOnly"));
        }
        return room;
    }

    /** A player who had left takes a new seat, behind the others. */
    private void seat(RaceRoom room, long playerId, @Nullable String nickname) {
        room.seats++;
        jdbi.useHandle(sql -> sql.createUpdate("""
                INSERT INTO race_player AS m (room_id, player_id, seat, nickname, seen_at)
                VALUES (:room, :player, :seat, :nickname, :now)
                ON CONFLICT (room_id, player_id) DO UPDATE
                SET seat = CASE WHEN m.has_left THEN excluded.seat ELSE m.seat END, has_left = false,
                    nickname = coalesce(excluded.nickname, m.nickname), seen_at = excluded.seen_at""")
                .bind("room", room.id)
                .bind("player", playerId)
                .bind("seat", room.seats)
                .bind("nickname", nickname)
                .bind("now", clock.instant())
                .execute());
    }

    private void requireSeat(RaceSnapshot room, long playerId, @Nullable String nickname) {
        if (jdbi.withHandle(sql -> sql.select(
                        "SELECT EXISTS (SELECT FROM race_player WHERE room_id = ? AND player_id = ? AND removed AND has_left)",
                        room.id(),
                        playerId)
                .mapTo(boolean.class)
                .one())) {
            throw Problem.conflict(Message.of("race.removed"));
        }
        if (room.isFull() && room.member(playerId).isEmpty()) {
            throw Problem.conflict(Message.of("race.full").with("count", RaceRoom.MAX_PLAYERS));
        }
        if (nickname != null
                && room.players().stream()
                        .filter(other -> other.playerId() != playerId)
                        .anyMatch(other -> PlayerName.keyOf(other.name()).equals(PlayerName.keyOf(nickname)))) {
            throw Problem.conflict(Message.of("race.nameTaken"));
        }
    }

    private static void requireState(RaceState actual, RaceState wanted) {
        if (actual != wanted) {
            throw Problem.conflict(Message.of("race.wrongState").with("state", actual));
        }
    }

    private static @Nullable String nicknameOf(@Nullable String typed) {
        return typed == null || typed.isBlank() ? null : PlayerName.parse(typed).text();
    }
}
