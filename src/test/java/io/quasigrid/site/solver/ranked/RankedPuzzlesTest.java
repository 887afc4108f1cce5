package io.quasigrid.site.solver.ranked;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.square.Permuted;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.competing.race.RacePuzzles;
import io.quasigrid.site.pack.Editor;
import io.quasigrid.site.pack.PackPuzzleIndex;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the solver page refuses. */
@QuarkusTest
class RankedPuzzlesTest {
    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    @Inject
    PackPuzzleIndex index;

    @Inject
    RacePuzzles races;

    private final Random random = new Random(1);
    private final Device player = new Device();

    @BeforeEach
    void begin() {
        clock.freshDay();
    }

    @Test
    void everyDailyInAnyFormUntilItsLeaderboardCloses() {
        List<Square> forms = new ArrayList<>();
        for (long puzzle : player.dailies()) {
            Square givens = Square.fromRows(player.start(puzzle).getObject("givens", int[][].class));
            forms.add(Permuted.copyOf(givens, random));
            forms.add(Permuted.copyOf(played(givens, puzzle), random));
            forms.add(withADuplicate(givens));
            forms.add(without(3, played(givens, puzzle), givens));
            forms.add(Permuted.copyOf(without(2, givens, givens), random));
            if (givens.order() > 6) {
                forms.add(Permuted.copyOf(without(1, played(givens, puzzle, 2), givens), random));
            }
        }

        expect(403, forms);
        clock.advance(Duration.ofDays(1));
        expect(403, forms);
        clock.advance(Duration.ofDays(1));
        expect(200, forms);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 9})
    void aRacesPuzzleUntilItsRoundEnds(int order) {
        String race = "/api/races/"
                + player.post("/api/races", Map.of("order", order, "difficulty", "easy"))
                        .path("id");
        player.post(race + "/start", "{}");
        clock.advance(Duration.ofSeconds(5));
        long puzzle = player.get(race).jsonPath().getLong("puzzleId");
        Square givens = Square.fromRows(player.start(puzzle).getObject("givens", int[][].class));
        List<Square> forms =
                new ArrayList<>(List.of(without(1, givens, givens), without(1, played(givens, puzzle), givens)));
        if (order > 4) {
            forms.add(Permuted.copyOf(givens, random));
            forms.add(Permuted.copyOf(without(1, givens, givens), random));
        }
        if (order > 5) {
            forms.add(Permuted.copyOf(played(givens, puzzle, 2), random));
        }

        expect(403, forms);
        player.post(race + "/end", "{}").then().statusCode(200);
        assertThat(races.running(order)).noneMatch(round -> round.givens().equals(givens));
        if (order > 6) {
            // At smaller orders, an unrelated daily or race may resemble one of the forms by chance.
            expect(200, forms);
        }
    }

    @Test
    void aPacksPuzzlesWhileAnyoneCanBeRankedOnThem() {
        Editor editor = new Editor();
        long pack = editor.make(Editor.order("logic", 8, "easy", 2));
        List<Long> ids = Editor.puzzleIds(pack);
        List<Square> first = formsOf(editor.givens(pack).get(0), ids.get(0));
        List<Square> second = formsOf(editor.givens(pack).get(1), ids.get(1));
        expect(200, first);

        editor.device.post("/api/admin/packs/" + pack + "/publish", "{}").then().statusCode(200);
        expect(403, first);
        expect(403, second);
        Square givens = first.get(0);
        expect(
                403,
                List.of(
                        Permuted.copyOf(without(1, givens, givens), random),
                        Permuted.copyOf(played(givens, ids.get(0), 1), random)));

        player.start(ids.get(0));
        editor.device.post("/api/admin/packs/" + pack + "/archive", "{}").then().statusCode(200);
        expect(403, first);
        expect(200, second);
        player.solve(ids.get(0), Duration.ofMinutes(5));
        expect(200, first);
    }

    @Test
    void aReplacementInAPublishedPack() {
        Editor editor = new Editor();
        long pack = editor.make(Editor.order("logic", 8, "easy", 1));
        editor.device.post("/api/admin/packs/" + pack + "/publish", "{}").then().statusCode(200);
        List<Square> old = editor.givens(pack);

        String replace =
                "/admin/packs/" + pack + "/puzzles/" + Editor.puzzleIds(pack).get(0) + "/replace";
        editor.device.submit(replace, Map.of()).then().statusCode(303);

        expect(200, old);
        expect(403, formsOf(editor.givens(pack).get(0), Editor.puzzleIds(pack).get(0)));
    }

    @Test
    void aPackThatAnEarlierReleasePublished() {
        Editor editor = new Editor();
        long pack = editor.make(Map.of("title", "Old", "kind", "open", "order", 30, "ratio", 1.2, "count", 1));
        jdbi.useHandle(
                sql -> sql.execute("UPDATE pack SET status = 'PUBLISHED', published_at = now() WHERE id = ?", pack));

        index.updateAll(new StartupEvent());

        expect(403, formsOf(editor.givens(pack).get(0), Editor.puzzleIds(pack).get(0)));
    }

    private List<Square> formsOf(Square givens, long puzzle) {
        return List.of(givens, Permuted.copyOf(givens, random), played(givens, puzzle), withADuplicate(givens));
    }

    /** The board without the first {@code count} of the givens. */
    private static Square without(int count, Square board, Square givens) {
        int[] cells = board.toCells();
        IntStream.range(0, cells.length)
                .filter(cell -> !givens.isBlank(cell))
                .limit(count)
                .forEach(cell -> cells[cell] = Square.BLANK);
        return Square.of(board.order(), cells);
    }

    private static Square played(Square givens, long puzzle) {
        return played(givens, puzzle, 5);
    }

    private static Square played(Square givens, long puzzle, int moves) {
        Square board = givens;
        for (Map<String, Integer> move : Device.winningMoves(puzzle).subList(0, moves)) {
            board = board.with((move.get("row") - 1) * givens.order() + move.get("col") - 1, move.get("value"));
        }
        return board;
    }

    private static Square withADuplicate(Square givens) {
        Square board = givens;
        for (int cell = 0; board.firstDuplicate().isEmpty(); cell++) {
            board = board.isBlank(cell) ? board.with(cell, 1) : board;
        }
        return board;
    }

    private void expect(int status, List<Square> squares) {
        for (Square square : squares) {
            assertThat(player.post("/api/solve", Map.of("givens", square.toRows()))
                            .statusCode())
                    .as("%s", square)
                    .isEqualTo(status);
        }
    }
}
