package io.quasigrid.site.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.account.PasskeyDevice;
import io.quasigrid.site.core.player.AdminAccess;
import io.quasigrid.site.core.player.AdminSignInPolicy;
import io.quasigrid.site.core.player.PlayerName;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdminSignInTest {
    private static final String ADMIN_JSON = "/api/admin/packs/0";

    private Device admin;
    private String name;

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @BeforeEach
    void signIn() {
        clock.freshDay();
        admin = Device.admin();
        name = admin.name();
    }

    @Test
    void powersEndAfterTwelveHoursHoweverMuchTheyAreUsedAndReturnWithASignIn() {
        clock.advance(AdminAccess.LIFETIME.minusSeconds(1));
        admin.get("/admin/audit").then().statusCode(200);
        admin.get("/sign-in").then().body(not(containsString("12 hours")));
        clock.advance(Duration.ofSeconds(1));

        admin.get(ADMIN_JSON).then().statusCode(401).body("detail", containsString("within the last 12 hours"));
        admin.get("/admin/audit").then().statusCode(303).header("Location", "/sign-in?next=%2Fadmin%2Faudit");
        admin.get("/sign-in").then().body(containsString("within the last 12 hours"));
        String token = admin.formToken();
        admin.request()
                .header("Referer", "http://localhost/admin/players")
                .formParam("csrf-token", token)
                .post("/admin/players/1/ban")
                .then()
                .statusCode(401)
                .body(containsString("/sign-in?next=%2Fadmin%2Fplayers"));

        admin.submit("/sign-in", Map.of("name", name, "password", Device.PASSWORD, "next", "/admin/audit"))
                .then()
                .header("Location", "/admin/audit");
        admin.get("/admin/audit").then().statusCode(200);
    }

    @Test
    void anOldSignInIsStillAPlayersAndSeesNoMoreThanOne() {
        clock.advance(Duration.ofDays(2));
        long attempt = new Device().solve(admin.dailies().get(0), Duration.ofMinutes(2));

        admin.get("/").then().body(containsString("href=\"/admin\""));
        admin.get("/api/attempts/" + attempt + "/replay").then().statusCode(403);
        admin.solve(admin.dailies().get(1), Duration.ofMinutes(2));
        assertThat(admin.name()).isEqualTo(name);
    }

    @Test
    void theOnlyAdminCannotLeaveThroughAnOldSignIn() {
        jdbi.useHandle(sql -> sql.execute("UPDATE player SET admin = false WHERE admin AND name <> ?", name));
        clock.advance(AdminAccess.LIFETIME);
        admin.submit("/account/delete", Map.of("password", Device.PASSWORD))
                .then()
                .statusCode(409);
    }

    @Test
    void whereAPasskeyIsNeededAPasswordGivesNoPowersAndAddsNoPasskey() throws Exception {
        PasskeyDevice passkey = new PasskeyDevice();
        passkey.addTo(admin, "").then().statusCode(303);
        requirePasskeys();

        admin.signIn(name).then().statusCode(200);
        admin.get(ADMIN_JSON).then().statusCode(401).body("detail", containsString("with a passkey"));
        PasskeyDevice.askToAdd(admin).then().statusCode(403);
        admin.submit("/account/passkeys/remove", Map.of("id", 1, "password", Device.PASSWORD))
                .then()
                .statusCode(403);

        passkey.signIn(admin).then().statusCode(303);
        admin.get("/admin/audit").then().statusCode(200);
        clock.advance(AdminAccess.LIFETIME);
        admin.get(ADMIN_JSON).then().statusCode(401);
    }

    @Test
    void whereAPasskeyIsNeededARecoveryLinkGivesPowersAndReplacesTheLostPasskey() throws Exception {
        PasskeyDevice lost = new PasskeyDevice();
        lost.addTo(admin, "").then().statusCode(303);
        requirePasskeys();
        String link = jdbi.withHandle(sql -> AdminLinks.recovery(sql, PlayerName.parse(name), clock));

        Device found = new Device();
        found.submit(
                        "/admin/setup",
                        Map.of("token", link.substring(link.indexOf('=') + 1), "password", Device.PASSWORD))
                .then()
                .statusCode(200);
        found.get("/admin/audit").then().statusCode(200);
        PasskeyDevice replacement = new PasskeyDevice();
        replacement.addTo(found, "").then().statusCode(303);

        lost.signIn(admin).then().statusCode(401);
        replacement.signIn(admin).then().statusCode(303);
        admin.get("/admin/audit").then().statusCode(200);
    }

    private static void requirePasskeys() {
        QuarkusMock.installMockForType(new AdminSignInPolicy(true), AdminSignInPolicy.class);
    }
}
