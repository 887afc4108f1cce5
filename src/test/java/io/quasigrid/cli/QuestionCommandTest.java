package io.quasigrid.cli;

import static io.quasigrid.cli.GenerateCommandTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.cli.GenerateCommandTest.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionCommandTest {
    private static final String QUESTION = "A B C D ?\n. . . . .\n. E . . .\nB . . . .\n. . A . .\n";

    @TempDir
    Path folder;

    @Test
    void theAnswerIsExplainedInTheSymbolsOfTheFile() throws IOException {
        Run run = run("question " + file(QUESTION));

        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("Answer: E\n1. Row 1 lacks only E, so the ? is E.\nThe rest of the square");
    }

    @Test
    void jsonCountsFromOneAndHasNoAnswerWhereNothingForcesOne() throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode line = json.readTree(run("question --json " + file(QUESTION)).out());
        JsonNode unforced = json.readTree(
                run("question --json --cell 2,4 " + file(QUESTION)).out());

        assertThat(line.toString())
                .contains("\"row\":1,\"col\":5,\"answer\":5,\"steps\":[{\"row\":1,\"col\":5,\"value\":5,\"text\":")
                .contains("\"cost\":1,\"completions\":\"several\"");
        assertThat(unforced.get("answer").isNull()).isTrue();
        assertThat(unforced.get("steps")).isEmpty();
    }

    @Test
    void generatedQuestionsAreTheSameWhateverTheThreadsAndReadBackInBothForms() throws IOException {
        String series = "generate --question --order 4 --difficulty hard --count 40 --seed 7";
        Run alone = run(series + " --json --threads 1");

        assertThat(alone.out().lines()).hasSize(40).doesNotHaveDuplicates();
        assertThat(alone.err()).isEmpty();
        assertThat(run(series + " --json --threads 3").out()).isEqualTo(alone.out());
        assertThat(run("question --json " + file(run(series + " --solutions").out()))
                        .out())
                .isEqualTo(alone.out());
        assertThat(run("question " + file(alone.out())).out().lines())
                .filteredOn(line -> line.startsWith("Answer: "))
                .hasSize(40);
    }

    @Test
    void aBadQuestionIsNamedAndTheOthersAreStillAnswered() throws IOException {
        Run run = run("question " + file(QUESTION.replace('?', '.') + "\n" + QUESTION));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("question 1: No cell is marked.");
        assertThat(run.out()).contains("question 2\nAnswer: E");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "question --cell 0,1 -|counted from 1",
                "question no-such-file|There is no such file",
                "generate --question --order 4 --difficulty expert|Order 4 is too small for expert questions",
                "generate --question --order 8|order 4 to 7, not 8",
                "generate --question --order 5 --deep|--deep is for puzzles",
                "generate --question --order 5 --count 0|--count must be at least 1"
            })
    void badInputExitsWithTwoAndNamesTheCause(String arguments, String cause) {
        Run run = run(arguments);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("questions.txt"), text);
    }
}
