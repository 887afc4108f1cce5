package io.quasigrid.site.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.lang.reflect.RecordComponent;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Sends every route bad input, as an admin who owns whatever the path names, so that no guard hides the route's code. */
@QuarkusTest
class BadInputTest {
    private static final String MARKUP = "\"><i onclick=x>' OR 1=1 --";
    private static final List<String> ODD_TEXT = List.of(
            MARKUP,
            "a\0b\r\nX: y",
            "",
            "-1",
            "2147483647",
            "9".repeat(20),
            "+999999999-12-31",
            "+999999999-12",
            "é".repeat(300));
    private static final List<Object> ODD_JSON = List.of(
            MARKUP, "a\0b", "x".repeat(20_000), -1, Integer.MAX_VALUE, 1e300, Map.of(), Arrays.asList(null, Map.of()));
    private static final List<String> MALFORMED_JSON = List.of(
            "{", "{\"a\":1}}", "[".repeat(50_000), "{\"a\":".repeat(5_000) + 1 + "}".repeat(5_000), "\uFFFE\0\0");

    @Inject
    TestClock clock;

    private final SoftAssertions softly = new SoftAssertions();

    @BeforeEach
    void beginADay() {
        clock.freshDay();
    }

    @AfterEach
    void report() {
        softly.assertAll();
    }

    @Test
    void aPathThatNamesNothingIsRefused() {
        Device admin = Device.admin();
        Scene scene = new Scene(admin, clock);
        for (Route route :
                Route.all().stream().filter(route -> route.path().contains("{")).toList()) {
            String template = scene.pathOf(route, value -> "ODD");
            for (String odd : List.of(MARKUP, "a\0b", "-1", "9".repeat(20), "+999999999-12-31")) {
                String path =
                        template.replace("ODD", URLEncoder.encode(odd, UTF_8).replace("+", "%20"));
                RequestSpecification request =
                        withBody(admin, route, Bodies.PLAUSIBLE).urlEncodingEnabled(false);
                expectRefusal(route, "path " + odd, request.request(route.verb(), path));
            }
        }
    }

    @Test
    void oddParametersNeverBreakARouteOrBecomeMarkup() {
        for (Route route : Route.all().stream()
                .filter(route -> !route.parameterNames().isEmpty())
                .toList()) {
            Device admin = Device.admin();
            String path = new Scene(admin, clock).pathOf(route);
            for (String name : route.parameterNames()) {
                for (String odd : ODD_TEXT) {
                    // An empty value asks for the default, which for an event stream is to stay open for an hour.
                    if (odd.isEmpty() && route.path().endsWith("/events")) {
                        continue;
                    }
                    Map<String, Object> fields = new HashMap<>(Bodies.PLAUSIBLE);
                    fields.put(name, odd);
                    RequestSpecification request = withBody(callerOf(route, admin), route, fields);
                    if (route.isJson() || !route.writes()) {
                        request.queryParam(name, odd);
                    }
                    expectNoFailure(route, name + "=" + odd, request.request(route.verb(), path));
                }
            }
        }
    }

    @Test
    void malformedAndDeepJsonIsRefusedAndOddFieldsBreakNothing() {
        for (Route route : Route.all().stream().filter(Route::takesJsonBody).toList()) {
            Device admin = Device.admin();
            String path = new Scene(admin, clock).pathOf(route);
            for (String body : MALFORMED_JSON) {
                expectRefusal(route, "body " + body, admin.post(path, body));
            }
            for (String field : fieldsOf(route)) {
                for (Object odd : ODD_JSON) {
                    Map<String, Object> body = new HashMap<>(Bodies.PLAUSIBLE);
                    body.put(field, odd);
                    expectNoFailure(
                            route, field + ": " + odd, callerOf(route, admin).post(path, body));
                }
            }
        }
    }

    @Test
    void anOversizedBodyIsRefusedBeforeItIsRead() throws Exception {
        for (Route route : Route.all().stream().filter(Route::writes).toList()) {
            String statusLine =
                    RawHttp.statusLineFor(route.verb() + " " + route.path().replaceAll("\\{\\w+}", "1"), 62 << 20);
            softly.assertThat(statusLine).as(route.toString()).contains(" 413 ");
        }
    }

    /** Someone who is signed in cannot register, and so would never get as far as the name. */
    private static Device callerOf(Route route, Device admin) {
        return List.of("POST /register", "POST /api/account").contains(route.toString()) ? new Device() : admin;
    }

    private static List<String> fieldsOf(Route route) {
        return Arrays.stream(route.method().getParameterTypes())
                .filter(Class::isRecord)
                .flatMap(type -> Arrays.stream(type.getRecordComponents()))
                .map(RecordComponent::getName)
                .toList();
    }

    private static RequestSpecification withBody(Device device, Route route, Map<String, Object> fields) {
        String token = device.formToken();
        RequestSpecification request = device.request();
        if (!route.writes()) {
            return request;
        }
        if (route.isJson()) {
            return request.contentType(ContentType.JSON).body(fields);
        }
        request.formParam("csrf-token", token);
        route.parameterNames().stream()
                .filter(fields::containsKey)
                .forEach(name -> request.formParam(name, fields.get(name)));
        return request;
    }

    private void expectRefusal(Route route, String input, Response answer) {
        expectNoFailure(route, input, answer);
        softly.assertThat(answer.statusCode()).as(describe(route, input)).isBetween(400, 499);
    }

    private void expectNoFailure(Route route, String input, Response answer) {
        String what = describe(route, input);
        String body = answer.asString();
        softly.assertThat(answer.statusCode()).as(what).isLessThan(500);
        softly.assertThat(body.contains("Exception") || body.contains("io.quasigrid"))
                .as(what + " shows internals")
                .isFalse();
        if (String.valueOf(answer.contentType()).startsWith("text/html")) {
            softly.assertThat(body.contains("<i onclick"))
                    .as(what + " became markup")
                    .isFalse();
        } else if (answer.statusCode() >= 400) {
            softly.assertThat(answer.contentType()).as(what).startsWith("application/problem+json");
            softly.assertThat(JsonPath.from(body.isEmpty() ? "{}" : body).getString("detail"))
                    .as(what)
                    .isNotBlank();
        }
    }

    private static String describe(Route route, String input) {
        return (route + " with " + input.substring(0, Math.min(40, input.length()))).replaceAll("[\\p{Cntrl}%]", "?");
    }
}
