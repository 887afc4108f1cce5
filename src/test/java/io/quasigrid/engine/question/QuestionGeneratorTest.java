package io.quasigrid.engine.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.logic.Difficulty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionGeneratorTest {
    private final RandomGenerator random = new SplittableRandom(21);

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7})
    void everyQuestionOfferedIsOfExactlyItsLevelAndKindWithOneForcedAnswer(int order) {
        Map<Difficulty, List<Integer>> steps = Map.of(
                Difficulty.EASY,
                List.of(1),
                Difficulty.MEDIUM,
                List.of(2),
                Difficulty.HARD,
                List.of(3, 4),
                Difficulty.EXPERT,
                List.of(5, 6, 7, 8));
        for (Difficulty level : Difficulty.values()) {
            for (StepKind kind : StepKind.values()) {
                if (!QuestionGenerator.offers(order, level, kind)) {
                    assertThatThrownBy(() -> QuestionGenerator.generate(order, level, kind, random))
                            .isInstanceOf(UnmakeableException.class)
                            .hasMessageContainingAll(level.toString(), "rder " + order);
                    continue;
                }
                for (int round = 0; round < 10; round++) {
                    Question question = QuestionGenerator.generate(order, level, kind, random);
                    QuestionPath path = QuestionSolver.solve(question);

                    QuestionSolverTest.assertSoundShortestAndCheapest(path);
                    assertThat(steps.get(level)).contains(path.steps().size());
                    assertThat(path.level()).contains(level);
                    assertThat(path.hardestKind()).isEqualTo(kind);
                    assertThat(Oracle.possibleAnswers(question))
                            .containsExactly(path.answer().orElseThrow());
                    assertThat(path.fitting()).hasSizeGreaterThanOrEqualTo(level == Difficulty.EASY ? 1 : 3);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EASY", "MEDIUM", "HARD"})
    void neitherTheLookOfAQuestionNorACheapGuessGivesAnythingAway(Difficulty level) {
        List<QuestionPath> paths = Stream.generate(
                        () -> QuestionSolver.solve(QuestionGenerator.generate(5, level, random)))
                .limit(600)
                .toList();

        assertEven(paths, 5, path -> path.answer().orElseThrow() - 1);
        assertEven(paths, 5, path -> path.question().row());
        assertEven(paths, 5, path -> path.question().col());
        assertEven(paths, 4, path -> 25 - path.question().givens().holes() - 10);
        List<QuestionPath> open =
                paths.stream().filter(path -> path.fitting().size() > 1).toList();
        for (Guess guess : Guess.values()) {
            assertThat(guess.successOn(open)).as("%s", guess).isLessThan(Guess.ANY.successOn(open) + 0.1);
        }
        if (level == Difficulty.EASY) {
            assertEven(paths, 3, path -> List.of(StepKind.values()).indexOf(path.hardestKind()));
        }
    }

    /** Each value must have its share of the paths, to within four standard deviations. */
    private static void assertEven(List<QuestionPath> paths, int values, ToIntFunction<QuestionPath> feature) {
        double[] counts = new double[values];
        paths.forEach(path -> counts[feature.applyAsInt(path)]++);
        double expected = (double) paths.size() / values;
        Arrays.stream(counts)
                .forEach(count ->
                        assertThat(count).isCloseTo(expected, within(4 * Math.sqrt(expected * (values - 1) / values))));
    }

    @Test
    void aRearrangedQuestionKeepsItsFingerprintAndItsPathsLengthAndCost() {
        for (int round = 0; round < 50; round++) {
            Question question = QuestionGenerator.generate(5, Difficulty.HARD, random);
            Question other = question.rearranged(random);
            QuestionPath path = QuestionSolver.solve(question);
            QuestionPath otherPath = QuestionSolver.solve(other);

            assertThat(other).isNotEqualTo(question);
            assertThat(other.fingerprint()).isEqualTo(question.fingerprint());
            assertThat(otherPath.steps()).hasSameSizeAs(path.steps());
            assertThat(otherPath.cost()).isEqualTo(path.cost());
        }
    }

    @Test
    void aPaperOfTheSmallestOrderHoldsNoRearrangementsAndOneSeedGivesOnePaper() {
        List<Difficulty> levels = Collections.nCopies(30, Difficulty.MEDIUM);
        List<Question> paper = QuestionGenerator.paper(4, levels, new SplittableRandom(1));

        assertThat(QuestionGenerator.paper(4, levels, new SplittableRandom(1))).isEqualTo(paper);
        assertThat(paper).extracting(QuestionGeneratorTest::canonical).doesNotHaveDuplicates();
    }

    /** The least spelling among all orders of rows and columns, transposed or not, with symbols named as they occur. */
    private static String canonical(Question question) {
        List<int[]> orders = IntStream.range(0, 256)
                .mapToObj(code -> new int[] {code & 3, (code >> 2) & 3, (code >> 4) & 3, code >> 6})
                .filter(order -> Arrays.stream(order).distinct().count() == 4)
                .toList();
        List<String> spellings = new ArrayList<>();
        for (int[] rows : orders) {
            for (int[] cols : orders) {
                for (boolean upright : List.of(true, false)) {
                    List<Integer> names = new ArrayList<>(List.of(0));
                    StringBuilder text = new StringBuilder();
                    for (int at = 0; at < 16; at++) {
                        int cell = upright ? rows[at / 4] * 4 + cols[at % 4] : rows[at % 4] * 4 + cols[at / 4];
                        int symbol = question.givens().at(cell);
                        if (!names.contains(symbol)) {
                            names.add(symbol);
                        }
                        text.append(cell == question.cell() ? 9 : names.indexOf(symbol));
                    }
                    spellings.add(text.toString());
                }
            }
        }
        return Collections.min(spellings);
    }

    @Test
    void aLevelThatHasRunOutRepeatsAQuestionOrRefusesAWholePaper() {
        List<Question> dealt = new ArrayList<>();
        while (dealt.stream().map(Question::fingerprint).distinct().count() == dealt.size()) {
            dealt.add(QuestionGenerator.generate(4, Difficulty.HARD, dealt, random));
        }

        assertThat(dealt).hasSizeGreaterThan(50);
        assertThatThrownBy(() -> QuestionGenerator.paper(4, Collections.nCopies(200, Difficulty.HARD), random))
                .isInstanceOf(UnmakeableException.class)
                .hasMessageContaining("too few different hard questions");
    }
}
