package io.quasigrid.site.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.arc.Arc;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.Device;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** An admin's browser, and the steps that tests of packs take most. */
public final class Editor {
    public final Device device = Device.admin();

    public static Map<String, Object> order(String kind, int order, String difficulty, int count) {
        return new HashMap<>(
                Map.of("title", "A pack", "kind", kind, "order", order, "difficulty", difficulty, "count", count));
    }

    public long queue(Map<String, ?> order) {
        Response answer = device.post("/api/admin/packs", order);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(202);
        return answer.jsonPath().getLong("id");
    }

    public JsonPath progress(long packId) {
        return device.get("/api/admin/packs/" + packId).jsonPath();
    }

    public JsonPath awaitEnd(long packId) {
        return await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .until(
                        () -> progress(packId),
                        progress -> !progress.getString("state").matches("queued|running"));
    }

    public long make(Map<String, ?> order) {
        long id = queue(order);
        assertThat(awaitEnd(id).getString("state")).isEqualTo("ready");
        return id;
    }

    public long draft(int count) {
        return make(order("logic", 5, "easy", count));
    }

    public long published(int count) {
        long id = draft(count);
        device.post("/api/admin/packs/" + id + "/publish", "{}").then().statusCode(200);
        return id;
    }

    public Response export(long packId, String format) {
        Response file = device.get("/api/admin/packs/" + packId + "/export?format=" + format);
        assertThat(file.statusCode()).isEqualTo(200);
        return file;
    }

    public List<Square> givens(long packId) {
        return Stream.of(export(packId, "json").jsonPath().getObject("puzzles.givens", int[][][].class))
                .map(Square::fromRows)
                .toList();
    }

    public static List<Long> puzzleIds(long packId) {
        return Arc.container()
                .instance(Jdbi.class)
                .get()
                .withHandle(sql -> sql.select(
                                "SELECT puzzle_id FROM pack_puzzle WHERE pack_id = ? ORDER BY position", packId)
                        .mapTo(Long.class)
                        .list());
    }
}
