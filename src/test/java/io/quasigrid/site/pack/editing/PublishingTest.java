package io.quasigrid.site.pack.editing;

import static io.quasigrid.site.pack.Editor.puzzleIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.pack.Editor;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PublishingTest {
    private static final Duration A_WHILE = Duration.ofMinutes(3);

    private Editor editor;

    @BeforeEach
    void signIn() {
        editor = new Editor();
    }

    @Test
    void aDraftDoesNotExistForPlayers() {
        long id = editor.draft(2);
        long puzzle = puzzleIds(id).get(0);
        Device player = Device.registered(Device.uniqueName());

        for (String path : List.of(
                "/packs/" + id,
                "/packs/" + id + "/leaderboard",
                "/packs/" + id + "/print",
                "/play/" + puzzle,
                "/api/puzzles/" + puzzle + "/leaderboard")) {
            assertThat(player.get(path).statusCode()).as(path).isEqualTo(404);
        }
        player.post("/api/puzzles/" + puzzle + "/attempt", "{}").then().statusCode(404);
        player.get("/packs").then().statusCode(200).body(not(containsString("\"/packs/" + id + "\"")));

        act(id, "publish", 303);
        player.get("/packs").then().body(containsString("\"/packs/" + id + "\""));
        assertThat(player.start(puzzle).getBoolean("ranked")).isTrue();
    }

    @Test
    void testPlayIsUnrankedForEverAndFreezesNothing() {
        long id = editor.draft(3);
        List<Long> puzzles = puzzleIds(id);
        editor.device.solve(puzzles.get(0), A_WHILE);
        editor.device.start(puzzles.get(1));
        editor.device.start(puzzles.get(2));

        act(id, "puzzles/" + puzzles.get(0) + "/replace", 303);
        act(id, "publish", 303);
        act(id, "puzzles/" + puzzles.get(2) + "/remove", 303);

        assertThat(editor.device.start(puzzles.get(1)).getBoolean("ranked")).isFalse();
        assertThat(puzzleIds(id)).hasSize(2).endsWith(puzzles.get(1)).doesNotContain(puzzles.get(0));
    }

    @Test
    void aPuzzleThatAPlayerHasBegunNeverChanges() {
        long id = editor.published(2);
        List<Long> puzzles = puzzleIds(id);
        List<Square> before = editor.givens(id);
        new Device().start(puzzles.get(0));

        act(id, "puzzles/" + puzzles.get(0) + "/replace", 409);
        act(id, "puzzles/" + puzzles.get(0) + "/remove", 409);
        act(id, "delete", 409);
        act(id, "puzzles/" + puzzles.get(1) + "/replace", 303);

        assertThat(editor.givens(id)).hasSize(2).startsWith(before.get(0)).doesNotContain(before.get(1));
        editor.device.get("/admin/packs/" + id).then().statusCode(200).body(containsString("Begun by a player"));
    }

    @Test
    void startingAndRemovingAtOnceLetsExactlyOneWin() {
        long id = editor.published(9);
        for (long puzzle : puzzleIds(id).subList(0, 8)) {
            List<Integer> answers = Race.of(
                    2,
                    runner -> runner == 0
                            ? new Device()
                                    .post("/api/puzzles/" + puzzle + "/attempt", "{}")
                                    .statusCode()
                            : editor.device
                                    .submit("/admin/packs/" + id + "/puzzles/" + puzzle + "/remove", Map.of())
                                    .statusCode());

            assertThat(answers).isIn(List.of(200, 409), List.of(404, 303));
        }
    }

    @Test
    void puzzlesAreMovedSortedAndDeleted() {
        long id = editor.make(Map.of(
                "title",
                "t",
                "sections",
                List.of(
                        Map.of("order", 7, "difficulty", "medium", "count", 1),
                        Map.of("order", 5, "difficulty", "easy", "count", 3))));
        List<Long> ids = puzzleIds(id);

        assertThat(move(id, ids.get(3), 1)).isEqualTo(303);
        assertThat(move(id, ids.get(0), 3)).isEqualTo(303);
        assertThat(move(id, ids.get(0), 5)).isEqualTo(400);
        assertThat(puzzleIds(id)).containsExactly(ids.get(3), ids.get(1), ids.get(0), ids.get(2));

        act(id, "puzzles/" + ids.get(0) + "/replace", 303);
        act(id, "sort", 303);
        JsonPath sorted = editor.export(id, "json").jsonPath();
        assertThat(sorted.getList("puzzles.difficulty")).containsExactly("easy", "easy", "easy", "medium");
        assertThat(sorted.getList("puzzles.effort", Integer.class).subList(0, 3))
                .isSorted();

        act(editor.draft(1), "puzzles/" + ids.get(1) + "/remove", 404);
        act(id, "delete", 303);
        editor.device.get("/admin/packs/" + id).then().statusCode(404);
    }

    @Test
    void playersSeeTheirProgressTheNextPuzzleAndALeaderboard() {
        long id = editor.published(3);
        List<Long> puzzles = puzzleIds(id);
        Device keen = Device.registered(Device.uniqueName());
        Device quick = Device.registered(Device.uniqueName());
        quick.solve(puzzles.get(0), Duration.ofMinutes(1));
        keen.solve(puzzles.get(0), A_WHILE);
        keen.solve(puzzles.get(1), A_WHILE);

        assertThat(keen.get("/packs/" + id).asString())
                .contains("2 of 3 solved", "class=\"button primary\" href=\"/play/" + puzzles.get(2), "3:00")
                .doesNotContain("givens");
        assertThat(new Device().get("/packs/" + id + "/leaderboard").asString())
                .containsSubsequence(keen.name(), quick.name());
    }

    @Test
    void anArchivedPackStaysOpenOnlyToThoseWhoBeganIt() {
        long id = editor.published(2);
        List<Long> puzzles = puzzleIds(id);
        Device early = new Device();
        early.start(puzzles.get(0));
        String board = "/play/" + puzzles.get(0);
        early.get(board).then().body(containsString("shareLink"), containsString("data-share=\"" + board + "\""));

        act(id, "archive", 303);

        early.get(board).then().body(not(containsString("shareLink")), containsString("data-share=\"/\""));
        new Device().get("/packs/" + id).then().statusCode(404);
        new Device()
                .post("/api/puzzles/" + puzzles.get(0) + "/attempt", "{}")
                .then()
                .statusCode(404);
        early.solve(puzzles.get(0), A_WHILE);
        early.get("/packs").then().body(containsString("\"/packs/" + id + "\""));
        assertThat(early.start(puzzles.get(1)).getBoolean("ranked")).isFalse();
    }

    @Test
    void theFormKeepsWhatWasTypedWhenItRefusesOrGrows() {
        Map<String, Object> form = new HashMap<>(Map.of(
                "title",
                "Kept <i>",
                "kind",
                "logic",
                "order",
                "4",
                "difficulty",
                "expert",
                "count",
                "2",
                "symmetry",
                "none",
                "technique",
                "any"));

        assertThat(editor.device
                        .submit("/admin/packs/new", form)
                        .then()
                        .statusCode(400)
                        .extract()
                        .asString())
                .contains("No expert logic puzzle of order 4", "value=\"Kept &lt;i&gt;\"");
        editor.device.submit("/admin/packs/new", Map.of()).then().statusCode(400);
        form.put("add", "section");
        editor.device.submit("/admin/packs/new", form).then().statusCode(200).body(containsString("Section 2"));
    }

    @Test
    void aHistogramCountsEveryPuzzleInItsOwnBin() {
        List<EffortHistogram.Sample> puzzles = IntStream.of(31, 34, 35, 100)
                .mapToObj(effort -> new EffortHistogram.Sample(Kind.LOGIC, Difficulty.EASY, 6, effort))
                .toList();

        assertThat(EffortHistogram.of(Kind.LOGIC, puzzles).bars())
                .extracting(bar -> bar.from() + "-" + bar.to() + ":" + bar.count())
                .containsExactly("30-34:2", "35-39:1", "100-104:1");
    }

    private int move(long packId, long puzzleId, int to) {
        return editor.device
                .submit("/admin/packs/" + packId + "/puzzles/" + puzzleId + "/move", Map.of("to", to))
                .statusCode();
    }

    private void act(long packId, String action, int status) {
        editor.device
                .submit("/admin/packs/" + packId + "/" + action, Map.of())
                .then()
                .statusCode(status);
    }
}
