package io.quasigrid.site.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.player.PlayerName;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdminSetupTest {
    @Inject
    AdminSetup setup;

    @Inject
    Jdbi jdbi;

    @Inject
    TestClock clock;

    @BeforeEach
    @AfterEach
    void haveNoAdmin() {
        jdbi.useHandle(sql -> {
            sql.execute("UPDATE player SET admin = false WHERE admin");
            sql.execute("DELETE FROM player WHERE name_key = 'admin'");
        });
    }

    @Test
    void nodesThatStartTogetherMakeOneAdminFromThePassword() {
        assertThat(Race.of(4, node -> setup.prepare(Device.PASSWORD))).allMatch(Optional::isEmpty);
        assertThat(setup.prepare("a later password changes nothing")).isEmpty();
        assertThat(setup.prepare("password")).isEmpty();

        Device admin = new Device();
        admin.signIn("admin").then().statusCode(200);
        admin.get("/admin/audit").then().statusCode(200).body(containsString("From QUASIGRID_ADMIN_PASSWORD"));
        assertThat(admins()).isEqualTo(1);
    }

    @Test
    void aPasswordThatIsTooShortOrCommonGivesALinkAndNoAdmin() {
        assertThat(setup.prepare("short")).isPresent();
        assertThat(setup.prepare("password")).isPresent();
        assertThat(admins()).isZero();
    }

    @Test
    void ofAllTheNodesLinksOnlyOneCanBeUsed() {
        List<String> links = Race.of(3, node -> setup.prepare(null).orElseThrow());
        new Device().get(links.get(0)).then().statusCode(200);
        assertThat(redeem(new Device(), links.get(0), "Ada", "short")).isEqualTo(400);

        List<Device> devices = List.of(new Device(), new Device(), new Device());
        List<Integer> answers =
                Race.of(3, node -> redeem(devices.get(node), links.get(node), Device.uniqueName(), Device.PASSWORD));

        assertThat(answers).containsExactlyInAnyOrder(200, 404, 404);
        assertThat(admins()).isEqualTo(1);
        devices.get(answers.indexOf(200)).get("/admin").then().statusCode(200);
        links.forEach(link -> new Device().get(link).then().statusCode(404));
    }

    @Test
    void aLinkExpiresAndCannotTakeOverAnAccount() {
        String name = Device.uniqueName();
        Device.registered(name);
        String link = setup.prepare(null).orElseThrow();

        assertThat(redeem(new Device(), link, name, "another password")).isEqualTo(409);
        clock.advance(AdminLinks.LIFETIME);
        assertThat(redeem(new Device(), link, Device.uniqueName(), Device.PASSWORD))
                .isEqualTo(404);
        new Device().get("/admin/setup").then().statusCode(404);
        assertThat(admins()).isZero();
    }

    @Test
    void aRecoveryLinkResetsItsOwnAccountOnce() {
        Device lost = Device.admin();
        String name = lost.name();
        String link = jdbi.withHandle(sql -> AdminLinks.recovery(sql, PlayerName.parse(name), clock));

        Device found = new Device();
        assertThat(redeem(found, link, "Somebody else", "a brand new password")).isEqualTo(200);

        assertThat(found.name()).isEqualTo(name);
        found.get("/admin/audit").then().body(containsString("Recovered admin access"));
        lost.get("/api/admin/packs/1").then().statusCode(401);
        lost.signIn(name).then().statusCode(401);
        assertThat(redeem(new Device(), link, name, "yet another password")).isEqualTo(404);
    }

    @Test
    void aGuestWhoRedeemsALinkKeepsWhatTheyPlayed() {
        clock.freshDay();
        Device guest = new Device();
        long attempt = guest.start(guest.dailies().get(0)).getLong("id");
        String name = Device.uniqueName();

        assertThat(redeem(guest, setup.prepare(null).orElseThrow(), name, Device.PASSWORD))
                .isEqualTo(200);

        assertThat(guest.name()).isEqualTo(name);
        guest.get("/api/attempts/" + attempt).then().statusCode(200);
    }

    private static int redeem(Device device, String link, String name, String password) {
        String token = link.substring(link.indexOf('=') + 1);
        return device.submit("/admin/setup", Map.of("token", token, "name", name, "password", password))
                .statusCode();
    }

    private int admins() {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*) FROM player WHERE admin")
                .mapTo(int.class)
                .one());
    }
}
