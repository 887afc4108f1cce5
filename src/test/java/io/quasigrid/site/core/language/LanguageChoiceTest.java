package io.quasigrid.site.core.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LanguageChoiceTest {
    @Inject
    TestClock clock;

    private final Device device = new Device();

    @Test
    void aRequestThatNamesNoLanguageOnOfferGetsEnglish() {
        for (Response page : List.of(device.get("/sign-in"), speaking("xx").get("/sign-in"))) {
            page.then()
                    .header("Content-Language", "en")
                    .body(containsString("<html lang=\"en\">"), containsString("<h1>Sign in</h1>"));
        }
    }

    @Test
    void pagesErrorsAndEarlyRefusalsFollowTheBrowser() {
        Response page = speaking("de-CH, en;q=0.5").get("/sign-in");

        page.then()
                .header("Content-Language", "de")
                .body(containsString("<html lang=\"de\">"), containsString("<h1>Anmelden</h1>"));
        assertThat(String.join(",", page.headers().getValues("Vary"))).contains("Accept-Language", "Cookie");
        speaking("es").get("/nowhere").then().statusCode(404).body(containsString("No hay nada en esta dirección."));
        speaking("zh-CN")
                .header("Sec-Fetch-Site", "cross-site")
                .get("/api/daily")
                .then()
                .statusCode(403)
                .body("detail", is("这个请求来自其他网站。"));
    }

    @Test
    void aVisitorsChoiceBeatsTheBrowserAndBecomesTheGuests() {
        device.get("/archive?x=1").then().body(containsString("href=\"/language?next=%2Farchive%3Fx%3D1\""));
        device.submit("/language", Map.of("language", "zh-Hans", "next", "/archive?x=1"))
                .then()
                .statusCode(303)
                .header("Location", "/archive?x=1");
        device.start(device.dailies().get(0));

        speaking("de").get("/sign-in").then().header("Content-Language", "zh-Hans");
        device.get("/api/account/data")
                .then()
                .body("player.language", is("zh-Hans"), "player.name", matchesPattern("\\p{IsHan}+\\d+"));
    }

    @Test
    void aSavedChoiceReachesThePlayersOtherDevices() {
        String name = Device.uniqueName();
        device.register(name);
        Device other = new Device();
        other.signIn(name);
        choose(device, "es");

        assertThat(other.get("/leaderboards/week").asString()).contains("<html lang=\"es\">", "<title>Clasificación");
        other.get("/api/nowhere").then().body("detail", is("No hay nada en esta dirección."));
    }

    @Test
    void anAccountWithNoChoiceTakesItsGuests() {
        String name = Device.uniqueName();
        Device.registered(name);
        device.start(device.dailies().get(0));
        choose(device, "de");
        device.signIn(name);

        device.get("/api/account").then().body("language", is("de"));
    }

    @Test
    void anUnknownChoiceIsRefusedByName() {
        device.submit("/language", Map.of("language", "xx"))
                .then()
                .statusCode(400)
                .body(containsString("The language must be de, en"));
    }

    @Test
    void adminPagesStayEnglish() {
        Device admin = Device.admin();
        choose(admin, "de");

        admin.get("/admin/calendar")
                .then()
                .statusCode(200)
                .header("Content-Language", "en")
                .body(matchesPattern("(?s).*<h2>Sun \\d+ [A-Z][a-z]{2}</h2>.*"));
    }

    @Test
    void aHintIsTranslatedAndAMoveHasNoLanguage() {
        clock.freshDay();
        long puzzle = device.dailies().get(0);
        var attempt = device.start(puzzle);
        long id = attempt.getLong("id");

        speaking("de")
                .contentType(ContentType.JSON)
                .body(Map.of("stage", 3))
                .post("/api/attempts/" + id + "/hint")
                .then()
                .body(
                        "kind",
                        is("deduction"),
                        "marked",
                        matchesPattern("Setze \\{\\d} in Zeile \\d, Spalte \\d\\."),
                        "technique",
                        containsString("Einer"));
        device.move(id, attempt.getInt("version"), Device.winningMoves(puzzle).subList(0, 1))
                .then()
                .statusCode(200)
                .header("Content-Language", nullValue());
    }

    @Test
    void eachLanguageHasItsOwnScriptsAtAnAddressOfTheirOwn() {
        String german = countdownScript("de");

        assertThat(german).isNotEqualTo(countdownScript("en"));
        speaking("es")
                .get(german)
                .then()
                .header("Cache-Control", containsString("immutable"))
                .body(containsString("\"Neue Rätsel sind da\""), not(containsString("countdown.over")));
        assertThat(speaking("de").get("/service-worker.js").asString()).contains(german, "language: 'de'");
    }

    private String countdownScript(String tag) {
        return Pattern.compile("/assets/\\w+/js/core/site/countdown.js")
                .matcher(speaking(tag).get("/archive").asString())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private RequestSpecification speaking(String header) {
        return device.request().header("Accept-Language", header);
    }

    private static void choose(Device device, String tag) {
        device.submit("/language", Map.of("language", tag)).then().statusCode(303);
    }
}
