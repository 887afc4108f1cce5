package io.quasigrid.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.text.English;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What {@code solve} found for one square. {@code number} counts the squares of a file that has several. */
record SolveReport(
        String file,
        @Nullable Integer number,
        SquareFile input,
        Answer answer,
        long millis,
        @Nullable Uniqueness uniqueness) {
    static final int BAD_INPUT = 2;

    static String errorJson(String file, String reason) {
        return line(file, "error").put("reason", reason).put("millis", 0).put("iterations", 0) + "\n";
    }

    int exitCode() {
        if (answer instanceof Answer.Completed) {
            return 0;
        }
        return answer instanceof Answer.Impossible ? 1 : 3;
    }

    String name() {
        return name(file, number);
    }

    static String name(String file, @Nullable Integer number) {
        return number == null ? file : file + ", square " + number;
    }

    String summary() {
        return verdict() + " " + English.text(input.reading());
    }

    private String verdict() {
        String outcome = name() + ": " + answer.status() + " after " + withCommas(millis) + " ms and "
                + withCommas(answer.iterations()) + " iterations.";
        if (!(answer instanceof Answer.Completed)) {
            return outcome + " " + reason();
        }
        if (uniqueness == null) {
            return outcome;
        }
        return outcome
                + switch (uniqueness) {
                    case UNIQUE -> " It is the only completion.";
                    case SEVERAL -> " There are other completions.";
                    default -> " Time ran out before a second completion was found or ruled out.";
                };
    }

    /** {@link String#format} would load the locale data, which takes longer than solving a small square. */
    private static String withCommas(long number) {
        return Long.toString(number).replaceAll("\\B(?=(?:\\d{3})+$)", ",");
    }

    String json() {
        ObjectNode line = line(file, answer.status());
        if (number != null) {
            line.put("number", number);
        }
        if (answer instanceof Answer.Completed completed) {
            ArrayNode grid = line.putArray("grid");
            for (int[] row : completed.square().toRows()) {
                Arrays.stream(row).forEach(grid.addArray()::add);
            }
        } else {
            line.put("reason", reason());
        }
        if (answer instanceof Answer.Impossible impossible) {
            int order = input.square().order();
            ArrayNode cells = line.putArray("cells");
            impossible
                    .cells()
                    .forEach(cell ->
                            cells.addObject().put("row", cell / order + 1).put("col", cell % order + 1));
        }
        if (uniqueness != null) {
            line.put("uniqueness", uniqueness.toString());
        }
        line.put("reading", English.text(input.reading()));
        return line.put("millis", millis).put("iterations", answer.iterations()) + "\n";
    }

    private String reason() {
        return answer instanceof Answer.Impossible impossible
                ? impossible.proof().describe(input::symbol)
                : "The time limit ran out before a completion was found or ruled out.";
    }

    private static ObjectNode line(String file, String status) {
        return JsonNodeFactory.instance.objectNode().put("file", file).put("status", status);
    }
}
