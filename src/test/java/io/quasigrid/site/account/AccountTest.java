package io.quasigrid.site.account;

import static io.quasigrid.site.Device.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.player.Secrets;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountTest {
    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    private final String name = Device.uniqueName();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @Test
    void registeringKeepsWhatTheGuestDidAndRetiresItsCookie() {
        Device device = new Device();
        long attempt = device.solve(device.dailies().get(0), Duration.ofMinutes(2));
        Device oldCookie = device.copy();

        device.register(name).then().statusCode(201);
        assertThat(device.name()).isEqualTo(name);
        device.get("/api/attempts/" + attempt).then().body("status", is("solved"), "ranked", is(true));
        oldCookie.get("/api/account").then().statusCode(401);
    }

    @Test
    void theCookieIsHttpOnlyAndSameSiteAndLastsForMonths() {
        var cookie = new Device().register(name).detailedCookie("quasigrid");
        assertThat(cookie.isHttpOnly()).isTrue();
        assertThat(cookie.getSameSite()).isEqualTo("Lax");
        assertThat(Duration.ofSeconds(cookie.getMaxAge())).isEqualTo(Duration.ofDays(180));
    }

    @Test
    void aCommonPasswordIsRefusedWhereverOneIsChosenButOneThatIsStoredStillWorks() {
        Device device = new Device();
        device.post("/api/account", Map.of("name", name, "password", "password"))
                .then()
                .statusCode(400)
                .body("detail", containsString("anyone would guess"));
        String code = device.register(name).path("recoveryCode");
        device.submit("/account/password", Map.of("current", PASSWORD, "password", "12345678"))
                .then()
                .statusCode(400);
        device.submit("/recover", Map.of("name", name, "code", code, "password", "iloveyou"))
                .then()
                .statusCode(400);

        String released = BcryptUtil.bcryptHash(Base64.getEncoder().encodeToString(Secrets.hash("password")), 4);
        jdbi.useHandle(sql -> sql.execute("UPDATE player SET password_hash = ? WHERE name = ?", released, name));
        new Device()
                .post("/api/session", Map.of("name", name, "password", "password"))
                .then()
                .statusCode(200);
    }

    @Test
    void secretsAndPersonalDataAreNeverStoredByABrowser() {
        Device device = new Device();
        Device admin = Device.admin();
        assertThat(List.of(
                        device.register(name),
                        device.get("/api/account"),
                        device.get("/api/account/data"),
                        device.get("/account"),
                        device.submit("/account/recovery-code", Map.of("password", PASSWORD)),
                        new Device().submit("/register", Map.of("name", Device.uniqueName(), "password", PASSWORD)),
                        admin.get("/admin/players")))
                .allSatisfy(answer -> {
                    assertThat(answer.statusCode()).isBetween(200, 201);
                    assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
                });
        device.get("/archive").then().header("Cache-Control", "private, no-cache");
    }

    @Test
    void aSignInLivesWhileItIsUsedAndLapsesWhenItIsNot() {
        Device device = Device.registered(name);
        for (int visit = 0; visit < 2; visit++) {
            clock.advance(Duration.ofDays(179));
            assertThat(device.name()).isEqualTo(name);
        }
        clock.advance(Duration.ofDays(180));
        device.get("/api/account").then().statusCode(401);
    }

    @Test
    void ofSimultaneousRegistrationsOfOneNameExactlyOneSucceeds() {
        long puzzle = new Device().dailies().get(0);
        List<Device> devices = List.of(new Device(), new Device(), new Device(), new Device());
        devices.get(0).start(puzzle);
        devices.get(1).start(puzzle);
        List<Integer> statuses = Race.of(
                4,
                runner -> devices.get(runner)
                        .register(runner % 2 == 0 ? name : name.toUpperCase(Locale.ROOT))
                        .statusCode());
        assertThat(statuses).containsOnlyOnce(201).containsOnly(201, 409);
    }

    @Test
    void aRefusedRegistrationLeavesTheGuestAsTheyWere() {
        Device.registered(name);
        Device guest = new Device();
        guest.start(guest.dailies().get(0));
        String guestName = guest.name();

        guest.register(name).then().statusCode(409).body("detail", containsString("taken"));
        guest.register("Admin").then().statusCode(409).body("detail", containsString("reserved"));
        guest.post("/api/account", Map.of("name", "Fine name", "password", "short"))
                .then()
                .statusCode(400);
        guest.submit("/register", Map.of("name", name, "password", PASSWORD))
                .then()
                .statusCode(409)
                .body(containsString(name));
        assertThat(guest.name()).isEqualTo(guestName);
    }

    @Test
    void aWrongPasswordAndAnUnknownNameGetTheSameAnswer() {
        Device.registered(name);
        String wrong = new Device()
                .post("/api/session", Map.of("name", name, "password", "not the one"))
                .asString();
        new Device().signIn(Device.uniqueName()).then().statusCode(401).body(is(wrong));
        new Device()
                .signIn(name.toUpperCase(Locale.ROOT))
                .then()
                .statusCode(200)
                .body("name", is(name));
    }

    @Test
    void everyCharacterOfALongPasswordCounts() {
        String start = "x".repeat(100);
        new Device()
                .post("/api/account", Map.of("name", name, "password", start + "a"))
                .then()
                .statusCode(201);
        new Device()
                .post("/api/session", Map.of("name", name, "password", start + "b"))
                .then()
                .statusCode(401);
    }

    @Test
    void aRecoveryCodeWorksOnceAndSignsOtherDevicesOut() {
        Device lost = new Device();
        String code = lost.register(name).path("recoveryCode");
        var form = Map.of(
                "name", name, "code", code.toLowerCase(Locale.ROOT).replace('-', ' '), "password", "a new password");

        Device found = new Device();
        found.submit("/recover", form).then().statusCode(200).body(not(containsString(code)));
        assertThat(found.name()).isEqualTo(name);
        lost.get("/api/account").then().statusCode(401);
        new Device().signIn(name).then().statusCode(401);
        new Device().submit("/recover", form).then().statusCode(401);
    }

    @Test
    void changingThePasswordNeedsTheOldOneAndSignsOtherDevicesOut() {
        Device phone = Device.registered(name);
        Device laptop = new Device();
        laptop.signIn(name);

        phone.submit("/account/password", Map.of("current", "a guess", "password", "a new password"))
                .then()
                .statusCode(403);
        assertThat(laptop.name()).isEqualTo(name);
        phone.submit("/account/password", Map.of("current", PASSWORD, "password", "a new password"))
                .then()
                .statusCode(303);
        assertThat(phone.name()).isEqualTo(name);
        laptop.get("/api/account").then().statusCode(401);
        laptop.post("/api/session", Map.of("name", name, "password", "a new password"))
                .then()
                .statusCode(200);
    }

    @Test
    void aSignInThatAChangeOfPasswordOvertakesIsRefused() {
        long id = new Device().register(name).jsonPath().getLong("id");
        FutureTask<Integer> signIn =
                new FutureTask<>(() -> new Device().signIn(name).statusCode());

        QuarkusTransaction.requiringNew().run(() -> {
            jdbi.useHandle(sql -> sql.execute("UPDATE player SET password_hash = 'another' WHERE id = ?", id));
            new Thread(signIn).start();
            await().pollInSameThread().atMost(Duration.ofSeconds(20)).until(() -> signIn.isDone() || isWaitedFor());
        });

        assertThat(signIn).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(401);
    }

    private boolean isWaitedFor() {
        String query = "SELECT EXISTS (SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid)))";
        return jdbi.withHandle(sql -> sql.select(query).mapTo(boolean.class).one());
    }

    @Test
    void signingOutEndsOneDeviceOrAll() {
        Device phone = Device.registered(name);
        Device laptop = new Device();
        Device tablet = new Device();
        laptop.signIn(name);
        tablet.signIn(name);

        tablet.copy().submit("/sign-out", Map.of()).then().statusCode(303);
        tablet.get("/api/account").then().statusCode(401);
        assertThat(laptop.name()).isEqualTo(name);
        phone.submit("/account/sign-out-everywhere", Map.of()).then().statusCode(303);
        laptop.get("/api/account").then().statusCode(401);
    }

    @Test
    void aNameStaysTextOnThePage() {
        Device device = Device.registered(name);
        device.submit("/account/name", Map.of("name", "<b>Zoë</b> " + name.substring(0, 6)))
                .then()
                .statusCode(303);
        device.get("/account").then().body(containsString("&lt;b&gt;Zoë"), not(containsString("<b>Zoë")));
        device.submit("/account/name", Map.of("name", Device.admin().name()))
                .then()
                .statusCode(409);
    }

    @Test
    void aFormNeedsItsTokenAndLeadsOnlyWithinTheSite() {
        Device.registered(name);
        new Device()
                .request()
                .formParams("name", name, "password", PASSWORD)
                .post("/sign-in")
                .then()
                .statusCode(400);
        new Device()
                .submit("/sign-in", Map.of("name", name, "password", PASSWORD, "next", "//example.invalid/"))
                .then()
                .header("Location", "/");
        new Device().get("/account").then().statusCode(303).header("Location", "/sign-in?next=%2Faccount");
    }

    @Test
    void theDownloadHoldsEveryMoveAndNoSecret() {
        Device device = Device.registered(name);
        long puzzle = device.dailies().get(0);
        device.solve(puzzle, Duration.ofMinutes(1));
        device.get("/api/account/data")
                .then()
                .body("player.name", is(name))
                .body("attempts[0].batches[0].moves", is(Device.winningMoves(puzzle)))
                .body(not(containsString("Hash")));
    }

    @Test
    void deletingAnAccountFreesItsName() {
        Device device = Device.registered(name);
        device.solve(device.dailies().get(0), Duration.ofMinutes(1));
        device.submit("/account/delete", Map.of("password", "a guess")).then().statusCode(403);
        device.submit("/account/delete", Map.of("password", PASSWORD)).then().statusCode(303);
        new Device().signIn(name).then().statusCode(401);
        Device.registered(name).get("/api/account/data").then().body("attempts.size()", is(0));
    }
}
