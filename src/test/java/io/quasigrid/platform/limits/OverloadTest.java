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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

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
    void letTheCrowdGo() {
        held.releaseAll();
        crowd.forEach(CompletableFuture::join);
        held.reset();
    }

    /** The next test's bursts must not be taken for this crowd. */
    @AfterAll
    static void letTheSiteForget() throws InterruptedException {
        Thread.sleep(RequestQueue.OVERLOAD_MEMORY.toMillis());
    }

    @Test
    void aCrowdOfVisitorsIsRefusedWhileGamesGoOn() {
        Device player = new Device();
        long puzzle = player.dailies().get(0);
        long attempt = player.start(puzzle).getLong("id");
        overload("/api/daily");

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

        held.releaseAll();
        assertThat(crowd).allMatch(answer -> answer.join() == 200);
        new Device().get("/").then().statusCode(200);
    }

    @Test
    void nothingNewStartsWhileGamesWait() {
        overload("/api/attempts/1");
        assertThat(admission.load()).isEqualTo(RequestLoad.SATURATED);

        new Device().get("/").then().statusCode(503);
        new Device().get("/api/attempts/1").then().statusCode(503);

        held.releaseAll();
        await().atMost(PATIENCE).until(() -> admission.load() == RequestLoad.LIGHT);
        await().atMost(PATIENCE).until(() -> new Device().get("/").statusCode() == 200);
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
    private void overload(String path) {
        for (int count = 0; count < SLOTS; count++) {
            send(path, HeldRequests.IN_ITS_SLOT);
        }
        await().atMost(PATIENCE).until(() -> held.count() == SLOTS);
        send(path, HeldRequests.IN_ITS_SLOT);
        await().atMost(PATIENCE).during(RequestQueue.LONGEST_BURST).until(() -> admission.waiting() == 1);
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
