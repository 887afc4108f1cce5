package io.quasigrid.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.platform.assets.Assets;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HostCookiePrefixTest {
    private final String name = Device.uniqueName();

    @Inject
    Assets assets;

    @Inject
    TestClock clock;

    @Test
    void aBrowserGetsOnlyPrefixedCookiesAndCanSignInAndOut() {
        Device device = new Device();
        Response page = browser(device).get("/register");
        Response registered = browser(device)
                .formParams("csrf-token", device.cookie("__Host-csrf-token"), "name", name, "password", Device.PASSWORD)
                .post("/register");

        assertThat(page.cookies()).containsOnlyKeys("__Host-csrf-token");
        assertThat(registered.cookies()).containsKey("__Host-quasigrid");
        assertThat(registered.headers().getValues("Set-Cookie"))
                .allSatisfy(cookie -> assertThat(cookie)
                        .startsWith("__Host-")
                        .contains("; Path=/;", "; Secure", "; SameSite=Lax")
                        .containsIgnoringCase("; HttpOnly")
                        .doesNotContain("Domain"));
        browser(device).get("/api/account").then().body("name", is(name));
        browser(device).delete("/api/session");
        assertThat(device.cookie("__Host-quasigrid")).isNull();
    }

    @Test
    void cookiesUnderTheOldNamesStillWorkAndAreReplaced() {
        Device device = Device.registered(name);
        String formToken = device.formToken();
        device.submit("/language", Map.of("language", "de"));
        Device before = device.copy();

        assertThat(browser(device).get(assets.url("css/core/site.css")).cookies())
                .isEmpty();
        browser(device)
                .formParams("csrf-token", formToken, "hidden", true)
                .post("/account/visibility")
                .then()
                .statusCode(303);

        for (String old : List.of("quasigrid", "quasigrid-language", "csrf-token")) {
            assertThat(device.cookie("__Host-" + old)).as(old).isNotNull().isEqualTo(before.cookie(old));
            assertThat(device.cookie(old)).as(old).isNull();
        }
        browser(device).get("/account").then().body(containsString(name), containsString("lang=\"de\""));
    }

    @Test
    void aPlainCookieThatASubdomainSetLosesToThePrefixedOne() {
        Device device = Device.registered(name);
        browser(device).get("/api/account");
        String planted = Device.registered(Device.uniqueName()).cookie("quasigrid");

        browser(device).cookie("quasigrid", planted).get("/api/account").then().body("name", is(name));
    }

    @Test
    void movesAreSavedUnderBothNames() {
        clock.freshDay();
        Device device = new Device();
        long puzzle = device.dailies().get(0);
        long attempt = device.start(puzzle).getLong("id");
        for (int version = 0; version < 3; version++) {
            browser(device)
                    .contentType(ContentType.JSON)
                    .body(Map.of(
                            "version",
                            version,
                            "moves",
                            List.of(Device.winningMoves(puzzle).get(version))))
                    .post("/api/attempts/" + attempt + "/moves")
                    .then()
                    .statusCode(200);
            assertThat(device.cookie("quasigrid")).isNull();
        }
    }

    @Test
    void aScriptStillGetsAndKeepsTheDocumentedCookie() {
        Response registered = overTls(new Device())
                .contentType(ContentType.JSON)
                .body(Map.of("name", name, "password", Device.PASSWORD))
                .post("/api/account");
        String token = registered.cookie("quasigrid");
        assertThat(registered.cookie("__Host-quasigrid")).isNotNull().isEqualTo(token);

        Response later = overTls(new Device()).cookie("quasigrid", token).get("/api/account");
        later.then().body("name", is(name));
        assertThat(later.cookies()).doesNotContainKey("quasigrid");
    }

    private static RequestSpecification overTls(Device device) {
        return device.request().header("X-Forwarded-Proto", "https");
    }

    private static RequestSpecification browser(Device device) {
        return overTls(device).header("Sec-Fetch-Site", "same-origin");
    }
}
