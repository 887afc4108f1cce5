package io.quasigrid.site.pack.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
                json.writeRawValue("\n" + MAPPER.writeValueAsString(fields(puzzle)));
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** One puzzle as a file of its own, without its solution. */
    static byte[] unsolved(PackPuzzle puzzle) throws IOException {
        Map<String, @Nullable Object> fields = fields(puzzle);
        fields.keySet().retainAll(List.of("rules", "clues", "givens"));
        return MAPPER.writeValueAsBytes(fields);
    }

    private static Map<String, @Nullable Object> fields(PackPuzzle puzzle) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("number", puzzle.position());
        fields.put("kind", puzzle.kind().toString());
        fields.put("order", puzzle.order());
        fields.put("difficulty", puzzle.difficulty().toString());
        fields.put("effort", puzzle.effort());
        fields.put("techniques", puzzle.techniques());
        fields.put("holeRatio", puzzle.holeRatio());
        fields.put("srlsIterations", puzzle.srlsIterations());
        fields.put("graderVersion", puzzle.graderVersion());
        fields.put("walls", puzzle.walls());
        fields.put("guessOdds", puzzle.guessOdds());
        fields.put("carefulOdds", puzzle.carefulOdds());
        fields.put("seconds", puzzle.seconds());
        fields.put("rules", puzzle.rules());
        if (puzzle.clues() != null) {
            fields.put("clues", new RawValue(puzzle.clues()));
        }
        fields.put("givens", puzzle.givens().toRows());
        fields.put("solution", puzzle.solution().toRows());
        return fields;
    }
}
