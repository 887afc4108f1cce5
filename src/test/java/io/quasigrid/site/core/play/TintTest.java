package io.quasigrid.site.core.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TintTest {
    @Inject
    TestClock clock;

    @Inject
    MoveLog log;

    @Inject
    MoveLogCompactor compactor;

    private final Device device = new Device();
    private long puzzle;
    private long attempt;

    @BeforeEach
    void startTheEasyDaily() {
        clock.freshDay();
        puzzle = device.dailies().get(0);
        attempt = device.start(puzzle).getLong("id");
    }

    @Test
    void eachColourOfACellIsReplacedOnItsOwn() {
        List<Move> first = List.of(tint(6, 6, 4, true, 1, 6), tint(6, 6, 1, true), tint(1, 1, 1, false, 2));
        device.move(attempt, 0, first).then().statusCode(200);
        device.move(attempt, 0, first).then().body("version", is(1));
        assertThat(tintsOf(device)).containsExactlyInAnyOrderElementsOf(first);

        send(1, "{\"row\": 6, \"col\": 6, \"tint\": {\"colour\": 4, \"notes\": [6]}}")
                .then()
                .statusCode(200);
        send(2, "{\"row\": 1, \"col\": 1, \"tint\": {\"colour\": 1}}").then().statusCode(200);
        assertThat(tintsOf(device)).containsExactly(tint(6, 6, 1, true), tint(6, 6, 4, false, 6));
    }

    @Test
    void aGivenCanBeTintedButNotWrittenTo() {
        int cell = device.start(puzzle).getInt("givens.flatten().findIndexOf { it > 0 }");
        Move tinted = tint(cell / 6 + 1, cell % 6 + 1, 2, true);

        device.move(attempt, 0, List.of(new Move(tinted.row(), tinted.col(), 1, null, tinted.tint())))
                .then()
                .statusCode(400);
        device.move(attempt, 0, List.of(tinted)).then().statusCode(200);
    }

    @Test
    void aBadTintIsRefusedByName() {
        Map.of(
                        "{\"colour\": 5}", "colour 5",
                        "{\"colour\": 0}", "colour 0",
                        "{\"colour\": 1, \"notes\": [7]}", "note 7",
                        "{\"colour\": 1, \"notes\": [null]}", "note 0",
                        "{\"colour\": 1, \"notes\": [1,1,1,1,1,1,1]}", "more notes")
                .forEach((tint, reason) -> send(0, "{\"row\": 1, \"col\": 1, \"tint\": " + tint + "}")
                        .then()
                        .statusCode(400)
                        .body("detail", containsString(reason)));
        send(0, "{\"row\": 1, \"col\": 1, \"tint\": {}}").then().statusCode(400);
        assertThat(tintsOf(device)).isEmpty();
    }

    @Test
    void aGuestsTintsJoinTheAccounts() {
        String name = Device.uniqueName();
        Device account = Device.registered(name);
        account.move(account.start(puzzle).getLong("id"), 0, List.of(tint(2, 3, 1, true, 4), tint(5, 5, 3, true)));
        device.move(attempt, 0, List.of(tint(2, 3, 1, false, 2), tint(2, 3, 2, true)));

        device.signIn(name).then().statusCode(200);

        assertThat(tintsOf(account))
                .containsExactly(tint(2, 3, 1, true, 2, 4), tint(2, 3, 2, true), tint(5, 5, 3, true));
    }

    @Test
    void theReplayAndTheDownloadKeepThemThroughCompaction() {
        Move tinted = tint(2, 3, 2, true, 5);
        device.move(attempt, 0, List.of(tinted));
        device.solve(puzzle, Duration.ofMinutes(2));
        List<MoveLog.Batch> before = log.of(attempt);

        List<MoveLogCompactor.Compacted> compacted = compactor.encode(List.of(attempt));
        assertThat(compacted).hasSize(1);
        compactor.store(compacted);

        assertThat(log.of(attempt)).isEqualTo(before);
        JsonPath replay = device.get("/api/attempts/" + attempt + "/replay").jsonPath();
        JsonPath data = device.get("/api/account/data").jsonPath();
        assertThat(replay.getList("batches[0].moves", Move.class)).containsExactly(tinted);
        assertThat(data.getList("attempts[0].batches[0].moves", Move.class)).containsExactly(tinted);
        assertThat(data.getList("attempts[0].attempt.tints", Move.class)).containsExactly(tinted);
    }

    private Response send(int version, String move) {
        return device.post(
                "/api/attempts/" + attempt + "/moves", "{\"version\": " + version + ", \"moves\": [" + move + "]}");
    }

    private List<Move> tintsOf(Device player) {
        return player.start(puzzle).getList("tints", Move.class);
    }

    private static Move tint(int row, int col, int colour, boolean cell, Integer... notes) {
        return Move.tint(row, col, new Tint(colour, cell, List.of(notes)));
    }
}
