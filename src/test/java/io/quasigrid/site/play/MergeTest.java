package io.quasigrid.site.play;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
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
    void ofTwoUnfinishedBoardsTheFullerGoesOnUnderTheFirstClockWithAllHelp() {
        help.recordCheck(attempts.find(account.start(puzzle).getLong("id")).orElseThrow());
        clock.advance(MINUTE);
        long guests = guest.start(puzzle).getLong("id");
        guest.move(guests, 0, Device.winningMoves(puzzle).subList(0, 3));

        JsonPath merged = merge();
        assertThat(merged.getList("entries.flatten().findAll { it > 0 }")).hasSize(3);
        assertThat(merged.getLong("elapsedMillis")).isEqualTo(60_000);
        assertThat(merged.getBoolean("assisted")).isTrue();
    }

    private JsonPath merge() {
        guest.signIn(name).then().statusCode(200);
        return account.start(puzzle);
    }
}
