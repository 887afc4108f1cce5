package io.quasigrid.engine.question;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.quasigrid.engine.generate.JacobsonMatthews;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.QuestionPath.Completions;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionSolverTest {
    /** Found by hill climbing on the work of the search, since random squares do not reach its limit. */
    static final Question TOO_COSTLY_TO_PROVE = question("?3...../.....62/27...../...3.21/....51./..1534./.65.4.3");

    /** The oracle tries every sequence of singles, which is too slow for longer paths. */
    private static final int MOST_STEPS_FOR_COST = 4;

    static Question question(String rows) {
        return QuestionReader.read(rows.replace('/', '\n').getBytes(UTF_8), null);
    }

    /** A question whose square has a completion, though nothing need force its cell. */
    static Question completable(int order, int givens, RandomGenerator random) {
        Square board = Square.of(order, JacobsonMatthews.draw(order, random));
        int cell = 0;
        while (board.cellCount() - board.holes() > givens) {
            cell = random.nextInt(order * order);
            board = board.with(cell, Square.BLANK);
        }
        return new Question(board, cell / order, cell % order);
    }

    static void assertSoundShortestAndCheapest(QuestionPath path) {
        Question question = path.question();
        Square board = question.givens();
        int cost = 0;
        for (QuestionStep step : path.steps()) {
            assertThat(Oracle.isSingle(board, step.candidate()))
                    .as("%s", question)
                    .isTrue();
            assertThat(step.kind()).isEqualTo(Oracle.kindOf(board, step.candidate()));
            cost += Oracle.costOf(question.givens(), board, step.candidate());
            board = Oracle.with(board, step.candidate());
        }
        assertThat(path.answer()).hasValue(board.at(question.cell()));
        assertThat(path.provenShortest()).isTrue();
        assertThat(path.steps()).as("%s", question).hasSize(Oracle.fewestSteps(question));
        assertThat(path.cost()).isEqualTo(cost);
        if (path.steps().size() <= MOST_STEPS_FOR_COST) {
            assertThat(cost)
                    .isEqualTo(Oracle.leastCost(
                            question, question.givens(), path.steps().size()));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 3, 9, 400", "5, 7, 14, 400", "6, 12, 22, 100", "7, 17, 24, 40"})
    void anyPartialSquareIsAnsweredAsTheOracleAnswersIt(int order, int fewest, int most, int count) {
        RandomGenerator random = new SplittableRandom(order);
        Set<Completions> met = EnumSet.noneOf(Completions.class);
        for (int round = 0; round < count; round++) {
            int givens = random.nextInt(fewest, most + 1);
            Question question =
                    round % 2 == 0 ? Oracle.randomQuestion(order, givens, random) : completable(order, givens, random);
            QuestionPath path = QuestionSolver.solve(question);
            met.add(path.completions());

            assertThat(path.completions())
                    .isEqualTo(List.of(Completions.NONE, Completions.UNIQUE, Completions.SEVERAL)
                            .get(Oracle.completions(question.givens(), 2)));
            if (path.hardestKind() == StepKind.ADVANCED) {
                assertThat(Oracle.fewestSteps(question)).as("%s", question).isEqualTo(Oracle.UNREACHABLE);
            } else {
                assertSoundShortestAndCheapest(path);
            }
            if (path.completions() != Completions.NONE) {
                assertThat(Oracle.possibleAnswers(question))
                        .isEqualTo(
                                path.answer().isPresent()
                                        ? List.of(path.answer().getAsInt())
                                        : path.fitting());
                assertThat(path.answer().isPresent() || path.fitting().size() > 1)
                        .isTrue();
            }
        }
        assertThat(met).contains(Completions.NONE, Completions.SEVERAL);
    }

    @Test
    void aPathByOtherTechniquesRulesOutOnlyWhatIsImpossibleAndKeepsEveryStepThatItsSinglesNeed() {
        RandomGenerator random = new SplittableRandom(5);
        int checked = 0;
        while (checked < 40) {
            Question question = completable(6, 14, random);
            QuestionPath path = QuestionSolver.solve(question);
            if (path.steps().size() < 2 || path.hardestKind() != StepKind.ADVANCED) {
                continue;
            }
            checked++;
            Square board = question.givens();
            for (int index = 0; index < path.steps().size(); index++) {
                QuestionStep step = path.steps().get(index);
                for (Candidate gone : step.removed()) {
                    assertThat(Oracle.fits(board, gone)).isTrue();
                    assertThat(Oracle.completions(Oracle.with(board, gone), 1)).isZero();
                }
                if (step.places()) {
                    assertThat(isSingleAfter(path.steps().subList(0, index), board, step.candidate()))
                            .as("%s", question)
                            .isTrue();
                    board = Oracle.with(board, step.candidate());
                }
            }
            assertThat(path.level()).contains(Difficulty.EXPERT);
            assertThat(Oracle.possibleAnswers(question)).containsExactly(board.at(question.cell()));
        }
    }

    private static boolean isSingleAfter(List<QuestionStep> earlier, Square board, Candidate move) {
        int[] rivals = new int[3];
        for (int index = 0; index < board.order(); index++) {
            List<Candidate> options = List.of(
                    new Candidate(index, move.col(), move.symbol()),
                    new Candidate(move.row(), index, move.symbol()),
                    new Candidate(move.row(), move.col(), index + 1));
            for (int axis = 0; axis < rivals.length; axis++) {
                Candidate option = options.get(axis);
                boolean open = Oracle.fits(board, option)
                        && earlier.stream().noneMatch(step -> step.removed().contains(option));
                rivals[axis] += open && !option.equals(move) ? 1 : 0;
            }
        }
        return rivals[0] == 0 || rivals[1] == 0 || rivals[2] == 0;
    }

    @ParameterizedTest
    @CsvSource({
        "ABCD?/...../.E.../B..../..A.., SEVERAL, more than one way",
        "ABCD?/BC.A./..D../..E../....., NONE, cannot be filled in completely"
    })
    void aSquareThatIsNoProperPuzzleIsAnsweredByDeductionAndSaysSo(
            String rows, Completions completions, String remark) {
        QuestionPath path = QuestionSolver.solve(question(rows));

        assertThat(path.answer()).hasValue(5);
        assertThat(path.completions()).isEqualTo(completions);
        assertThat(path.steps().get(0).frames().get(0).marked()).isEqualTo("Row 1 lacks only {5}, so the “?” is {5}.");
        assertThat(English.paragraph(path.remarks())).contains(remark);
        assertThat(path.pathRemark()).isEmpty();
    }

    @Test
    void aCellThatNothingForcesListsItsSymbols() {
        QuestionPath path = QuestionSolver.solve(question("AB?./..../..../...."));

        assertThat(path.level()).isEmpty();
        assertThat(English.paragraph(path.remarks())).isEqualTo("Nothing forces the “?”. It could be {3} or {4}.");
    }

    @Test
    void thePathOfferedWithoutAProofIsSoundAndNearlyAlwaysAsShort() {
        RandomGenerator random = new SplittableRandom(3);
        int asShort = 0;
        for (int round = 0; round < 20; round++) {
            Question question = QuestionGenerator.generate(7, Difficulty.EXPERT, random);
            List<Single> singles = new PathSearch(question).shortened();
            Square board = question.givens();
            for (Single single : singles) {
                assertThat(Oracle.isSingle(board, single.move())).isTrue();
                board = Oracle.with(board, single.move());
            }
            QuestionPath best = QuestionSolver.solve(question);
            assertThat(best.answer()).hasValue(board.at(question.cell()));
            asShort += singles.size() == best.steps().size() ? 1 : 0;
        }
        assertThat(asShort).isGreaterThanOrEqualTo(18);
    }

    @Test
    void aQuestionTooCostlyToProveGetsASoundPathAndSaysThatItMayNotBeTheShortest() {
        QuestionPath path = QuestionSolver.solve(TOO_COSTLY_TO_PROVE);
        Square board = TOO_COSTLY_TO_PROVE.givens();
        for (QuestionStep step : path.steps()) {
            assertThat(Oracle.isSingle(board, step.candidate())).isTrue();
            board = Oracle.with(board, step.candidate());
        }

        assertThat(path.answer()).hasValue(board.at(TOO_COSTLY_TO_PROVE.cell()));
        assertThat(path.provenShortest()).isFalse();
        assertThat(English.paragraph(path.remarks())).isEqualTo("This path may not be the shortest.");
    }

    @Test
    void badQuestionsAreRefusedByName() {
        Square twice = Square.empty(4).with(1, 3).with(9, 3);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuestionSolver.solve(new Question(twice, 0, 0)))
                .withMessage("Column 2 has 3 twice, in rows 1 and 3.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Question(twice, 0, 1))
                .withMessageContaining("Row 1, column 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Question(Square.empty(8), 0, 0))
                .withMessageContaining("4 to 7, not 8");
    }
}
