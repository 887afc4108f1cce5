package io.quasigrid.site.pack.making;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.release.Releases;
import io.quasigrid.site.pack.Editor;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A golden test: a seeded pack must hold what it held in each release. */
@QuarkusTest
class ReleasedPacksTest {
    private final ObjectMapper json = new ObjectMapper();

    static Stream<Arguments> packs() throws IOException {
        return Releases.seededOutput("pack").stream()
                .map(recording -> Arguments.of(
                        recording.get("pack").toString(),
                        recording.at("/export/puzzles").toString()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("packs")
    void aSeededPackHoldsWhatTheReleaseExported(String order, String released) throws IOException {
        Editor editor = new Editor();

        long id = editor.make(json.readValue(order, new TypeReference<Map<String, Object>>() {}));

        JsonNode exported = json.readTree(editor.export(id, "json").asString());
        Releases.assertSamePuzzles(exported.get("puzzles"), json.readTree(released));
    }
}
