package io.quasigrid.site.account;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FailedSignInLogTest {
    private final Logger log = Logger.getLogger(FailedSignInLog.class.getName());
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final Device device = new Device();

    @Inject
    TestClock clock;

    @BeforeEach
    void collectLines() {
        clock.freshDay();
        log.setFilter(line -> !lines.add(line.getMessage()));
    }

    @AfterEach
    void stopCollecting() {
        log.setFilter(null);
    }

    @Test
    void eachKindOfFailureIsOneLineWithNothingThatWasTyped() throws Exception {
        String name = Device.uniqueName();
        long id = new Device().register(name).jsonPath().getLong("id");
        new Device().signIn(name).then().statusCode(200);

        signInFrom("192.0.2.7", name);
        signInFrom("2001:db8::1", "x\nFailed sign-in from 192.0.2.8");
        signInFrom("192.0.2.9 reason=none", name);
        device.submit("/recover", Map.of("name", name, "code", "AAAAA", "password", Device.PASSWORD));
        new PasskeyDevice().signIn(device);
        device.submit("/admin/setup", Map.of("token", "a guess"));

        assertThat(lines)
                .containsExactly(
                        "Failed sign-in from 192.0.2.7 reason=password player=" + id,
                        "Failed sign-in from 2001:db8::1 reason=password player=unknown",
                        "Failed sign-in from unknown reason=password player=" + id,
                        "Failed sign-in from 127.0.0.1 reason=recovery-code player=" + id,
                        "Failed sign-in from 127.0.0.1 reason=passkey player=unknown",
                        "Failed sign-in from 127.0.0.1 reason=admin-link player=unknown");
    }

    @Test
    void oneAddressCannotFloodTheLogOrHideAnother() {
        for (int tries = 0; tries < FailedSignInLog.LINES_A_MINUTE_FOR_AN_ADDRESS + 3; tries++) {
            signInFrom("192.0.2.1", "nobody");
        }
        assertThat(lines)
                .hasSize(FailedSignInLog.LINES_A_MINUTE_FOR_AN_ADDRESS + 1)
                .last()
                .asString()
                .startsWith("Too many");

        lines.clear();
        signInFrom("192.0.2.2", "nobody");
        clock.advance(Duration.ofMinutes(1));
        signInFrom("192.0.2.1", "nobody");
        assertThat(lines).hasSize(2).allMatch(line -> line.startsWith("Failed sign-in"));
    }

    private void signInFrom(String address, String name) {
        device.request()
                .header("X-Forwarded-For", address)
                .contentType(ContentType.JSON)
                .body(Map.of("name", name, "password", "a wrong guess"))
                .post("/api/session")
                .then()
                .statusCode(401);
    }
}
