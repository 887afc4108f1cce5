package io.quasigrid.site.training.learn;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** Reads the files in resources/lessons. */
final class LessonFiles {
    private LessonFiles() {}

    static Properties read(String name) {
        Properties properties = new Properties();
        try (InputStream in = LessonFiles.class.getResourceAsStream("/lessons/" + name)) {
            properties.load(new InputStreamReader(Objects.requireNonNull(in, name), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
