package io.quasigrid.site;

import static org.hamcrest.Matchers.is;

import io.quarkus.arc.Arc;
import io.quasigrid.engine.square.Square;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Jdbi;

/** Someone's browser: a cookie jar, and the requests that tests make most. It follows no redirect. */
public final class Device {
    public static final String PASSWORD = "correct horse";

    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    public static String uniqueName() {
        return "P" + UUID.randomUUID().toString().substring(0, 13);
    }

    public static Device registered(String name) {
        Device device = new Device();
        device.register(name).then().statusCode(201);
        return device;
    }

    public static Device admin() {
        Device device = new Device();
        long id = device.register(uniqueName()).jsonPath().getLong("id");
        jdbi().useHandle(sql -> sql.execute("UPDATE player SET admin = true WHERE id = ?", id));
        return device;
    }

    /** A request with this device's cookies, which keeps those of the answer. */
    public RequestSpecification request() {
        return RestAssured.given()
                .config(RestAssuredConfig.newConfig()
                        .encoderConfig(EncoderConfig.encoderConfig().defaultContentCharset("UTF-8")))
                .redirects()
                .follow(false)
                .cookies(cookies)
                .filter((request, expected, chain) -> {
                    Response response = chain.next(request, expected);
                    cookies.putAll(response.cookies());
                    cookies.values().removeIf(String::isEmpty);
                    return response;
                });
    }

    public Response get(String path) {
        return request().get(path);
    }

    public Response post(String path, Object json) {
        return request().contentType(ContentType.JSON).body(json).post(path);
    }

    /** Submits a form with its token. */
    public Response submit(String path, Map<String, ?> fields) {
        String token = formToken();
        return request().formParam("csrf-token", token).formParams(fields).post(path);
    }

    public String formToken() {
        if (!cookies.containsKey("csrf-token")) {
            get("/sign-in");
        }
        return cookies.get("csrf-token");
    }

    public String cookie(String name) {
        return cookies.get(name);
    }

    /** Another device that holds this one's cookies as they are now. */
    public Device copy() {
        Device other = new Device();
        other.cookies.putAll(cookies);
        return other;
    }

    public Response register(String name) {
        return post("/api/account", Map.of("name", name, "password", PASSWORD));
    }

    public Response signIn(String name) {
        return post("/api/session", Map.of("name", name, "password", PASSWORD));
    }

    public String name() {
        return get("/api/account").then().statusCode(200).extract().path("name");
    }

    /** Today's puzzle ids: easy, medium, hard, expert, open. */
    public List<Long> dailies() {
        return get("/api/daily").jsonPath().getList("puzzles.id", Long.class);
    }

    public JsonPath start(long puzzleId) {
        return post("/api/puzzles/" + puzzleId + "/attempt", "{}")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    public Response move(long attemptId, int version, List<?> moves) {
        return post("/api/attempts/" + attemptId + "/moves", Map.of("version", version, "moves", moves));
    }

    /** Starts or resumes the puzzle, takes {@code time} over it, and finishes it. Returns the attempt's id. */
    public long solve(long puzzleId, Duration time) {
        JsonPath attempt = start(puzzleId);
        Arc.container().instance(TestClock.class).get().advance(time);
        move(attempt.getLong("id"), attempt.getInt("version"), winningMoves(puzzleId))
                .then()
                .statusCode(200)
                .body("status", is("solved"));
        return attempt.getLong("id");
    }

    /** A move for each hole, from the stored solution. */
    public static List<Map<String, Integer>> winningMoves(long puzzleId) {
        Square givens = storedSquare("givens", puzzleId);
        Square solution = storedSquare("solution", puzzleId);
        int order = givens.order();
        List<Map<String, Integer>> moves = new ArrayList<>();
        for (int cell = 0; cell < givens.cellCount(); cell++) {
            if (givens.isBlank(cell)) {
                moves.add(Map.of("row", cell / order + 1, "col", cell % order + 1, "value", solution.at(cell)));
            }
        }
        return moves;
    }

    private static Square storedSquare(String column, long puzzleId) {
        return jdbi().withHandle(sql -> sql.select("SELECT " + column + " FROM puzzle WHERE id = ?", puzzleId)
                .mapTo(Square.class)
                .one());
    }

    private static Jdbi jdbi() {
        return Arc.container().instance(Jdbi.class).get();
    }
}
