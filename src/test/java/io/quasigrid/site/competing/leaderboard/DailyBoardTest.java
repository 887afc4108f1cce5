package io.quasigrid.site.competing.leaderboard;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.player.Players;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class DailyBoardTest {
    @Inject
    TestClock clock;

    @Inject
    HeldResults held;

    @Inject
    Players players;

    @Inject
    Jdbi jdbi;

    private final Device me = new Device();
    private LocalDate today;
    private long easy;
    private String board;

    @BeforeEach
    void beginADay() {
        today = clock.freshDay();
        easy = me.dailies().get(0);
        board = "/api/puzzles/" + easy + "/leaderboard";
    }

    @Test
    void ranksByHelpThenTimeThenWhoFinishedFirst() {
        Device helped = new Device();
        long attempt = helped.start(easy).getLong("id");
        jdbi.useHandle(sql -> sql.execute("UPDATE attempt SET hints = 1 WHERE id = ?", attempt));
        helped.solve(easy, ofSeconds(20));
        Device slow = new Device();
        slow.solve(easy, ofMinutes(6));
        Device first = new Device();
        first.solve(easy, ofMinutes(2));
        me.solve(easy, ofMinutes(2));

        me.get(board)
                .then()
                .body("entries.name", contains(first.name(), me.name(), slow.name(), helped.name()))
                .body("entries.rank", contains(1, 2, 3, 4))
                .body("entries.millis", contains(120_000, 120_000, 360_000, 20_000))
                .body("entries.assisted", contains(false, false, false, true))
                .body("entries.points", contains(75, 75, 63, 25))
                .body("total", is(4))
                .body("you.rank", is(2))
                .body("you.held", is(false));
        new Device().get(board).then().body("you", nullValue()).body("neighbours", empty());
    }

    @Test
    void theClientsOwnTimerGainsNothing() {
        long attempt = me.start(easy).getLong("id");
        clock.advance(ofMinutes(5));
        me.post(
                "/api/attempts/" + attempt + "/moves",
                Map.of("version", 0, "moves", Device.winningMoves(easy), "activeMillis", 1));
        me.get(board).then().body("you.millis", is(300_000)).body("you.held", is(false));
    }

    @Test
    void simultaneousFinishingMovesMakeOneResult() {
        long attempt = me.start(easy).getLong("id");
        clock.advance(ofMinutes(2));
        List<Map<String, Integer>> moves = Device.winningMoves(easy);
        assertThat(Race.of(6, runner -> me.move(attempt, 0, moves).statusCode()))
                .containsOnly(200);

        me.get(board).then().body("total", is(1));
        me.get("/api/leaderboards/week")
                .then()
                .body("total", is(1))
                .body("you.points", is(75))
                .body("you.solved", is(1));
    }

    @Test
    void manyPlayersFinishingSeveralPuzzlesAtOnceAllCount() {
        List<Long> puzzles = me.dailies().subList(0, 3);
        List<Device> devices = Stream.generate(Device::new).limit(8).toList();
        List<Supplier<Integer>> finishes = new ArrayList<>();
        for (long puzzle : puzzles) {
            List<Map<String, Integer>> moves = Device.winningMoves(puzzle);
            for (Device device : devices) {
                long attempt = device.start(puzzle).getLong("id");
                finishes.add(() -> device.move(attempt, 0, moves).statusCode());
            }
        }
        clock.advance(ofMinutes(10));
        assertThat(Race.of(finishes.size(), runner -> finishes.get(runner).get()))
                .containsOnly(200);

        me.get("/api/leaderboards/week")
                .then()
                .body("total", is(8))
                .body("entries.points", everyItem(is(58 + 133 + 225)));
    }

    @Test
    void aSolveTooFastForAHandIsHeldUntilApproved() {
        Duration least = ofMillis(200L * Device.winningMoves(easy).size());
        new Device().solve(easy, least);
        long attempt = me.solve(easy, least.minusMillis(1));

        me.get(board)
                .then()
                .body("total", is(1))
                .body("you.rank", nullValue())
                .body("you.held", is(true))
                .body("you.millis", is((int) least.toMillis() - 1));
        me.get("/leaderboards").then().body(containsString("until an admin has reviewed it"));
        me.get("/api/leaderboards/week")
                .then()
                .body("total", is(1))
                .body("you.held", is(true))
                .body("you.points", is(0));
        me.get("/api/leaderboards/streaks").then().body("you", nullValue());
        me.get("/api/streak").then().body("current", is(1));
        assertThat(held.oldest(held.count())).extracting(HeldResult::attemptId).contains(attempt);

        assertThat(held.approve(attempt).holes())
                .isEqualTo(Device.winningMoves(easy).size());
        me.get(board).then().body("total", is(2)).body("you.rank", is(1)).body("you.held", is(false));
        me.get("/api/leaderboards/streaks").then().body("you.solved", is(1));
        assertThatThrownBy(() -> held.reject(attempt)).hasMessageContaining("not waiting");
    }

    @Test
    void aRejectedResultEarnsNothingAndItsOwnerIsTold() {
        held.reject(me.solve(easy, ofMillis(5)));
        me.get(board).then().body("total", is(0)).body("you.rejected", is(true)).body("you.held", is(false));
        me.get("/leaderboards").then().body(containsString("did not accept it"));
        me.get("/api/streak").then().body("best", is(0));
    }

    @Test
    void hiddenBannedAndDeletedPlayersLeaveNoGap() {
        long id = me.register(Device.uniqueName()).jsonPath().getLong("id");
        me.solve(easy, ofMinutes(1));
        Device other = new Device();
        other.solve(easy, ofMinutes(2));

        players.setHidden(id, true);
        me.solve(me.dailies().get(1), ofMinutes(1));
        other.get(board).then().body("you.rank", is(1)).body("total", is(1));
        other.get("/api/leaderboards/week").then().body("total", is(1));
        me.get(board)
                .then()
                .body("you.rank", nullValue())
                .body("you.hidden", is(true))
                .body("you.millis", is(60_000));
        me.get("/leaderboards/month").then().body(containsString("You are hidden"));

        players.setHidden(id, false);
        other.get(board).then().body("you.rank", is(2));
        players.setBanned(id, true);
        other.get(board).then().body("you.rank", is(1));
        players.setBanned(id, false);
        other.get(board).then().body("you.rank", is(2));
        players.delete(id);
        other.get(board).then().body("you.rank", is(1)).body("total", is(1));
    }

    @Test
    void aGuestsResultsJoinTheAccountsAndOnlyFirstTriesStay() {
        List<Long> puzzles = me.dailies();
        String name = Device.uniqueName();
        Device account = Device.registered(name);
        me.solve(easy, ofMinutes(6));
        account.solve(easy, ofMinutes(1));
        me.start(puzzles.get(1));
        clock.advance(ofSeconds(1));
        account.solve(puzzles.get(1), ofMinutes(1));
        account.solve(puzzles.get(2), ofMinutes(10));

        me.signIn(name).then().statusCode(200);
        account.get(board).then().body("entries.name", contains(name)).body("you.millis", is(360_000));
        account.get("/api/puzzles/" + puzzles.get(1) + "/leaderboard")
                .then()
                .body("total", is(0))
                .body("you", nullValue());
        account.get("/api/leaderboards/week").then().body("total", is(1)).body("you.points", is(63 + 225));
    }

    @Test
    void linksToTheSamePuzzleOfTheDaysEitherSideOnceTheyAreOut() {
        String first = "/leaderboards/puzzles/" + me.dailies().get(2);
        clock.advance(Duration.ofDays(1));
        String second = "/leaderboards/puzzles/" + me.dailies().get(2);
        me.get(second).then().body(containsString(first + '"'));
        me.get(first).then().body(containsString(second + '"'));

        clock.advance(Duration.ofDays(-1));
        me.get(first).then().body(not(containsString(second + '"')));
        me.get(second).then().statusCode(404);
    }

    @Test
    void aLateSolveIsUnranked() {
        clock.advance(Duration.ofDays(1));
        me.solve(easy, ofMinutes(1));
        me.get(board).then().body("total", is(0)).body("you", nullValue());
        me.get("/api/streak").then().body("best", is(0));
    }

    @Test
    void namesStayTextOnEveryPage() {
        me.register("<b>" + today);
        me.solve(easy, ofMinutes(1));
        for (String page : List.of("", "/daily", "/week", "/month", "/all-time", "/streaks", "/puzzles/" + easy)) {
            me.get("/leaderboards" + page)
                    .then()
                    .statusCode(200)
                    .body(containsString("&lt;b&gt;" + today))
                    .body(not(containsString("<b>")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "week?page=0, 400",
        "week?page=2, 404",
        "all-time?page=2147483647, 404",
        "decade, 404",
        "week?date=9999-01-01, 404",
        "month?date=-999999999-01-01, 404",
        "daily?date=1999-01-01, 404",
        "week?date=soon, 404"
    })
    void refusesWhatDoesNotExist(String address, int status) {
        me.get("/api/leaderboards/" + address).then().statusCode(status).contentType("application/problem+json");
    }
}
