package io.quasigrid.site.core.play;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A guest on a second device signs in to an account. */
@QuarkusTest
class MergeTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    @Inject
    TestClock clock;

    @Inject
    Attempts attempts;

    @Inject
    HelpLog help;

    @Inject
    Jdbi jdbi;

    private final String name = Device.uniqueName();
    private final Device guest = new Device();
    private Device account;
    private long puzzle;

    @BeforeEach
    void register() {
        clock.freshDay();
        account = Device.registered(name);
        puzzle = account.dailies().get(0);
    }

    @Test
    void whatOnlyTheGuestPlayedMovesOverStillRanked() {
        long attempt = guest.solve(puzzle, MINUTE);
        JsonPath merged = merge();
        assertThat(merged.getLong("id")).isEqualTo(attempt);
        assertThat(merged.getBoolean("ranked")).isTrue();
    }

    @Test
    void aFasterSecondSolveDoesNotReplaceTheFirst() {
        account.solve(puzzle, MINUTE.multipliedBy(5));
        guest.solve(puzzle, MINUTE);
        assertThat(merge().getLong("elapsedMillis")).isEqualTo(300_000);
    }

    @Test
    void aSolveAfterALookOnTheOtherDeviceIsKeptUnranked() {
        account.start(puzzle);
        clock.advance(MINUTE);
        guest.solve(puzzle, MINUTE);
        JsonPath merged = merge();
        assertThat(merged.getString("status")).isEqualTo("solved");
        assertThat(merged.getBoolean("ranked")).isFalse();
    }

    @Test
    void aFirstTryFinishedAfterTheSecondShowedTheAnswerIsUnranked() {
        guest.start(puzzle);
        clock.advance(MINUTE);
        account.solve(puzzle, MINUTE);
        guest.solve(puzzle, MINUTE);
        assertThat(merge().getBoolean("ranked")).isFalse();
        assertThat(account.get("/api/puzzles/" + puzzle + "/leaderboard")
                        .jsonPath()
                        .getInt("total"))
                .isZero();
    }

    @Test
    void twoUnfinishedBoardsCombineOnTheFirstClockWithAllHelp() {
        var winning = Device.winningMoves(puzzle);
        var noted = winning.get(5);
        IntFunction<Map<String, Object>> note =
                symbol -> Map.of("row", noted.get("row"), "col", noted.get("col"), "notes", List.of(symbol));
        account.move(account.start(puzzle).getLong("id"), 0, List.of(winning.get(0), note.apply(1)));
        clock.advance(MINUTE);
        long guests = guest.start(puzzle).getLong("id");
        guest.move(guests, 0, List.of(winning.get(1), winning.get(2), note.apply(2)));
        help.recordCheck(attempts.find(guests).orElseThrow());

        JsonPath merged = merge();
        assertThat(merged.getList("entries.flatten().findAll { it > 0 }")).hasSize(3);
        assertThat(merged.getList("notes.flatten()")).containsExactly(1, 2);
        assertThat(merged.getLong("elapsedMillis")).isEqualTo(60_000);
        assertThat(merged.getBoolean("assisted")).isTrue();
    }

    @Test
    void twoHalvesOfASolutionLeaveTheLastMoveToThePlayer() {
        var winning = Device.winningMoves(puzzle);
        account.move(account.start(puzzle).getLong("id"), 0, winning.subList(0, 4));
        guest.move(guest.start(puzzle).getLong("id"), 0, winning.subList(4, winning.size()));

        assertThat(merge().getList("entries.flatten().findAll { it > 0 }")).hasSize(winning.size() - 1);
        account.solve(puzzle, MINUTE);
    }

    @Test
    void aFullLogStillTakesInTheOtherBoard() {
        var winning = Device.winningMoves(puzzle);
        long attempt = account.start(puzzle).getLong("id");
        jdbi.useHandle(sql -> sql.execute("UPDATE attempt SET log_bytes = 3000000 WHERE id = ?", attempt));
        account.move(attempt, 0, winning.subList(0, 1)).then().statusCode(400);
        clock.advance(MINUTE);
        guest.move(guest.start(puzzle).getLong("id"), 0, winning.subList(0, 3));

        assertThat(merge().getList("entries.flatten().findAll { it > 0 }")).hasSize(3);
    }

    private JsonPath merge() {
        guest.signIn(name).then().statusCode(200);
        return account.start(puzzle);
    }
}
