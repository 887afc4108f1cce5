package io.quasigrid.site.competing.replay;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.player.Players;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReplayTest {
    @Inject
    TestClock clock;

    @Inject
    Players players;

    private final Device owner = new Device();
    private final Device rival = new Device();
    private long ownerId;
    private long puzzle;
    private long attempt;

    @BeforeEach
    void begin() {
        clock.freshDay();
        ownerId = owner.register(Device.uniqueName()).jsonPath().getLong("id");
        puzzle = owner.dailies().get(0);
        attempt = owner.start(puzzle).getLong("id");
    }

    @Test
    void theOwnerSeesEveryMoveWithItsTimeOnceFinished() {
        Map<String, Integer> first = Device.winningMoves(puzzle).get(0);
        clock.advance(Duration.ofSeconds(7));
        owner.move(
                attempt, 0, List.of(Map.of("row", first.get("row"), "col", first.get("col"), "notes", List.of(1, 2))));
        expect(owner, 404);
        owner.solve(puzzle, Duration.ofSeconds(60));

        expect(owner, 200);
        owner.get("/api/attempts/" + attempt + "/replay")
                .then()
                .body("batches.millis", contains(7_000, 67_000))
                .body("batches[0].moves[0].notes", contains(1, 2))
                .body("batches[1].moves", is(Device.winningMoves(puzzle)));
    }

    @Test
    void othersWaitUntilNobodyCanBeRanked() {
        owner.solve(puzzle, Duration.ofMinutes(1));
        rival.solve(puzzle, Duration.ofMinutes(1));
        String board = "/leaderboards/puzzles/" + puzzle;
        expect(Device.admin(), 200);
        clock.advance(Duration.ofHours(36).minusMinutes(2).minusMillis(1));
        expect(rival, 403);
        rival.get(board).then().body(not(containsString("/replay/")));

        clock.advance(Duration.ofMillis(1));
        expect(rival, 200);
        rival.get(board).then().body(containsString("/replay/" + attempt));
        players.setHidden(ownerId, true);
        expect(rival, 404);
        expect(owner, 200);
    }

    @Test
    void aSolutionNeverReachesSomeoneWhoHasNotFinished() {
        owner.solve(puzzle, Duration.ofMinutes(1));
        clock.advance(Duration.ofDays(3));
        expect(rival, 403);
        rival.start(puzzle);
        expect(rival, 403);
        rival.solve(puzzle, Duration.ofMinutes(1));
        expect(rival, 200);
    }

    private void expect(Device viewer, int status) {
        viewer.get("/replay/" + attempt).then().statusCode(status);
        viewer.get("/api/attempts/" + attempt + "/replay").then().statusCode(status);
    }
}
