package io.quasigrid.site.core.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.player.Secrets;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test changes the database behind a node that remembers the attempt, as another node would. */
@QuarkusTest
class RecentAttemptsTest {
    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @Inject
    Attempts attempts;

    @Inject
    RecentAttempts recent;

    private final Device device = new Device();
    private long attempt;
    private long player;
    private List<Map<String, Integer>> winning;

    @BeforeEach
    void makeTheFirstMove() {
        clock.freshDay();
        long puzzle = device.dailies().get(0);
        attempt = device.start(puzzle).getLong("id");
        player = stored().playerId();
        winning = Device.winningMoves(puzzle);
        move(device, 0).then().statusCode(200);

        // Without an entry in the cache, the tests would pass by reading the database.
        byte[] tokenHash = Secrets.hash(device.cookie("quasigrid"));
        Attempt remembered =
                recent.take(tokenHash, attempt).orElseThrow(() -> new AssertionError("Nothing is cached."));
        assertThat(remembered.version()).isEqualTo(1);
        recent.put(tokenHash, remembered);
    }

    @Test
    void theNextMovesAreSavedByTheGroupStatement() {
        // Of the statements that write moves, only the one for a group unnests arrays.
        jdbi.useHandle(sql -> sql.execute("""
                ALTER TABLE move_batch ADD CONSTRAINT only_in_groups
                CHECK (attempt_id <> %d OR strpos(current_query(), 'unnest') > 0) NOT VALID""".formatted(attempt)));
        try {
            move(device, 1).then().statusCode(200);
            move(device, 2).then().statusCode(200);
        } finally {
            jdbi.useHandle(sql -> sql.execute("ALTER TABLE move_batch DROP CONSTRAINT only_in_groups"));
        }
        assertThat(stored().version()).isEqualTo(3);
    }

    @Test
    void aRevokedSignInSavesNothing() {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM sign_in WHERE player_id = ?", player));
        move(device, 1).then().statusCode(401);
        assertThat(stored().version()).isEqualTo(1);
    }

    @Test
    void aBannedPlayerSavesNothing() {
        jdbi.useHandle(sql -> sql.execute("UPDATE player SET banned = true WHERE id = ?", player));
        move(device, 1).then().statusCode(401);
        assertThat(stored().version()).isEqualTo(1);
    }

    @Test
    void anAttemptThatChangedHandsIsNoLongerTheDevices() {
        long other = new Device().register(Device.uniqueName()).jsonPath().getLong("id");
        jdbi.useHandle(sql -> sql.execute("UPDATE attempt SET player_id = ? WHERE id = ?", other, attempt));
        move(device, 1).then().statusCode(404);
        assertThat(stored().version()).isEqualTo(1);
    }

    @Test
    void aMoveStillRenewsTheSignIn() {
        clock.advance(Duration.ofDays(2));
        assertThat(move(device, 1).then().statusCode(200).extract().cookies()).containsKey("quasigrid");
    }

    @Test
    void anotherDevicesMovesAreNeitherOverwrittenNorLeftOut() {
        String name = Device.uniqueName();
        device.register(name);
        Device phone = new Device();
        phone.signIn(name);
        move(device, 1).then().statusCode(200);
        move(phone, 2).then().statusCode(200);
        move(device, 3).then().statusCode(200);

        device.move(attempt, 3, List.of(winning.get(5))).then().statusCode(409);
        phone.move(attempt, 3, List.of(winning.get(5))).then().statusCode(409);

        phone.move(attempt, 4, winning.subList(4, winning.size())).then().body("status", is("solved"));
    }

    private Response move(Device from, int version) {
        return from.move(attempt, version, List.of(winning.get(version)));
    }

    private Attempt stored() {
        return attempts.find(attempt).orElseThrow();
    }
}
