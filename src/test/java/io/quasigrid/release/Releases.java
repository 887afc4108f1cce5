package io.quasigrid.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What src/test/record-release recorded of each release. */
public final class Releases {
    private Releases() {}

    public static List<Path> folders() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** The recorded requests of one kind, "command" or "pack", each with the release's answer. */
    public static List<JsonNode> seededOutput(String kind) throws IOException {
        List<JsonNode> recordings = new ArrayList<>();
        for (Path release : folders()) {
            recordings.addAll(jsonLines(Files.readString(release.resolve("seeded-output.jsonl"))));
        }
        return recordings.stream().filter(recording -> recording.has(kind)).toList();
    }

    public static List<JsonNode> jsonLines(String text) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(text)
                .readAll();
    }

    /** A later release may add fields to a puzzle, but may not change or drop one. */
    public static void assertSamePuzzles(Iterable<JsonNode> actual, JsonNode released) {
        assertThat(actual).isNotEmpty().hasSize(released.size());
        int position = 0;
        for (JsonNode puzzle : actual) {
            for (var field : released.get(position++).properties()) {
                assertThat((Object) puzzle.get(field.getKey()))
                        .as("%s of puzzle %d", field.getKey(), position)
                        .isEqualTo(field.getValue());
            }
        }
    }
}
