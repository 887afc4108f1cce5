package io.quasigrid.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.platform.assets.Assets;
import io.quasigrid.site.Device;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class WebTest {
    private final Device device = new Device();

    @Inject
    Assets assets;

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site, 403",
        "Sec-Fetch-Site, same-site, 403",
        "Origin, https://example.invalid, 403",
        "Origin, null, 403",
        "Sec-Fetch-Site, same-origin, 200",
        "Origin, OWN, 200"
    })
    void jsonRoutesServeOnlyThisSite(String header, String value, int status) {
        device.request()
                .header(header, value.replace("OWN", RestAssured.baseURI + ":" + RestAssured.port))
                .contentType(ContentType.JSON)
                .body("{}")
                .post("/api/puzzles/" + device.dailies().get(0) + "/attempt")
                .then()
                .statusCode(status);
    }

    @Test
    void aLinkFromAnotherSiteOpensAPage() {
        device.request()
                .header("Sec-Fetch-Site", "cross-site")
                .get("/sign-in")
                .then()
                .statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csrf-token=abc", "a=1; csrf-token=; b={\"x\": 1}", "csrf-token=!; quasigrid=abc"})
    void anotherApplicationsCookiesBreakNoPageOrForm(String foreign) {
        Response page = RestAssured.given().header("Cookie", foreign).get("/sign-in");
        page.then().statusCode(200);
        String token = page.cookie("csrf-token");
        // A cookie that was set for the whole domain is not replaced, and comes back beside the site's own.
        for (String both : List.of(foreign + "; csrf-token=" + token, "csrf-token=" + token + "; " + foreign)) {
            RestAssured.given()
                    .header("Cookie", both)
                    .formParams("csrf-token", token, "name", "nobody", "password", "a wrong password")
                    .post("/sign-in")
                    .then()
                    .statusCode(401);
        }
    }

    @Test
    void aMissingPageIsAPageWithTheSecurityHeaders() {
        device.get("/no-such-page")
                .then()
                .statusCode(404)
                .contentType(ContentType.HTML)
                .header("Content-Security-Policy", containsString("default-src 'self'"))
                .header("X-Content-Type-Options", "nosniff");
    }

    @Test
    void assetsAreCompressedAndKeptOnlyUnderTheirOwnHash() {
        String url = assets.url("css/core/site.css");
        device.get(url)
                .then()
                .contentType("text/css")
                .header("Content-Encoding", "gzip")
                .header("Cache-Control", containsString("immutable"));
        device.get(url.replace(assets.version(), "0")).then().header("Cache-Control", "no-store");
    }

    @Test
    void aChunkedBodyMeetsTheSameLimit() throws Exception {
        byte[] body = ("{\"name\":\"" + "x".repeat(300_000) + "\"}").getBytes(StandardCharsets.UTF_8);
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://localhost:" + RestAssured.port + "/api/account"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void metricsNeedTheirToken() {
        device.get("/q/metrics").then().statusCode(403);
        device.request().urlEncodingEnabled(false).get("/q/%6detrics").then().statusCode(403);
        device.request()
                .header("Authorization", "Bearer wrong")
                .get("/q/metrics")
                .then()
                .statusCode(403);
        device.request()
                .header("Authorization", "Bearer for-tests")
                .get("/q/metrics")
                .then()
                .body(containsString("jvm_memory"));
    }

    @Test
    void theOpenApiDocumentHasTheJsonRoutesAndNoPages() {
        device.get("/q/openapi")
                .then()
                .body(containsString("/api/attempts/{id}/moves"), not(containsString("/sign-in")));
    }
}
