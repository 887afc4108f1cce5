package io.quasigrid.site.competing.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Boards of many pages, written straight to the table, against a plain sort of the same rows. */
@QuarkusTest
class LongBoardTest {
    private static final int PLAYERS = 230;

    @Inject
    TestClock clock;

    @Inject
    RankIndexJob rankIndex;

    @Inject
    StandingQueries lines;

    @Inject
    Jdbi jdbi;

    private BoardKey week;
    private List<Long> ids;

    @BeforeEach
    void makePlayers() {
        week = BoardKey.week(clock.freshDay());
        ids = jdbi.withHandle(sql -> sql.createQuery("""
                        INSERT INTO player (name, name_key, created_at, last_seen_at)
                        SELECT :board || ' ' || n, :board || ' ' || n, :now, :now FROM generate_series(1, :count) n RETURNING id""")
                .bind("board", week.text())
                .bind("now", clock.instant())
                .bind("count", PLAYERS)
                .mapTo(long.class)
                .list());
    }

    @Test
    void ranksAreExactWhateverHasChangedSinceTheLastSurvey() {
        Random random = new Random(6);
        Map<Long, Integer> listed = new HashMap<>();
        for (int round = 0; round < 40; round++) {
            for (int change = random.nextInt(round == 0 ? 2 : 50); change > 0; change--) {
                long player = ids.get(random.nextInt(PLAYERS));
                int points = random.nextInt(6);
                listed.remove(player);
                switch (random.nextInt(8)) {
                    case 0 -> jdbi.useHandle(sql -> sql.execute("DELETE FROM standing WHERE player_id = ?", player));
                    case 1 -> stand(player, points, false);
                    default -> {
                        stand(player, points, true);
                        listed.put(player, points);
                    }
                }
            }
            if (random.nextBoolean()) {
                rankIndex.rebuild(week.text(), 1 + random.nextInt(12));
            } else {
                expectOrder(listed, ids.get(random.nextInt(PLAYERS)));
            }
        }
        assertThat(listed).hasSizeGreaterThan(3 * Ranking.PAGE_SIZE);
        rankIndex.rebuild(week.text(), 7);
        expectOrder(listed, Collections.max(listed.keySet()));
    }

    @Test
    void surveysDuringWritesLoseNothing() {
        Map<Long, Integer> listed = ids.stream().collect(Collectors.toMap(id -> id, id -> (int) (id % 7)));
        Race.of(4, runner -> {
            for (int index = runner % 2; index < PLAYERS; index += 2) {
                if (runner < 2) {
                    stand(ids.get(index), listed.get(ids.get(index)), true);
                } else if (index % 8 < 2) {
                    rankIndex.rebuild(week.text(), 3 + runner);
                }
            }
            return runner;
        });
        expectOrder(listed, ids.get(0));
    }

    @Test
    void theViewerSeesTheirRankAndNeighboursFromAnyPage() {
        IntStream.range(0, PLAYERS).forEach(index -> stand(ids.get(index), index < 120 ? 100 : 10, true));
        Device me = new Device();
        me.solve(me.dailies().get(0), Duration.ofMinutes(2));

        me.get("/api/leaderboards/week")
                .then()
                .body("entries", hasSize(50))
                .body("pages", is(5))
                .body("you.rank", is(121))
                .body("neighbours.rank", contains(119, 120, 121, 122, 123))
                .body("neighbours.you", contains(false, false, true, false, false));
        me.get("/api/leaderboards/week?page=5")
                .then()
                .body("entries", hasSize(31))
                .body("entries[0].rank", is(201));
        for (int page : List.of(1, 3, 5)) {
            assertThat(me.get("/leaderboards/week?page=" + page).asString())
                    .containsOnlyOnce("class=\"is-you\"")
                    .contains("number 121", "Page " + page + " of 5");
        }
    }

    private void expectOrder(Map<Long, Integer> points, long viewer) {
        List<Long> expected = points.keySet().stream()
                .sorted(Comparator.<Long, Integer>comparing(points::get)
                        .reversed()
                        .thenComparing(id -> id))
                .toList();
        Map<Long, Long> byRank = new TreeMap<>();
        for (int page = 1; page <= Ranking.pageOf(expected.size()); page++) {
            List<StandingQueries.Line> found = lines.around(week, Audience.EVERYONE, page, viewer);
            for (StandingQueries.Line line : found) {
                assertThat(line.total()).isEqualTo(expected.size());
                assertThat(line.rank()).isEqualTo(expected.indexOf(line.playerId()) + 1L);
                byRank.put(line.rank(), line.playerId());
            }
            assertThat(found.stream().anyMatch(line -> line.playerId() == viewer))
                    .isEqualTo(points.containsKey(viewer));
        }
        assertThat(byRank.values()).containsExactlyElementsOf(expected);
    }

    private void stand(long player, int points, boolean listed) {
        jdbi.useHandle(sql -> sql.execute("""
                INSERT INTO standing (player_id, board, points, solved, assisted, millis, reached_at, listed)
                VALUES (?, ?, ?, 1, 0, 0, ?, ?)
                ON CONFLICT (player_id, board) DO UPDATE SET points = excluded.points, listed = excluded.listed""", player, week.text(), points, clock.instant(), listed));
    }
}
