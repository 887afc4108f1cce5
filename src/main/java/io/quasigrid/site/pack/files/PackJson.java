package io.quasigrid.site.pack.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A pack as JSON, with a puzzle a line. */
final class PackJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private PackJson() {}

    static void write(PackText text, List<PackPuzzle> puzzles, OutputStream out) throws IOException {
        try (JsonGenerator json = MAPPER.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("title", text.title());
            json.writeStringField("description", text.description());
            json.writeArrayFieldStart("puzzles");
            for (PackPuzzle puzzle : puzzles) {
                json.writeRawValue("\n" + MAPPER.writeValueAsString(Entry.of(puzzle)));
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    record Entry(
            int number,
            String kind,
            int order,
            String difficulty,
            int effort,
            List<String> techniques,
            double holeRatio,
            long srlsIterations,
            int graderVersion,
            int[][] givens,
            int[][] solution) {
        static Entry of(PackPuzzle puzzle) {
            return new Entry(
                    puzzle.position(),
                    puzzle.kind().toString(),
                    puzzle.order(),
                    puzzle.difficulty().toString(),
                    puzzle.effort(),
                    puzzle.techniques(),
                    puzzle.holeRatio(),
                    puzzle.srlsIterations(),
                    puzzle.graderVersion(),
                    puzzle.givens().toRows(),
                    puzzle.solution().toRows());
        }
    }
}
