package io.quasigrid.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.matchesPattern;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OverloadTest {
    private static final int SLOTS = 16;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Inject
    AdmissionControl admission;

    @Inject
    HeldRequests held;

    private final List<CompletableFuture<Integer>> crowd = new ArrayList<>();

    @AfterEach
    void letTheCrowdGo() throws InterruptedException {
        held.releaseAll();
        crowd.forEach(CompletableFuture::join);
        held.reset();
        if (crowd.stream().anyMatch(answer -> answer.join() == 503)) {
            // The next test's bursts must not be taken for this crowd.
            Thread.sleep(RequestQueue.OVERLOAD_MEMORY.plusMillis(100).toMillis());
        }
    }

    @Test
    void aCrowdOfVisitorsIsRefusedWhileGamesGoOn() {
        Device player = new Device();
        long puzzle = player.dailies().get(0);
        long attempt = player.start(puzzle).getLong("id");
        var waiter = overload("/api/daily", SLOTS, HeldRequests.IN_ITS_SLOT);

        new Device()
                .post("/api/puzzles/" + puzzle + "/attempt", "{}")
                .then()
                .statusCode(503)
                .header("Retry-After", matchesPattern("[5-9]|1[0-5]"))
                .contentType("application/problem+json")
                .body("detail", containsString("very busy"));
        Response page = new Device().get("/");
        page.then().statusCode(503).contentType("text/html").body(containsString("will try again"));
        assertThat(page.header("Refresh")).isNotNull().isEqualTo(page.header("Retry-After"));
        Response form = new Device().request().formParam("name", "x").post("/sign-in");
        form.then().statusCode(503).body(containsString("send the form again"));
        assertThat(form.header("Refresh")).isNull();

        player.move(attempt, 0, Device.winningMoves(puzzle).subList(0, 1))
                .then()
                .statusCode(200);
        player.get("/q/health/ready").then().statusCode(200);
        player.get(page.htmlPath().getString("html.head.script.@src")).then().statusCode(200);

        assertThat(waiter.join()).isEqualTo(503);
        held.releaseAll();
        assertThat(crowd.subList(0, SLOTS)).allMatch(answer -> answer.join() == 200);
        new Device().get("/").then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({"/api/attempts/1, 16, slot", "/api/attempts/1/moves, 128, no thread"})
    void nothingNewStartsWhileGamesWait(String path, int slots, String place) {
        var waiter = overload(path, slots, place);
        assertThat(admission.load()).isEqualTo(RequestLoad.SATURATED);

        new Device().get("/").then().statusCode(503);
        assertThat(waiter.join()).isEqualTo(503);
        // The queue is empty now, but the refused request will come back.
        new Device().get("/").then().statusCode(503);

        held.releaseAll();
        await().atMost(PATIENCE).until(() -> admission.load() == RequestLoad.LIGHT);
        await().atMost(PATIENCE).until(() -> new Device().get("/").statusCode() == 200);
    }

    @Test
    void gamesThatOverloadTheNodeByThemselvesAreRefusedOnArrival() {
        var unused = overload("/api/attempts/1", SLOTS, HeldRequests.IN_ITS_SLOT);

        send("/api/attempts/1", HeldRequests.IN_ITS_SLOT);

        assertThat(crowd.get(SLOTS + 1))
                .succeedsWithin(RequestQueue.LONGEST_WAIT.dividedBy(2))
                .isEqualTo(503);
    }

    @Test
    void requestsInALimiterLeaveTheirSlots() {
        for (int count = 0; count < 2 * SLOTS; count++) {
            send("/api/daily", HeldRequests.IN_A_LIMITER);
        }
        await().atMost(PATIENCE).until(() -> held.count() == 2 * SLOTS);

        assertThat(admission.load()).isEqualTo(RequestLoad.LIGHT);
        new Device().get("/").then().statusCode(200);
    }

    /** Fills the slots that the path uses, and keeps one more request waiting for longer than a burst. */
    private CompletableFuture<Integer> overload(String path, int slots, String place) {
        for (int count = 0; count < slots; count++) {
            send(path, place);
        }
        await().atMost(PATIENCE).until(() -> held.count() == slots);
        send(path, place);
        await().atMost(PATIENCE).during(RequestQueue.LONGEST_BURST).until(() -> admission.waiting() == 1);
        return crowd.get(slots);
    }

    private void send(String path, String place) {
        crowd.add(CompletableFuture.supplyAsync(
                () -> new Device()
                        .request()
                        .header(HeldRequests.HEADER, place)
                        .get(path)
                        .statusCode(),
                work -> new Thread(work).start()));
    }
}
