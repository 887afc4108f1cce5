package io.quasigrid.site.account;

import static io.quasigrid.site.Device.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import com.webauthn4j.util.ECUtil;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PasskeyTest {
    private final String name = Device.uniqueName();
    private final Device owner = new Device();
    private final Device other = new Device();
    private PasskeyDevice passkey;
    private JsonPath account;

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @BeforeEach
    void registerWithAPasskey() throws Exception {
        clock.freshDay();
        account = owner.register(name).jsonPath();
        passkey = new PasskeyDevice();
        passkey.addTo(owner, "My <phone>").then().statusCode(303);
    }

    @Test
    void aPasskeySignsInWithNoNameAndKeepsTheGuestsProgress() throws Exception {
        long puzzle = other.dailies().get(0);
        other.solve(puzzle, Duration.ofMinutes(2));
        owner.get("/account").then().body(containsString("My &lt;phone&gt;"), containsString("Not used yet"));

        passkey.signIn(other).then().statusCode(303);

        assertThat(other.name()).isEqualTo(name);
        assertThat(owner.start(puzzle).getString("status")).isEqualTo("solved");
        owner.get("/account").then().body(containsString("Last used on"));
    }

    @Test
    void aPasskeySetsAForgottenPasswordAndSignsOtherDevicesOut() throws Exception {
        other.submit("/recover/passkey", Map.of("credential", passkey.sign(other), "password", "remembered this time"))
                .then()
                .statusCode(200)
                .header("Cache-Control", "no-store")
                .body(containsString("Keep this code safe"));

        assertThat(other.name()).isEqualTo(name);
        owner.get("/api/account").then().statusCode(401);
        owner.signIn(name).then().statusCode(401);
        owner.post("/api/session", Map.of("name", name, "password", "remembered this time"))
                .then()
                .statusCode(200);
        passkey.signIn(new Device()).then().statusCode(303);
    }

    @Test
    void aChallengeWorksOnceAndOnlyForFiveMinutes() throws Exception {
        Map<String, String> form = Map.of("credential", passkey.sign(other));
        assertThat(Race.of(
                        3, each -> new Device().submit("/sign-in/passkey", form).statusCode()))
                .containsExactlyInAnyOrder(303, 400, 400);

        String late = passkey.sign(other);
        clock.advance(PasskeyChallenges.LIFETIME);
        other.submit("/sign-in/passkey", Map.of("credential", late)).then().body(containsString("has run out"));
    }

    @Test
    void aChallengeForAddingServesOnlyItsPlayerAndOnlyForAdding() throws Exception {
        JsonPath options = PasskeyDevice.askToAdd(owner).jsonPath();
        Map<String, String> adding = Map.of("credential", new PasskeyDevice().create(options));

        Device.registered(Device.uniqueName())
                .submit("/account/passkeys", adding)
                .then()
                .statusCode(400);
        other.submit("/sign-in/passkey", Map.of("credential", passkey.sign(options.getString("challenge"))))
                .then()
                .statusCode(400);
        owner.submit("/account/passkeys", adding).then().statusCode(303);
    }

    @ParameterizedTest
    @CsvSource({
        "origin, Passkeys work only at",
        "relying party, could not be checked",
        "key, could not be checked",
        "verification, could not be checked",
        "counter, could not be checked",
        "user, No account has that passkey"
    })
    void anAnswerWithOneThingWrongIsRefused(String wrong, String reason) throws Exception {
        passkey.signCount = 5;
        passkey.signIn(new Device()).then().statusCode(303);
        passkey.signCount = 6;
        switch (wrong) {
            case "origin" -> passkey.origin = "http://" + passkey.relyingParty + ":1";
            case "relying party" -> passkey.relyingParty = "example.invalid";
            case "key" -> passkey.keys = ECUtil.createKeyPair();
            case "verification" -> passkey.verifiesUser = false;
            case "counter" -> passkey.signCount = 5;
            default -> passkey.userHandle = "MA";
        }

        passkey.signIn(other).then().body(containsString(reason));
        other.get("/api/account").then().statusCode(401);
    }

    @Test
    void aPasskeyMadeForAnotherSiteOrAccountIsNotAdded() throws Exception {
        PasskeyDevice foreign = new PasskeyDevice();
        foreign.origin = "https://example.invalid";
        foreign.addTo(owner, "").then().statusCode(400);
        passkey.addTo(Device.registered(Device.uniqueName()), "").then().statusCode(409);
        assertThat(labels()).hasSize(1);
    }

    @Test
    void addingAndRemovingNeedTheOwnersPassword() throws Exception {
        long id = owner.get("/api/account/data").jsonPath().getLong("passkeys[0].id");
        owner.post("/api/account/passkey-options", Map.of("password", "a guess"))
                .then()
                .statusCode(403);
        owner.submit("/account/passkeys/remove", Map.of("id", id, "password", "a guess"))
                .then()
                .statusCode(403);
        Map<String, Object> removal = Map.of("id", id, "password", PASSWORD);
        Device.registered(Device.uniqueName()).submit("/account/passkeys/remove", removal);
        assertThat(labels()).containsExactly("My <phone>");

        owner.submit("/account/passkeys/remove", removal).then().statusCode(303);
        passkey.signIn(other).then().statusCode(401);
    }

    @Test
    void anAccountHoldsTenPasskeysWithShortLabels() throws Exception {
        new PasskeyDevice().addTo(owner, "x".repeat(41)).then().statusCode(400).body(containsString("at most 40"));
        String oneTooMany =
                new PasskeyDevice().create(PasskeyDevice.askToAdd(owner).jsonPath());
        for (int count = 1; count < PasskeySettings.MAX_PASSKEYS; count++) {
            new PasskeyDevice().addTo(owner, "").then().statusCode(303);
        }

        PasskeyDevice.askToAdd(owner).then().statusCode(409).body("detail", containsString("10 passkeys"));
        owner.submit("/account/passkeys", Map.of("credential", oneTooMany))
                .then()
                .statusCode(409);
    }

    @Test
    void aRecoveryCodeRemovesPasskeysThatAThiefMayHaveAdded() throws Exception {
        owner.submit("/recover", Map.of("name", name, "code", account.getString("recoveryCode"), "password", PASSWORD))
                .then()
                .statusCode(200);
        passkey.signIn(other).then().statusCode(401);
    }

    @Test
    void aBannedPlayersPasskeyIsRefused() throws Exception {
        jdbi.useHandle(sql -> sql.execute("UPDATE player SET banned = true WHERE name = ?", name));
        passkey.signIn(other).then().statusCode(403);
    }

    @Test
    void passkeysAreDownloadedAndDeletedWithTheAccount() throws Exception {
        owner.get("/api/account/data").then().body("passkeys[0].label", is("My <phone>"));
        PasskeyDevice.askToAdd(owner).then().statusCode(200);

        owner.submit("/account/delete", Map.of("password", PASSWORD)).then().statusCode(303);
        passkey.signIn(other).then().statusCode(401).body(containsString("No account has that passkey"));
    }

    private List<String> labels() {
        return owner.get("/api/account/data").jsonPath().getList("passkeys.label");
    }
}
