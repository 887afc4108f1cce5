package io.quasigrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quasigrid.release.Releases;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A golden test: people publish a seed in place of its puzzles, so a seed must give what it gave in each release. */
class ReleasedSeedsTest {
    static Stream<Arguments> commands() throws IOException {
        return Releases.seededOutput("command").stream()
                .map(recording -> Arguments.of(recording.get("command").asText(), recording.get("puzzles")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void generatePrintsWhatTheReleasePrinted(String command, JsonNode released) throws IOException {
        StringWriter out = new StringWriter();

        int exit = Main.commandLine().setOut(new PrintWriter(out)).execute(command.split(" "));

        assertThat(exit).isZero();
        Releases.assertSamePuzzles(Releases.jsonLines(out.toString()), released);
    }
}
