package io.quasigrid.site.competing.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.platform.database.DatabaseAddress;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;

@QuarkusTest
class RaceTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @Inject
    RaceExpiry expiry;

    @Inject
    DatabaseAddress database;

    @Inject
    MeterRegistry meters;

    @TestHTTPResource("/")
    URI site;

    private final Device ann = new Device();
    private final Device bob = new Device();
    private final List<Stream<String>> streams = new ArrayList<>();
    private String page;
    private String race;

    @BeforeEach
    void openARoom() {
        clock.freshDay();
        Response created =
                ann.post("/api/races", Map.of("kind", "logic", "order", 7, "difficulty", "easy", "name", "Ann"));
        created.then().statusCode(201).body("state", is("waiting"));
        page = created.path("url");
        race = "/api/races/" + created.path("id");
        join(bob, "Bob").then().statusCode(200).body("players.you", contains(false, true));
    }

    @AfterEach
    void closeStreams() {
        streams.forEach(Stream::close);
    }

    @Test
    void theHostRemovesAnotherPlayerBetweenRoundsAndForGood() {
        Device cat = new Device();
        List<Integer> seats = join(cat, "Cat").path("players.seat");
        String remove = race + "/remove";
        bob.post(remove, Map.of("seat", seats.get(2))).then().statusCode(403);
        ann.post(remove, Map.of("seat", seats.get(0))).then().statusCode(409);
        ann.post(remove, Map.of("seat", seats.get(2))).then().body("players.name", contains("Ann", "Bob"));
        join(cat, "Another name").then().statusCode(409).body("detail", containsString("removed you"));

        run("start");
        ann.post(remove, Map.of("seat", seats.get(1))).then().statusCode(409);
    }

    @Test
    void nobodyGetsThePuzzleEarlyAndOnlyPlayersGetItAtAll() {
        act(bob, "start").then().statusCode(403);
        act(ann, "rematch").then().statusCode(409);
        act(ann, "start").then().body("state", is("countdown"), "millisToStart", is(5000), "puzzleId", nullValue());
        act(ann, "start").then().statusCode(409);
        long puzzle =
                jdbi.withHandle(sql -> sql.select("SELECT puzzle_id FROM race_room WHERE '/races/' || id = ?", page)
                        .mapTo(long.class)
                        .one());

        clock.advance(RaceRoom.COUNTDOWN.minusMillis(1));
        for (Device early : List.of(ann, Device.admin())) {
            early.post("/api/puzzles/" + puzzle + "/attempt", "{}").then().statusCode(404);
            early.get("/play/" + puzzle).then().statusCode(404);
        }
        clock.advance(Duration.ofMillis(1));

        assertThat(bob.get(race).jsonPath().getLong("puzzleId")).isEqualTo(puzzle);
        assertThat(bob.start(puzzle).getBoolean("ranked")).isFalse();
        bob.get("/play/" + puzzle).then().body(containsString("js/competing/race/play.js"));
        bob.get("/play/" + bob.dailies().get(0)).then().body(not(containsString("js/competing/race/")));
        Device late = new Device();
        late.post("/api/puzzles/" + puzzle + "/attempt", "{}").then().statusCode(404);
        join(late, "Late").then().statusCode(200);
        late.start(puzzle);
    }

    @Test
    void hintsChecksAndTheSolverAreOffUntilTheRoundIsOver() {
        JsonPath attempt = bob.start(run("start"));
        String path = "/api/attempts/" + attempt.getLong("id");
        Map<String, Object> square = Map.of("givens", attempt.getList("givens"));

        bob.post(path + "/hint", Map.of("stage", 3)).then().statusCode(403);
        bob.post(path + "/check", "{}").then().statusCode(403);
        new Device().post("/api/solve", square).then().statusCode(403);
        act(bob, "end").then().statusCode(403);
        act(ann, "end").then().body("state", is("finished"));

        bob.post(path + "/hint", Map.of("stage", 3)).then().statusCode(200);
        new Device().post("/api/solve", square).then().statusCode(200);
        bob.solve(attempt.getLong("puzzleId"), Duration.ofSeconds(1));
        bob.get(race).then().body("players.rank", contains(nullValue(), nullValue()));
    }

    @Test
    void placesFollowTheSolvesAndScoresAddUpOverRematches() {
        long first = run("start");
        bob.solve(first, Duration.ofSeconds(7));
        ann.get(race).then().body("state", is("running"));
        ann.solve(first, Duration.ofSeconds(2));
        ann.get(race)
                .then()
                .body("state", is("finished"), "players.name", contains("Bob", "Ann"))
                .body(
                        "players.rank",
                        contains(1, 2),
                        "players.millis",
                        contains(7000, 9000),
                        "players.score",
                        contains(2, 1));

        long second = run("rematch");
        assertThat(second).isNotEqualTo(first);
        ann.get(race).then().body("round", is(2), "players.filled", contains(0, 0), "players.rank[0]", nullValue());
        ann.solve(second, Duration.ofSeconds(3));
        act(bob, "leave").then().body("state", is("finished"), "players.name", contains("Ann"));
        join(bob, "").then().body("players.name", contains("Ann", "Bob"), "players.score", contains(3, 2));
        assertThat(count("SELECT count(*) FROM result WHERE puzzle_id IN (" + first + ", " + second + ")"))
                .isZero();
    }

    @Test
    void aBoardsAddressAndItsShareLinkInviteAFriendInAnyRound() {
        long first = run("start");
        bob.get("/play/" + first).then().body(containsString("data-share=\"" + page + "\""));
        new Device().get("/play/" + first).then().statusCode(303).header("Location", page);
        assertThat(Puzzles.isSecretId(first)).isTrue();

        act(ann, "end");
        act(ann, "rematch").then().body("state", is("countdown"));
        new Device().get("/play/" + first).then().statusCode(303).header("Location", page);
    }

    @Test
    void aLateJoinerWhoPausesHasTheRacesTimeEverywhere() {
        long puzzle = run("start");
        clock.advance(Duration.ofSeconds(14));
        Device late = new Device();
        join(late, "Late");
        JsonPath attempt = late.start(puzzle);
        assertThat(attempt.getLong("elapsedMillis")).isEqualTo(14_000);

        clock.advance(Duration.ofSeconds(12));
        String path = "/api/attempts/" + attempt.getLong("id");
        late.post(path + "/moves", Map.of("version", 0, "moves", Device.winningMoves(puzzle), "activeMillis", 3000))
                .then()
                .body("elapsedMillis", is(26_000));
        late.get(race).then().body("players.millis[0]", is(26_000));
        late.get("/profile/solves").then().body(containsString("0:26"));
    }

    @Test
    void aRoundWaitsForNobodyWhoIsAwayButTheyMayFinishUntilTheRematch() {
        Device cat = new Device();
        join(cat, "Cat");
        long puzzle = run("start");
        clock.advance(RaceSnapshots.AWAY_AFTER.plusSeconds(1));
        new Device().get(race).then().body("state", is("running"));
        ann.solve(puzzle, Duration.ZERO);
        ann.get(race).then().body("state", is("finished"));

        bob.get(race).then().body("state", is("running"));
        act(ann, "rematch").then().statusCode(409);
        bob.solve(puzzle, Duration.ofSeconds(1));
        ann.get(race).then().body("state", is("finished"), "players.rank", contains(1, 2, null));

        act(ann, "rematch").then().body("state", is("countdown"), "players.name", contains("Ann", "Bob", "Cat"));
    }

    @Test
    void thePagesThatARacerReadsFollowTheRaceUntilTheyHaveGone() {
        long attempt = ann.solve(run("start"), Duration.ofSeconds(5));
        String lesson = "/learn/hidden-single";
        List<String> paths = List.of("/walkthrough/" + attempt, "/replay/" + attempt, "/learn", lesson);
        String script = "js/competing/race/between-rounds.js";
        paths.forEach(path -> ann.get(path).then().body(containsString(script), containsString(page)));

        act(bob, "leave");
        bob.get(lesson).then().statusCode(200).body(not(containsString(script)));
        clock.advance(RacePresence.GONE_AFTER.plusMinutes(1));
        paths.forEach(path -> ann.get(path).then().statusCode(200).body(not(containsString(script))));
    }

    @Test
    void simultaneousStartsJoinsAndFinishesKeepTheirLimitsAndOneOrder() {
        List<Device> others = Stream.generate(Device::new).limit(32).toList();
        assertThat(Race.of(32, index -> join(others.get(index), "").statusCode()))
                .containsOnly(200, 409)
                .filteredOn(status -> status == 200)
                .hasSize(RaceRoom.MAX_PLAYERS - 2);
        assertThat(Race.of(3, index -> act(ann, "start").statusCode())).containsExactlyInAnyOrder(200, 409, 409);
        clock.advance(RaceRoom.COUNTDOWN);
        long puzzle = ann.get(race).jsonPath().getLong("puzzleId");
        List<Device> six = others.stream()
                .filter(device ->
                        device.get(race).jsonPath().getList("players.you").contains(true))
                .limit(6)
                .toList();

        Race.of(6, index -> six.get(index).solve(puzzle, Duration.ofMillis(10)));

        JsonPath room = ann.get(race).jsonPath();
        assertThat(room.getList("players.rank").subList(0, 7)).containsExactly(1, 2, 3, 4, 5, 6, null);
        assertThat(room.getList("players.score").subList(0, 7)).containsExactly(30, 29, 28, 27, 26, 25, 0);
        assertThat(room.getList("players.millis", Integer.class).subList(0, 6)).isSorted();
    }

    @Test
    void theNextPlayerHostsWhileTheHostIsAwayOrHasLeft() {
        clock.advance(RaceSnapshots.AWAY_AFTER.plusSeconds(1));
        bob.get(race).then().body("players.host", contains(false, true), "players.away", contains(true, false));
        ann.get(race).then().body("players.host", contains(true, false));

        act(ann, "leave").then().body("players.name", contains("Bob"));
        join(ann, "").then().body("players.name", contains("Bob", "Ann"), "players.host", contains(true, false));
        act(ann, "start").then().statusCode(403);
        act(bob, "start").then().statusCode(200);
    }

    @Test
    void aStreamFollowsTheRoomAndCountsWrongEntriesLikeRightOnes() throws Exception {
        AtomicReference<JsonPath> seen = watch(bob);
        awaitEvent(seen, "players.you", List.of(false, true));
        act(ann, "start");
        awaitEvent(seen, "state", "countdown");
        clock.advance(RaceRoom.COUNTDOWN);
        awaitEvent(seen, "state", "running");

        long puzzle = seen.get().getLong("puzzleId");
        long attempt = ann.start(puzzle).getLong("id");
        List<Map<String, Integer>> moves = Device.winningMoves(puzzle);
        Map<String, Integer> wrong = new HashMap<>(moves.get(1));
        wrong.put("value", wrong.get("value") % 7 + 1);
        ann.move(attempt, 0, List.of(moves.get(0), wrong));
        awaitEvent(seen, "players.filled", List.of(2, 0));
        assertThat(seen.get().getMap("players[0]"))
                .containsOnlyKeys("name", "seat", "filled", "rank", "millis", "score", "you", "host", "away");

        // A move that is made while the listener has no connection is not lost.
        assertThat(
                        count(
                                "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE application_name = 'listen-race'"))
                .isOne();
        ann.move(attempt, 1, List.of(moves.get(2)));
        awaitEvent(seen, "players.filled", List.of(3, 0));
    }

    @Test
    void onlyMovesInRacesNotify() throws Exception {
        long puzzle = run("start");
        long daily = ann.dailies().get(0);
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            PGConnection listener = connection.unwrap(PGConnection.class);
            statement.execute("LISTEN " + RaceNotifier.CHANNEL);
            await().pollDelay(Duration.ZERO).until(() -> listener.getNotifications(200).length == 0);

            ann.solve(daily, Duration.ofSeconds(20));
            assertThat(listener.getNotifications(200)).isEmpty();
            ann.solve(puzzle, Duration.ZERO);
            assertThat(listener.getNotifications(5000))
                    .extracting(sent -> RaceView.urlOf(sent.getParameter()))
                    .containsExactly(page);
        }
    }

    @Test
    void aPlayersStreamsAreLimitedAndAClosedOneFreesItsPlace() throws Exception {
        for (int open = 0; open < RaceWatchers.MAX_OF_A_PLAYER; open++) {
            awaitEvent(watch(bob), "state", "waiting");
        }
        assertThat(meters.get("quasigrid.race.watchers").gauge().value()).isGreaterThanOrEqualTo(6);
        bob.get(race + "/events?seconds=0").then().statusCode(429).contentType("application/problem+json");
        ann.get(race + "/events?seconds=0")
                .then()
                .statusCode(200)
                .header("X-Accel-Buffering", "no")
                .header("Content-Encoding", nullValue());

        streams.get(0).close();
        await().until(() -> bob.get(race + "/events?seconds=0").statusCode() == 200);
    }

    @Test
    void badLevelsAndNamesAreRefusedWithTheirCause() {
        ann.post("/api/races", Map.of("order", 4, "difficulty", "hard"))
                .then()
                .statusCode(400)
                .body("detail", containsString("too rare"));
        ann.post("/api/races", Map.of("kind", "open", "order", 30, "difficulty", "easy"))
                .then()
                .statusCode(400)
                .body("detail", containsString("8 to 16"));
        Device stranger = new Device();
        join(stranger, " ann").then().statusCode(409);
        stranger.submit(page + "/join", Map.of("name", "BOB"))
                .then()
                .statusCode(409)
                .body(containsString("already has that name"));
        assertThat(stranger.cookie("quasigrid")).isNull();
    }

    @Test
    void aSeatFollowsItsPlayerIntoAnAccountAndGoesWithThem() {
        String name = Device.uniqueName();
        Device account = Device.registered(name);
        join(account, "Phone");
        Device cat = new Device();
        join(cat, "Cat");
        long puzzle = run("start");
        bob.solve(puzzle, Duration.ofSeconds(5));
        ann.solve(puzzle, Duration.ofSeconds(5));

        bob.signIn(name).then().statusCode(200);
        account.get(race).then().body("players.name", contains("Phone", "Ann", "Cat"), "players.rank[0]", is(1));
        account.get("/api/account/data").then().body("races.score", contains(4));

        cat.submit("/account/delete", Map.of()).then().statusCode(303);
        ann.get(race).then().body("state", is("finished"), "players.name", contains("Phone", "Ann"));
    }

    @Test
    void anIdleRoomExpiresAndItsPlayersKeepTheirBoards() {
        long played = run("start");
        long attempt = ann.start(played).getLong("id");
        clock.advance(RaceRoom.IDLE_LIFETIME.plusMinutes(1));
        expiry.expire();
        act(ann, "end").then().statusCode(200);
        long unplayed = run("rematch");
        act(ann, "end").then().body("players.name", contains("Ann"));

        clock.advance(RaceRoom.IDLE_LIFETIME.plusMinutes(1));
        expiry.expire();

        ann.get(race).then().statusCode(404);
        ann.get(race + "/events").then().statusCode(404);
        assertThat(ann.start(played).getLong("id")).isEqualTo(attempt);
        assertThat(count("SELECT count(*) FROM puzzle WHERE id = " + unplayed)).isZero();
    }

    private Response act(Device device, String action) {
        return device.post(race + "/" + action, "{}");
    }

    private Response join(Device device, String name) {
        return device.post(race + "/join", Map.of("name", name));
    }

    /** Starts a round and waits out its countdown. Returns the puzzle's id. */
    private long run(String action) {
        act(ann, action).then().statusCode(200);
        clock.advance(RaceRoom.COUNTDOWN);
        return ann.get(race).jsonPath().getLong("puzzleId");
    }

    private int count(String query) {
        return jdbi.withHandle(sql -> sql.select(query).mapTo(int.class).one());
    }

    /** Holds the latest event of a new stream. */
    private AtomicReference<JsonPath> watch(Device device) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(site.resolve(race + "/events"))
                .header("Cookie", "quasigrid=" + device.cookie("quasigrid"))
                .build();
        Stream<String> lines =
                HTTP.send(request, HttpResponse.BodyHandlers.ofLines()).body();
        streams.add(lines);
        AtomicReference<JsonPath> latest = new AtomicReference<>();
        var unused = CompletableFuture.runAsync(
                () -> lines.filter(line -> line.startsWith("data:"))
                        .forEach(line -> latest.set(JsonPath.from(line.substring("data:".length())))),
                work -> new Thread(work).start());
        return latest;
    }

    private static void awaitEvent(AtomicReference<JsonPath> latest, String path, Object expected) {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(5))
                .until(() ->
                        latest.get() != null && expected.equals(latest.get().get(path)));
    }
}
