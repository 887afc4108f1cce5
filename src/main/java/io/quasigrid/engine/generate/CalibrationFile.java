package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A table of measurements shipped in calibration/, which bench/calibrate writes. No field is ever quoted. */
@Internal
public final class CalibrationFile {
    private CalibrationFile() {}

    public record Row(Map<String, Integer> columns, List<String> fields) {
        boolean has(String column) {
            return columns.containsKey(column);
        }

        public String text(String column) {
            return fields.get(Objects.requireNonNull(columns.get(column), column));
        }

        public int integer(String column) {
            return Integer.parseInt(text(column));
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }
    }

    public static List<Row> read(String name) {
        try (InputStream in = CalibrationFile.class.getResourceAsStream("/calibration/" + name)) {
            List<List<String>> lines = new String(
                            Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            Map<String, Integer> columns = new HashMap<>();
            lines.get(0).forEach(column -> columns.put(column, columns.size()));
            return lines.stream()
                    .skip(1)
                    .map(fields -> new Row(columns, fields))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
