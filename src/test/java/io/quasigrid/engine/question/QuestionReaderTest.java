package io.quasigrid.engine.question;

import static io.quasigrid.engine.question.QuestionSolverTest.question;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.square.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionReaderTest {
    private static final Square GIVENS =
            Square.fromRows(new int[][] {{1, 0, 0, 2}, {0, 0, 0, 0}, {0, 3, 0, 0}, {0, 0, 1, 0}});

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A . . B/. . ? ./. C . ./. . A .",
                "Which letter is missing?/a__b/__?_/_c__/__a_",
                "A,,,B/,,?,/,C,,/,,A,",
                "A\t\t\tB/\t\t？\t/\tC\t\t/\t\tA\t",
                "1 0 0 2/0 0 ? 0/0 3 0 0/0 0 1 0",
                "A..B..?..C....A.",
                "[[1,0,0,2],[0,0,\"?\",0],[0,3,0,0],[0,0,1,0]]",
                "{\"row\":2,\"col\":3,\"givens\":[[1,0,0,2],[0,0,0,0],[0,3,0,0],[0,0,1,0]],\"steps\":[{\"row\":1}]}"
            })
    void aQuestionIsReadHoweverItIsTypedThoughALetterIsAbsent(String text) {
        assertThat(question(text)).isEqualTo(new Question(GIVENS, 1, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A..B/..../.C../..A.|No cell is marked",
                "A.?B/..?./.C../..A.|2 cells have a question mark",
                "AB?/.../...|4 to 7 rows, but this square has 3",
                "A..A/..?./.C../....|Row 1 has A twice, in columns 1 and 4."
            })
    void aTextThatIsNoQuestionIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> question(text))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aNamedCellMustBeABlankAndMakesEveryQuestionMarkABlank() {
        byte[] text = "A??B\n????\n?C??\n??A?".getBytes(UTF_8);

        assertThat(QuestionReader.read(text, new QuestionReader.Cell(3, 0))).isEqualTo(new Question(GIVENS, 3, 0));
        assertThatThrownBy(() -> QuestionReader.read(text, new QuestionReader.Cell(2, 1)))
                .hasMessageStartingWith("Row 3, column 2 already holds C.");
        assertThatThrownBy(() -> QuestionReader.read(text, new QuestionReader.Cell(0, 4)))
                .hasMessageStartingWith("Row 1, column 5 is outside");
    }
}
