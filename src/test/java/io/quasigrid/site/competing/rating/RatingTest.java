package io.quasigrid.site.competing.rating;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.competing.leaderboard.HeldResults;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RatingTest {
    private static final Glicko EASY = new PuzzleTier(Difficulty.EASY, 6).prior();

    @Inject
    TestClock clock;

    @Inject
    RatingJob ratingJob;

    @Inject
    Ratings ratings;

    @Inject
    HeldResults held;

    @Inject
    Jdbi jdbi;

    private final Device me = new Device();
    private List<Long> puzzles;

    @BeforeEach
    void beginADay() {
        clock.freshDay();
        puzzles = me.dailies();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0.5", "2, 0", "5, 0"})
    void aSolveIsOneGameScoredByTheHelpTaken(int hints, double score) {
        long attempt = me.start(puzzles.get(0)).getLong("id");
        jdbi.useHandle(sql -> sql.execute("UPDATE attempt SET hints = ? WHERE id = ?", hints, attempt));
        me.solve(puzzles.get(0), ofMinutes(2));
        Race.of(3, runner -> {
            ratingJob.rateIfDue(attempt);
            return runner;
        });

        Glicko expected = Glicko.NEWCOMER.after(List.of(new Glicko.Game(EASY.rating(), EASY.deviation(), score)));
        assertThat(level(me))
                .isEqualTo(new PlayerLevel(Math.round(expected.rating()), Math.round(expected.deviation()), 1, true));
        assertThat(ratings.ofPuzzle(puzzles.get(0)))
                .contains(EASY.after(List.of(new Glicko.Game(1500, 350, 1 - score))));
    }

    @Test
    void aPuzzleThatAPlayerEnteredIsNoGame() {
        long own = me.post("/api/puzzles", "{\"givens\": [[1,0,0,0], [0,0,0,0], [0,0,0,0], [0,0,0,0]]}")
                .jsonPath()
                .getLong("id");
        ratingJob.rateIfDue(me.solve(own, ofMinutes(2)));
        assertThat(level(me).games()).isZero();
    }

    @Test
    void aRaceIsNoGame() {
        String race = "/api/races/"
                + me.post("/api/races", "{\"order\": 4, \"difficulty\": \"easy\"}")
                        .path("id");
        me.post(race + "/start", "{}");
        clock.advance(ofMinutes(1));
        ratingJob.rateIfDue(me.solve(me.get(race).jsonPath().getLong("puzzleId"), ofMinutes(2)));
        assertThat(level(me).games()).isZero();
    }

    @Test
    void givingUpIsALossAndOnlyLookingIsNoGame() {
        long looked = me.start(puzzles.get(1)).getLong("id");
        long tried = me.start(puzzles.get(0)).getLong("id");
        me.move(tried, 0, Device.winningMoves(puzzles.get(0)).subList(0, 1));
        clock.advance(Duration.ofHours(71));
        ratingJob.rateIfDue(tried);
        assertThat(level(me).games()).isZero();

        clock.advance(Duration.ofHours(1));
        ratingJob.rateIfDue(tried);
        ratingJob.rateIfDue(looked);
        PlayerLevel afterLoss = level(me);
        assertThat(afterLoss.games()).isOne();
        assertThat(afterLoss.rating()).isLessThan(1500);
        ratingJob.rateIfDue(me.solve(puzzles.get(0), ofMinutes(1)));
        assertThat(level(me)).isEqualTo(afterLoss);
    }

    @Test
    void aHeldSolveIsRatedOnlyIfApproved() {
        long approved = me.solve(puzzles.get(0), Duration.ZERO);
        long rejected = me.solve(puzzles.get(1), Duration.ZERO);
        ratingJob.rateIfDue(approved);
        assertThat(level(me).games()).isZero();

        held.approve(approved);
        held.reject(rejected);
        ratingJob.rateIfDue(approved);
        ratingJob.rateIfDue(rejected);
        assertThat(level(me).games()).isOne();
    }

    @Test
    void aMergeCountsBothPlayersGames() {
        String name = Device.uniqueName();
        Device account = Device.registered(name);
        ratingJob.rateIfDue(account.solve(puzzles.get(0), ofMinutes(2)));
        ratingJob.rateIfDue(me.solve(puzzles.get(1), ofMinutes(2)));
        long best = Math.max(level(me).rating(), level(account).rating());

        me.signIn(name);
        assertThat(level(account).games()).isEqualTo(2);
        assertThat(level(account).rating()).isGreaterThan(best);
    }

    @Test
    void aSolveThatAMergeShowsToBeASecondTryIsNoGame() {
        me.start(puzzles.get(0));
        clock.advance(ofMinutes(1));
        String name = Device.uniqueName();
        Device account = Device.registered(name);
        long second = account.solve(puzzles.get(0), ofMinutes(2));
        ratingJob.rateIfDue(second);
        assertThat(level(account).games()).isOne();

        me.signIn(name).then().statusCode(200);
        ratingJob.rateIfDue(second);

        assertThat(level(account).games()).isZero();
    }

    @Test
    void myLevelPrefersAPastDailyThatFitsAndIsNew() {
        long id = me.register(Device.uniqueName()).jsonPath().getLong("id");
        ratings.storePlayer(id, new PlayerRating(5150, 60, 0.06, 40, clock.instant()));
        ratings.storePuzzle(puzzles.get(2), new Glicko(5010, 60, 0.06));
        ratings.storePuzzle(puzzles.get(3), new Glicko(4950, 60, 0.06));
        String hardestPractice = "/practice/new?kind=logic&order=12&difficulty=expert";
        expectSuggestion(hardestPractice);

        clock.advance(Duration.ofDays(1));
        expectSuggestion("/play/" + puzzles.get(2));
        me.start(puzzles.get(2));
        expectSuggestion("/play/" + puzzles.get(3));
        me.start(puzzles.get(3));
        expectSuggestion(hardestPractice);
    }

    private void expectSuggestion(String url) {
        me.get("/my-level").then().statusCode(303).header("Location", url);
    }

    private static PlayerLevel level(Device device) {
        return device.get("/api/my-level").jsonPath().getObject("you", PlayerLevel.class);
    }
}
