package io.quasigrid.site.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunningTheSiteTest {
    @Inject
    Jdbi jdbi;

    @Inject
    TestClock clock;

    private Device admin;
    private LocalDate today;

    @BeforeEach
    void signIn() {
        today = clock.freshDay();
        admin = Device.admin();
    }

    @Test
    void everyAdminRouteRefusesPlayersAndStrangers() {
        Device player = Device.registered(Device.uniqueName());
        Map<String, Map<String, Object>> paths =
                admin.get("/q/openapi?format=json").jsonPath().getMap("paths");
        List<String> routes = new ArrayList<>();
        paths.forEach((path, methods) -> methods.keySet().forEach(method -> routes.add(method + " " + path)));
        routes.removeIf(route -> !route.contains(" /api/admin"));
        assertThat(routes).hasSizeGreaterThan(8);
        Stream.of(
                        "",
                        "/audit",
                        "/calendar",
                        "/calendar/2100-01-01",
                        "/held",
                        "/players",
                        "/players/1",
                        "/packs",
                        "/packs/new",
                        "/packs/import",
                        "/packs/1",
                        "/packs/1/rejections")
                .forEach(page -> routes.add("get /admin" + page));
        Stream.of(
                        "calendar/2100-01-01/EASY/swap",
                        "held/1/approve",
                        "held/1/reject",
                        "players/1/rename",
                        "players/1/ban",
                        "players/1/unban",
                        "players/1/appoint",
                        "players/1/dismiss",
                        "packs/new",
                        "packs/import",
                        "packs/1/text",
                        "packs/1/cancel",
                        "packs/1/publish",
                        "packs/1/archive",
                        "packs/1/sort",
                        "packs/1/delete",
                        "packs/1/puzzles/1/replace",
                        "packs/1/puzzles/1/remove",
                        "packs/1/puzzles/1/move")
                .forEach(form -> routes.add("post /admin/" + form));

        for (String route : routes) {
            assertThat(send(player, route).statusCode()).as(route).isEqualTo(403);
            assertThat(send(new Device(), route).statusCode())
                    .as(route)
                    .isEqualTo(route.startsWith("get /admin") ? 303 : 401);
        }
    }

    @Test
    void playersAreRenamedBannedAndAppointedOnTheRecord() {
        String name = Device.uniqueName();
        Device player = new Device();
        String page = "/admin/players/" + player.register(name).jsonPath().getLong("id");
        String renamed = "<b>" + name;

        admin.submit(page + "/rename", Map.of("name", renamed)).then().statusCode(303);
        admin.submit(page + "/rename", Map.of("name", admin.name()))
                .then()
                .statusCode(409)
                .body(containsString("is taken"));
        assertThat(player.name()).isEqualTo(renamed);
        admin.get("/admin/players?q=" + name.toUpperCase(Locale.ROOT)).then().body(containsString("&lt;b&gt;" + name));

        act(page + "/appoint", 303);
        player.get("/admin").then().statusCode(200);
        act(page + "/ban", 409);
        act(page + "/dismiss", 303);
        player.get("/admin").then().statusCode(403);
        act(page + "/ban", 303);
        player.signIn(renamed).then().statusCode(403);
        act(page + "/appoint", 409);
        act(page + "/unban", 303);
        player.signIn(renamed).then().statusCode(200);

        assertThat(actions())
                .containsExactly(
                        "Renamed a player",
                        "Appointed an admin",
                        "Dismissed an admin",
                        "Banned a player",
                        "Lifted a ban");
        admin.get("/admin/audit").then().body(not(containsString(renamed)));
    }

    @Test
    void theLastAdminCannotBeDismissed() {
        String name = admin.name();
        long id = jdbi.withHandle(sql -> {
            sql.execute("UPDATE player SET admin = false WHERE admin AND name <> ?", name);
            return sql.select("SELECT id FROM player WHERE admin")
                    .mapTo(long.class)
                    .one();
        });

        act("/admin/players/" + id + "/dismiss", 409);
        admin.get("/admin").then().statusCode(200);
    }

    @Test
    void aComingDailyIsSwappedAndAReleasedOneIsNot() {
        clock.advance(Duration.ofDays(1));
        List<Long> before = admin.dailies();
        clock.advance(Duration.ofDays(-1));
        String tomorrow = "/admin/calendar/" + today.plusDays(1);
        admin.dailies();

        admin.get("/admin/calendar").then().statusCode(200).body(containsString(tomorrow));
        admin.get(tomorrow).then().statusCode(200).body(containsString("data-board"));
        admin.get("/admin/calendar/" + today).then().statusCode(404);
        act(tomorrow + "/MEDIUM/swap", 303);
        act("/admin/calendar/" + today + "/EASY/swap", 409);

        clock.advance(Duration.ofDays(1));
        List<Long> after = admin.dailies();
        assertThat(IntStream.range(0, 5).filter(slot -> !after.get(slot).equals(before.get(slot))))
                .containsExactly(1);
        assertThat(actions()).containsExactly("Swapped a daily");
    }

    @Test
    void aHeldResultIsRankedOnlyOnceApproved() {
        long puzzle = admin.dailies().get(0);
        long approved = new Device().solve(puzzle, Duration.ofMillis(5));
        long rejected = new Device().solve(puzzle, Duration.ofMillis(5));
        admin.get("/admin/held").then().statusCode(200).body(containsString("/replay/"));

        act("/admin/held/" + approved + "/approve", 303);
        act("/admin/held/" + rejected + "/reject", 303);
        act("/admin/held/" + rejected + "/approve", 404);

        assertThat(admin.get("/api/puzzles/" + puzzle + "/leaderboard")
                        .jsonPath()
                        .getList("entries"))
                .hasSize(1);
        assertThat(actions()).containsExactly("Approved a held result", "Rejected a held result");
    }

    @Test
    void theDashboardShowsSolveRatesAndMedianTimesWithoutAdminsOrHeldResults() {
        long easy = admin.dailies().get(0);
        for (int seconds : List.of(60, 95, 600)) {
            new Device().solve(easy, Duration.ofSeconds(seconds));
        }
        new Device().solve(easy, Duration.ofMillis(5));
        new Device().start(easy);
        admin.solve(easy, Duration.ofSeconds(30));

        String text = admin.get("/admin").asString().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");

        assertThat(text)
                .contains(
                        "Active players 5 Puzzles begun 5 Solve rate 80%",
                        "Easy 6×6 1:35 1:00 to 10:00 3 5 80% 0.00", "Today: 5 begun, 4 solved");
    }

    private static Response send(Device device, String route) {
        String path = route.substring(route.indexOf(' ') + 1).replace("{id}", "1");
        if (route.startsWith("get")) {
            return device.get(path);
        }
        if (path.equals("/api/admin/packs/import")) {
            return device.request()
                    .contentType("application/octet-stream")
                    .body(new byte[1])
                    .post(path);
        }
        if (path.equals("/admin/packs/import")) {
            return device.request().multiPart("csrf-token", device.formToken()).post(path);
        }
        return path.startsWith("/api") ? device.post(path, "{}") : device.submit(path, Map.of());
    }

    private void act(String path, int status) {
        admin.submit(path, Map.of()).then().statusCode(status);
    }

    private List<String> actions() {
        String name = admin.name();
        return jdbi.withHandle(
                sql -> sql.select("SELECT action FROM audit_entry WHERE actor_name = ? ORDER BY id", name)
                        .mapTo(String.class)
                        .list());
    }
}
