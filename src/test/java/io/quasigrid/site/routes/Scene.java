package io.quasigrid.site.routes;

import static org.awaitility.Awaitility.await;

import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Real things for a route's path to name, all made by one owner. Each is made when a path first needs it. */
final class Scene {
    private static final Pattern PLACEHOLDER = Pattern.compile("([^/]*)/\\{(\\w+)}");

    private final Device owner;
    private final TestClock clock;
    private final long daily;
    private long group;
    private long pack;

    Scene(Device owner, TestClock clock) {
        this.clock = clock;
        this.owner = owner;
        this.daily = owner.dailies().get(0);
    }

    String pathOf(Route route) {
        return pathOf(route, UnaryOperator.identity());
    }

    /** {@code last} may swap the value of the last placeholder for another. */
    String pathOf(Route route, UnaryOperator<String> last) {
        int lastOpening = route.path().lastIndexOf('{');
        // An event stream would otherwise stay open.
        String path = route.path().replaceFirst("/events$", "/events?seconds=0");
        return PLACEHOLDER.matcher(path).replaceAll(found -> {
            String value = String.valueOf(valueOf(route, found.group(1), found.group(2)));
            return found.group(1) + "/" + (found.end() > lastOpening ? last.apply(value) : value);
        });
    }

    private Object valueOf(Route route, String parent, String name) {
        return switch (name.equals("slot") ? name : parent) {
            case "attempts" ->
                route.path().endsWith("replay")
                        ? solved(Duration.ofMinutes(1))
                        : owner.start(daily).get("id");
            case "replay", "walkthrough", "finish" -> solved(Duration.ofMinutes(1));
            case "held" -> solved(Duration.ZERO);
            case "puzzles" ->
                route.path().contains("/packs/")
                        ? packPuzzle()
                        : owner.start(daily).get("puzzleId");
            case "play" -> daily;
            case "practice" ->
                owner.get("/practice/new?order=4").header("Location").replace("/play/", "");
            case "groups" -> group();
            case "races" -> owner.post("/api/races", Bodies.PLAUSIBLE).path("id");
            case "join" -> invitation();
            case "members" -> member();
            case "players" -> newPlayer(new Device());
            case "packs" -> pack(route.path().startsWith("/packs/"));
            case "leaderboards" -> "week";
            case "learn" -> route.path().startsWith("/exam") ? "working-back" : "naked-single";
            case "exams", "mocks" -> idOf(owner.post("/api/exams", Map.of("format", "adaptive")));
            case "questions" -> idOf(owner.post("/api/questions", "{}"));
            case "classes" ->
                owner.submit("/exam/classes", Map.of("title", "Friends"))
                        .header("Location")
                        .replaceAll(".*/classes/|/results", "");
            case "drills" -> route.isJson() ? idOf(owner.post("/api/drills", "{}")) : "naked-single";
            case "sprint", "sprints" -> idOf(owner.post("/api/sprints", "{}"));
            case "archive" -> today();
            case "calendar" -> tomorrow();
            case "slot" -> "EASY";
            default -> throw new AssertionError("Scene needs a value for {" + name + "} in " + route);
        };
    }

    private long solved(Duration time) {
        var attempt = owner.start(daily);
        return attempt.getString("status").equals("solved") ? attempt.getLong("id") : owner.solve(daily, time);
    }

    private String today() {
        return owner.get("/api/daily").path("date");
    }

    /** A visit to that day makes its dailies. */
    private String tomorrow() {
        clock.advance(Duration.ofDays(1));
        String date = today();
        clock.advance(Duration.ofDays(-1));
        return date;
    }

    private long group() {
        if (group == 0) {
            group = idOf(owner.post("/api/groups", Map.of("name", "Friends")));
        }
        return group;
    }

    private String invitation() {
        return owner.get("/api/groups/" + group())
                .jsonPath()
                .getString("invitationUrl")
                .replaceFirst(".*/", "");
    }

    private long member() {
        Device member = new Device();
        long id = newPlayer(member);
        member.post("/api/groups/join", Map.of("invitation", invitation()))
                .then()
                .statusCode(200);
        return id;
    }

    private long pack(boolean published) {
        if (pack == 0) {
            Device admin = Device.admin();
            pack = idOf(admin.post(
                    "/api/admin/packs",
                    Map.of("title", "Two", "kind", "logic", "order", 5, "difficulty", "easy", "count", 2)));
            await().pollInterval(Duration.ofMillis(10))
                    .atMost(Duration.ofMinutes(2))
                    .until(() ->
                            admin.get("/api/admin/packs/" + pack).path("state").equals("ready"));
            if (published) {
                admin.post("/api/admin/packs/" + pack + "/publish", "{}").then().statusCode(200);
            }
        }
        return pack;
    }

    private long packPuzzle() {
        var link = Pattern.compile("/play/(\\d+)")
                .matcher(Device.admin().get("/admin/packs/" + pack(false)).asString());
        return Long.parseLong(link.results().findFirst().orElseThrow().group(1));
    }

    private static long newPlayer(Device device) {
        return idOf(device.register(Device.uniqueName()));
    }

    private static long idOf(Response created) {
        return created.jsonPath().getLong("id");
    }
}
