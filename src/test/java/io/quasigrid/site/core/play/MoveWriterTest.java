package io.quasigrid.site.core.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.play.MoveWriter.SignedChange;
import io.quasigrid.site.core.player.Secrets;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MoveWriterTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @Inject
    Attempts attempts;

    @Inject
    MoveLog log;

    @Inject
    MoveWriter writer;

    private long puzzle;
    private List<Move> winning;

    @BeforeEach
    void chooseAPuzzle() {
        clock.freshDay();
        puzzle = new Device().dailies().get(0);
        winning = Device.winningMoves(puzzle).stream()
                .map(move -> Move.place(move.get("row"), move.get("col"), move.get("value")))
                .toList();
    }

    @Test
    void aGroupStoresTheSameAsASingleWrite() {
        Game alone = start();
        Game grouped = start();
        Move blank = winning.get(1);
        List<Move> moves = List.of(
                winning.get(0),
                Move.note(blank.row(), blank.col(), List.of(1, 3)),
                Move.tint(blank.row(), blank.col(), new Tint(2, true, List.of(3))));
        clock.advance(Duration.ofNanos(1_234_567_000));

        assertThat(writer.write(signed(alone, moves).change())).isTrue();
        assertThat(writer.writeGroup(List.of(signed(start(), winning.subList(2, 3)), signed(grouped, moves))))
                .containsExactlyInAnyOrder(0, 1);

        assertThat(row(grouped)).isEqualTo(row(alone)).containsEntry("version", 1);
        assertThat(log.of(grouped.attempt())).isEqualTo(log.of(alone.attempt())).hasSize(1);
    }

    @Test
    void aGroupLeavesOutOnlyTheChangesThatMayNotBeStored() {
        List<Move> move = winning.subList(0, 1);
        Game good = start();
        Game stale = start();
        Game stolen = start();
        Game full = start();
        List<SignedChange> group = List.of(
                signed(stale, move),
                new SignedChange(signed(stolen, move).change(), good.tokenHash()),
                signed(good, move),
                signed(full, move));
        stale.device().move(stale.attempt(), 0, winning.subList(1, 2)).then().statusCode(200);
        jdbi.useHandle(sql -> sql.execute("UPDATE attempt SET log_bytes = 2 << 20 WHERE id = ?", full.attempt()));

        assertThat(writer.writeGroup(group)).containsExactly(2);

        assertThat(movesOf(good)).isEqualTo(move);
        assertThat(movesOf(stale)).containsExactly(winning.get(1));
        assertThat(movesOf(stolen)).isEmpty();
        assertThat(movesOf(full)).isEmpty();
    }

    @Test
    void ofTwoChangesToOneAttemptAGroupStoresOne() {
        Game game = start();
        List<SignedChange> group = List.of(signed(game, winning.subList(0, 1)), signed(game, winning.subList(1, 2)));

        assertThat(writer.writeGroup(group)).singleElement().satisfies(index -> {
            Change stored = group.get(index).change();
            assertThat(movesOf(game)).isEqualTo(stored.moves());
            assertThat(attempts.find(game.attempt()).orElseThrow().board().entries())
                    .isEqualTo(stored.to().entries());
        });
    }

    @Test
    void aLockedAttemptHoldsUpOnlyItsOwnMove() {
        List<Move> move = winning.subList(0, 1);
        Game locked = start();
        Game free = start();

        CompletableFuture<Integer> waiting = jdbi.inTransaction(holder -> {
            lock(holder, locked);
            assertThat(writer.writeGroup(List.of(signed(locked, move), signed(free, move))))
                    .containsExactly(1);
            var status = CompletableFuture.supplyAsync(
                    () -> locked.device().move(locked.attempt(), 0, move).statusCode(),
                    work -> new Thread(work).start());
            awaitAMoveBlockedBy(holder);
            return status;
        });

        assertThat(waiting.join()).isEqualTo(200);
        assertThat(movesOf(locked)).isEqualTo(move);
    }

    @Test
    void aMoveThatItsGroupLeftOutIsRefusedInThePlayersLanguage() {
        Game game = start();
        writer.write(signed(game, winning.subList(0, 1)).change());

        game.device()
                .request()
                .header("Accept-Language", "de")
                .contentType("application/json")
                .body(Map.of("version", 0, "moves", winning.subList(1, 2)))
                .post("/api/attempts/" + game.attempt() + "/moves")
                .then()
                .statusCode(409)
                .body("detail", startsWith("Das Gitter hat Version 1"));
    }

    @Test
    void aFinishingMoveCountsEvenIfItsSenderHangsUp() throws IOException {
        Game game = start();
        String body = "{\"version\":0,\"moves\":" + log.encode(winning) + "}";
        String request = String.join(
                "\r\n",
                "POST /api/attempts/" + game.attempt() + "/moves HTTP/1.1",
                "Host: localhost",
                "Cookie: quasigrid=" + game.device().cookie("quasigrid"),
                "Content-Type: application/json",
                "Content-Length: " + body.length(),
                "",
                body);
        clock.advance(Duration.ofMinutes(5));

        jdbi.useTransaction(holder -> {
            lock(holder, game);
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
                socket.getOutputStream().write(request.getBytes(UTF_8));
                awaitAMoveBlockedBy(holder);
                socket.shutdownOutput();
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
        });

        await().atMost(PATIENCE)
                .until(() -> attempts.find(game.attempt()).orElseThrow().solved());
        assertThat(game.device()
                        .get("/api/puzzles/" + puzzle + "/leaderboard")
                        .jsonPath()
                        .getLong("you.rank"))
                .isEqualTo(1);
    }

    /** Opened twice, so that the node remembers it for the device, which has no cookie the first time. */
    private Game start() {
        Device device = new Device();
        device.start(puzzle);
        return new Game(device, device.start(puzzle).getLong("id"));
    }

    private SignedChange signed(Game game, List<Move> moves) {
        Attempt from = attempts.find(game.attempt()).orElseThrow();
        return new SignedChange(
                new Change(from, from.board().after(moves), moves, clock.instant(), 900), game.tokenHash());
    }

    private List<Move> movesOf(Game game) {
        return log.of(game.attempt()).stream()
                .flatMap(batch -> batch.moves().stream())
                .toList();
    }

    private Map<String, Object> row(Game game) {
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT version, entries::text, notes::text, tints::text, active_millis, log_bytes, solved_at
                        FROM attempt WHERE id = ?""", game.attempt()).mapToMap().one());
    }

    private static void lock(Handle holder, Game game) {
        holder.execute("SELECT FROM attempt WHERE id = ? FOR UPDATE", game.attempt());
    }

    private static void awaitAMoveBlockedBy(Handle holder) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .until(() -> holder.select("""
                        SELECT EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid)))""").mapTo(Boolean.class).one());
    }

    private record Game(Device device, long attempt) {
        byte[] tokenHash() {
            return Secrets.hash(device.cookie("quasigrid"));
        }
    }
}
