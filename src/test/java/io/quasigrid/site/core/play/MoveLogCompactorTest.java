package io.quasigrid.site.core.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.platform.backup.ScratchDatabases;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MoveLogCompactorTest {
    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @Inject
    MoveLog log;

    @Inject
    MoveLogCompactor compactor;

    private final String name = Device.uniqueName();
    private Device player;
    private long puzzle;
    private long attempt;
    private List<Map<String, Integer>> winning;

    @BeforeEach
    void begin() {
        clock.freshDay();
        player = Device.registered(name);
        puzzle = player.dailies().get(0);
        attempt = player.start(puzzle).getLong("id");
        winning = Device.winningMoves(puzzle);
    }

    @Test
    void theJobLeavesAFinishedAttemptsReplayAndDownloadAsTheyWere() {
        play(0, 59);
        List<MoveLog.Batch> unfinished = log.of(attempt);
        player.move(attempt, 59, winning).then().body("status", is("solved"));
        List<String> before = replayAndDownload();

        jdbi.useHandle(
                sql -> sql.execute(
                        "UPDATE scheduled_tasks SET execution_time = now() WHERE task_name = 'compact-move-logs' AND NOT picked"));
        await().atMost(Duration.ofMinutes(2)).until(() -> looseBatches() == 0);

        assertThat(replayAndDownload()).isEqualTo(before);
        assertThat(log.of(attempt)).hasSize(60).startsWith(unfinished.toArray(MoveLog.Batch[]::new));
        player.move(attempt, 59, winning).then().statusCode(200).body("version", is(60));
        player.move(attempt, 59, batch(1)).then().statusCode(409);
    }

    @Test
    void anIdleAttemptIsResumedAndCompactedAgain() {
        play(0, 3);
        List<MoveLog.Batch> first = log.of(attempt);
        clock.advance(MoveLogCompactor.IDLE.minusSeconds(1));
        compactAll();
        assertThat(looseBatches()).isEqualTo(3);
        clock.advance(Duration.ofSeconds(1));
        compactAll();
        assertThat(looseBatches()).isZero();

        player.move(attempt, 2, batch(2)).then().statusCode(200).body("version", is(3));
        player.move(attempt, 1, batch(1)).then().statusCode(409);
        play(3, 5);
        List<MoveLog.Batch> resumed = log.of(attempt);
        assertThat(resumed).hasSize(5).startsWith(first.toArray(MoveLog.Batch[]::new));
        idleAndCompact();
        assertThat(log.of(attempt)).isEqualTo(resumed);
    }

    @Test
    void aCompactedAttemptTakesInAGuestsMoves() {
        player.move(attempt, 0, winning.subList(0, 2));
        clock.advance(Duration.ofMinutes(1));
        Device guest = new Device();
        guest.move(guest.start(puzzle).getLong("id"), 0, winning.subList(2, 5));
        idleAndCompact();

        guest.signIn(name).then().statusCode(200);

        player.solve(puzzle, Duration.ofMinutes(1));
        player.get("/api/attempts/" + attempt + "/replay")
                .then()
                .body("batches.moves", is(List.of(winning.subList(0, 2), winning.subList(2, 5), winning)));
    }

    @Test
    void aSlowCompactionReplacesNeitherLaterMovesNorALaterCompaction() {
        play(0, 2);
        var early = compactor.encode(List.of(attempt));
        play(2, 4);
        var late = compactor.encode(List.of(attempt));
        play(4, 5);
        List<MoveLog.Batch> whole = log.of(attempt);

        compactor.store(late);
        compactor.store(early);

        assertThat(looseBatches()).isEqualTo(1);
        assertThat(log.of(attempt)).isEqualTo(whole);
    }

    @Test
    void anAttemptThatIsLockedOrGoneIsPassedOver() {
        play(0, 2);
        var compacted = compactor.encode(List.of(attempt));
        Runnable storeElsewhere = () -> Race.of(1, runner -> {
            compactor.store(compacted);
            return runner;
        });

        QuarkusTransaction.requiringNew().run(() -> {
            jdbi.useHandle(sql -> sql.execute("SELECT FROM attempt WHERE id = ? FOR UPDATE", attempt));
            storeElsewhere.run();
        });
        assertThat(looseBatches()).isEqualTo(2);

        jdbi.useHandle(sql -> sql.execute("DELETE FROM attempt WHERE id = ?", attempt));
        storeElsewhere.run();
        assertThat(log.of(attempt)).isEmpty();
    }

    @Test
    void readersSeeEachBatchOnceWhileMovesAndCompactionsRace() {
        int batches = 40;
        Race.of(3, runner -> {
            if (runner == 0) {
                play(0, batches);
            }
            for (int seen = 0, rounds = 0; seen < batches && rounds < 50_000; rounds++) {
                compactor.store(compactor.encode(List.of(attempt)));
                List<Integer> versions =
                        log.of(attempt).stream().map(MoveLog.Batch::version).toList();
                assertThat(versions)
                        .hasSizeGreaterThanOrEqualTo(seen)
                        .isEqualTo(IntStream.rangeClosed(1, versions.size())
                                .boxed()
                                .toList());
                seen = versions.size();
            }
            return runner;
        });

        assertThat(log.of(attempt)).hasSize(batches);
    }

    @Test
    void theReleasesLogsAreCompactedWhole() throws IOException {
        Jdbi release = Jdbi.create(
                        ScratchDatabases.migrated(Path.of("src/test/resources/fixtures/release-1.zip"))::connect)
                .registerRowMapper(
                        MoveLogCompactor.Logged.class,
                        (row, context) -> new MoveLogCompactor.Logged(row.getLong("id"), row.getBoolean("due")));
        MoveLog oldLog = new MoveLog(release, new ObjectMapper());
        String asStored = "SELECT attempt_id, version, saved_at, moves FROM move_batch ORDER BY 1, 2";
        List<List<?>> before = release.withHandle(sql -> sql.select(asStored)
                .<List<?>>map((row, context) -> List.of(
                        row.getLong(1), row.getInt(2), row.getTimestamp(3).toInstant(), row.getString(4)))
                .list());

        new MoveLogCompactor(release, oldLog, clock).compactPageAfter(0);

        release.useHandle(
                sql -> assertThat(sql.select(asStored).mapToMap().list()).isEmpty());
        assertThat(LongStream.rangeClosed(1, 10)
                        .boxed()
                        .<List<?>>flatMap(id -> oldLog.of(id).stream()
                                .map(batch ->
                                        List.of(id, batch.version(), batch.savedAt(), oldLog.encode(batch.moves())))))
                .hasSize(4)
                .isEqualTo(before);
    }

    private void play(int fromVersion, int toVersion) {
        for (int version = fromVersion; version < toVersion; version++) {
            clock.advance(Duration.ofNanos(2_345_678_912L + version * 1_111L));
            player.move(attempt, version, batch(version)).then().statusCode(200);
        }
    }

    /** Values, erasures, notes out of order and both at once, none of which solves the puzzle. */
    private List<Move> batch(int version) {
        Map<String, Integer> cell = winning.get(version % 7);
        List<Integer> notes = List.of(5, 2, 2, 1).subList(0, version % 5);
        return List.of(new Move(
                cell.get("row"),
                cell.get("col"),
                version % 3 == 0 ? null : version % 4,
                version % 3 == 1 ? null : notes,
                null));
    }

    private List<String> replayAndDownload() {
        return List.of(
                player.get("/api/attempts/" + attempt + "/replay")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString(),
                player.get("/api/account/data")
                        .then()
                        .body("attempts[0].batches.size()", is(60))
                        .extract()
                        .jsonPath()
                        .getString("attempts"));
    }

    private void idleAndCompact() {
        clock.advance(MoveLogCompactor.IDLE);
        compactAll();
        assertThat(looseBatches()).isZero();
    }

    private void compactAll() {
        long after = 0;
        do {
            after = compactor.compactPageAfter(after);
        } while (after != 0);
    }

    private int looseBatches() {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*) FROM move_batch WHERE attempt_id = ?", attempt)
                .mapTo(int.class)
                .one());
    }
}
