package io.quasigrid.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class EveryFormTest {
    @Property(tries = 60, seed = "1")
    void aPuzzleComesBackTheSameOrAsAQuestionWithARightAnswer(@ForAll long seed) throws IOException {
        Square puzzle = WrittenForms.randomPuzzle(new Random(seed));

        new WrittenForms(puzzle).files().forEach((form, file) -> {
            boolean asked = false;
            try {
                assertThat(read(file, Zero.DETECT, Layout.DETECT)).as(form).containsExactly(puzzle);
            } catch (FormatException question) {
                asked = true;
                assertThat(answers(file, question))
                        .as("%s of%n%s%s", form, puzzle, question)
                        .contains(List.of(puzzle));
            }
            Statistics.collect(asked);
        });
        Statistics.coverage(asked -> asked.check(false).percentage(share -> share > 90));
    }

    @Property(tries = 30, seed = "2")
    void aListThatRepeatsASymbolKeepsItsDuplicate(@ForAll long seed) {
        Square puzzle = WrittenForms.randomPuzzle(new Random(seed)).with(0, 1).with(1, 1);
        var texts = new WrittenForms(puzzle).texts();

        for (String form : List.of("facts from 1", "objects from 0", "xcsp3", "domains")) {
            assertThat(read(texts.get(form).getBytes(UTF_8), Zero.DETECT, Layout.DETECT))
                    .as(form)
                    .containsExactly(puzzle);
        }
    }

    @Example
    void whatStandsAroundAGridIsNotTakenForItsCells() {
        Map.of(
                        "2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1\nx[1][2] = 3", "2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1",
                        "order 3\n1 -1 -1\n-1 -1 -1\n-1 -1 0\nMade on Monday", "2 . .\n. . .\n. . 1",
                        ",E,A,B\ne,e,a,b\na,a,b,\nb,b,,", "3 1 2\n1 2 .\n2 . .",
                        ",I,II,III,IV\nI,b,d,a,\nII,,,b,\nIII,,,c,\nIV,,,d,", "2 4 1 .\n. . 2 .\n. . 3 .\n. . 4 .")
                .forEach((text, square) -> assertThat(read(text.getBytes(UTF_8), Zero.DETECT, Layout.DETECT))
                        .as(text)
                        .containsExactly(Squares.parse(square)));
    }

    @Example
    void noPartOfAFileIsDroppedToMakeItFit() {
        Map.of(
                        "n/a,1,2\n1,4,4\n2,2,1\n3,3,4\n4,1,3\n4,4,1", "Line ",
                        "blue,,,gold,Remarks\n,red,,,checked\n,,gold,,checked\ngreen,,,red,checked", "Line ",
                        "blue,,,gold\n,red,,\n,,gold,\n,,,red", "as many different words as it has rows")
                .forEach((text, reason) -> assertThatThrownBy(
                                () -> read(text.getBytes(UTF_8), Zero.DETECT, Layout.DETECT))
                        .as(text)
                        .isInstanceOf(FormatException.class)
                        .hasMessageContaining(reason));
    }

    /** What each answer to the question gives. An error has no answers. */
    private static List<List<Square>> answers(byte[] file, FormatException question) {
        return question.isZeroInDoubt()
                ? List.of(read(file, Zero.BLANK, Layout.DETECT), read(file, Zero.SYMBOL, Layout.DETECT))
                : question.layouts().stream()
                        .map(layout -> readOrNothing(file, layout))
                        .toList();
    }

    private static List<Square> readOrNothing(byte[] file, Layout layout) {
        try {
            return read(file, Zero.DETECT, layout);
        } catch (FormatException wrongAnswer) {
            return List.of();
        }
    }

    private static List<Square> read(byte[] file, Zero zero, Layout layout) {
        return SquareReader.readAll(file, zero, layout).stream()
                .map(SquareFile::square)
                .toList();
    }
}
