package io.quasigrid.site.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Walks every route as every kind of caller, against the rules in route-rules.txt. */
@QuarkusTest
class RouteRulesTest {
    private static final Map<String, Set<Caller>> ADMITTED = Map.of(
            "anyone",
            EnumSet.allOf(Caller.class),
            "player",
            EnumSet.complementOf(EnumSet.of(Caller.STRANGER)),
            "begun",
            EnumSet.of(Caller.GUEST, Caller.OWNER),
            "member",
            EnumSet.of(Caller.OTHER, Caller.ADMIN, Caller.OWNER),
            "owner",
            EnumSet.of(Caller.OWNER),
            "owner-or-admin",
            EnumSet.of(Caller.ADMIN, Caller.OWNER),
            "admin",
            EnumSet.of(Caller.ADMIN),
            "link",
            EnumSet.noneOf(Caller.class));

    @Inject
    TestClock clock;

    /** The owner goes last, so that a route which deletes something refuses the others while it is still there. */
    private enum Caller {
        STRANGER,
        GUEST,
        OTHER,
        ADMIN,
        OWNER
    }

    @Test
    void everyRouteHasAStatedRule() throws IOException {
        assertThat(Route.all().stream().map(Route::toString)).containsExactlyInAnyOrderElementsOf(rules().keySet());
    }

    @Test
    void everyRouteKeepsItsRule() throws IOException {
        clock.freshDay();
        Map<String, String> rules = rules();
        SoftAssertions softly = new SoftAssertions();
        for (Route route : Route.all()) {
            Device owner = Device.registered(Device.uniqueName());
            String path = new Scene(owner, clock).pathOf(route);
            for (Caller caller : Caller.values()) {
                Response answer = call(deviceOf(caller, owner), route, path);
                String seen = route + " as " + caller + " answered " + answer.statusCode();
                softly.assertThat(answer.statusCode()).as(seen).isLessThan(500);
                softly.assertThat(isRefusal(answer))
                        .as(seen)
                        .isEqualTo(!ADMITTED.get(rules.get(route.toString())).contains(caller));
            }
        }
        softly.assertAll();
    }

    @Test
    void everyFormNeedsItsToken() {
        clock.freshDay();
        Device admin = Device.admin();
        Scene scene = new Scene(admin, clock);
        List<Route> forms = Route.all().stream()
                .filter(route -> route.writes() && !route.isJson())
                .toList();
        assertThat(forms).isNotEmpty().allSatisfy(route -> {
            boolean upload = route.parameterNames().contains("files");
            Response answer = (upload
                            ? admin.request().multiPart("name", "No token")
                            : admin.request().formParam("name", "No token"))
                    .post(scene.pathOf(route));
            assertThat(answer.asString()).as(route.toString()).contains("its form has expired");
            assertThat(admin.post(scene.pathOf(route), "{}").statusCode())
                    .as(route + " without a form")
                    .isEqualTo(415);
        });
    }

    private static Device deviceOf(Caller caller, Device owner) {
        return switch (caller) {
            case STRANGER -> new Device();
            case GUEST -> {
                Device guest = new Device();
                guest.start(guest.dailies().get(0));
                yield guest;
            }
            case OTHER -> Device.registered(Device.uniqueName());
            case ADMIN -> Device.admin();
            case OWNER -> owner;
        };
    }

    private static Response call(Device device, Route route, String path) {
        if (!route.verb().equals("POST")) {
            return device.request().request(route.verb(), path);
        }
        if (route.parameterNames().contains("files")) {
            String token = device.formToken();
            return device.request().multiPart("csrf-token", token).post(path);
        }
        if (List.of(route.method().getParameterTypes()).contains(InputStream.class)) {
            return device.request()
                    .contentType(ContentType.BINARY)
                    .body(new byte[1])
                    .post(path);
        }
        return route.isJson()
                ? device.post(path, Map.of("stage", 1, "version", 0, "moves", List.of()))
                : device.submit(path, Map.of());
    }

    /** A 400 or a 409 is no refusal of the caller: the request got as far as being read. */
    private static boolean isRefusal(Response answer) {
        return Set.of(401, 403, 404).contains(answer.statusCode())
                || String.valueOf(answer.header("Location")).startsWith("/sign-in?next=");
    }

    private static Map<String, String> rules() throws IOException {
        Map<String, String> rules = new HashMap<>();
        try (InputStream text = RouteRulesTest.class.getResourceAsStream("/route-rules.txt")) {
            new String(text.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" +"))
                    .forEach(words -> rules.put(words[1] + " " + words[2], words[0]));
        }
        return rules;
    }
}
