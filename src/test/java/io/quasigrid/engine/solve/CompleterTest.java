package io.quasigrid.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompleterTest {
    private static final Budget AMPLE = Budget.ofIterations(500_000_000);
    private static final Square FAR_TOO_HARD = Generator.withHoles(50, 750, HolePattern.BALANCED, 1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 32, 33, 64, 65, 100})
    void completesAnEmptySquare(int order) {
        assertThat(completion(Completer.complete(Square.empty(order), AMPLE, 1)).isLatin())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 36})
    void oneSeedRepeatsExactlyAndAnotherDiffers(int order) {
        Square board = Generator.withHoles(order, (int) (2 * Math.pow(order, 1.55)), HolePattern.BALANCED, 1);
        Answer first = Completer.complete(board, AMPLE, 7);
        assertThat(completion(first).completes(board)).isTrue();
        assertThat(Completer.complete(board, AMPLE, 7)).isEqualTo(first);
        assertThat(Completer.complete(board, AMPLE, 8)).isNotEqualTo(first);
        assertThat(Completer.srls(board, AMPLE, 7)).isEqualTo(Completer.srls(board, AMPLE, 7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 . 1/. . ./. . . | Row 1 holds 1 twice. | 0 2
            . 2 ./. . ./. 2 . | Column 2 holds 2 twice. | 1 7
            1 ./. 2 | Row 1, column 2 has no symbol left. | 1
            1 2 . ./. . 3 ./. . . 3/. . . . | Row 1 has no place left for 3. | 2 3
            1 2 . . ./. . 3 4 ./. . 4 3 ./. . . . ./. . . . . | Once the forced steps are taken, row 1, column 4 has no symbol left. | 3
            """)
    void saysWhyASquareIsImpossible(String rows, String reason, String cells) {
        Answer.Impossible answer =
                (Answer.Impossible) Completer.complete(Squares.parse(rows.replace('/', '\n')), AMPLE, 1);
        assertThat(answer.reason()).isEqualTo(reason);
        assertThat(answer.cells()).map(String::valueOf).containsExactly(cells.split(" ", -1));
    }

    @Test
    void namesTheLineThatChocoRefutes() {
        Square board = Boards.embedded(Squares.parse("1 2 . . .\n. . 3 4 .\n. . 4 3 .\n. . . . .\n. . . . ."), 13);
        assertThat(((Answer.Impossible) Completer.complete(board, AMPLE, 1)).reason())
                .matches("Once the forced steps are taken, the symbols that (row|column) \\d lacks .*");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void onlyAnExactSearchProvesWhatTheReductionMisses(int times) {
        Square board = Boards.embedded(Boards.beyondReduction(12, 1), times);
        assertThat(Completer.srls(board, Budget.ofIterations(5_000), 1)).isEqualTo(new Answer.Unknown(5_000));
        assertThat(((Answer.Impossible) Completer.complete(board, AMPLE, 1)).proof())
                .isEqualTo(Proof.exhausted());
    }

    /** Symbol 40 is missing from 21 rows, which leave it 20 columns: too many pigeons for any search. */
    @Test
    void refutesASymbolThatCannotReachEveryRow() {
        int[] cells = new int[40 * 40];
        for (int row = 0; row < 21; row++) {
            for (int col = 0; col < 20; col++) {
                cells[row * 40 + col] = (row + 2 * col) % 39 + 1;
            }
        }
        Square board = Square.of(40, cells);
        assertThat(Reduction.of(board)).isInstanceOf(Reduction.Reduced.class);
        assertThat(Completer.complete(board, Budget.ofIterations(5_000_000), 1)).isInstanceOf(Answer.Impossible.class);
    }

    @Test
    void aSpentBudgetIsUnknown() {
        assertThat(Completer.complete(FAR_TOO_HARD, Budget.ofIterations(10_000).withThreads(3), 1))
                .isEqualTo(new Answer.Unknown(30_000));
        assertThat(Completer.choco(FAR_TOO_HARD, Budget.ofIterations(100), 1)).isEqualTo(new Answer.Unknown(100));
        assertThat(Completer.complete(FAR_TOO_HARD, Budget.ofTime(Duration.ofMillis(20)), 1))
                .isInstanceOf(Answer.Unknown.class);
        assertThat(Completer.uniqueness(FAR_TOO_HARD, Budget.ofIterations(100), 1))
                .isEqualTo(Uniqueness.UNKNOWN);
    }

    @Test
    void cancellingStopsEveryThread() {
        AtomicInteger asked = new AtomicInteger();
        Budget budget = Budget.ofTime(Duration.ofDays(1)).withThreads(2).cancelledBy(() -> asked.incrementAndGet() > 9);
        assertThat(Completer.complete(FAR_TOO_HARD, budget, 1)).isInstanceOf(Answer.Unknown.class);
        assertThat(asked).hasValue(11);
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        Answer answer = Completer.complete(FAR_TOO_HARD, AMPLE.withThreads(2), 1);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(answer).isEqualTo(new Answer.Unknown(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 40})
    void aWarmStartKeepsMostOfTheEarlierCompletion(int order) {
        Square earlier = completion(Completer.complete(Square.empty(order), AMPLE, 1));
        Square board = Square.empty(order).with(0, earlier.at(1));
        assertThat(Completer.completeFrom(board, earlier, AMPLE, 2).iterations())
                .isPositive()
                .isLessThan(Completer.complete(board, AMPLE, 2).iterations());
        assertThat(Completer.completeFrom(Square.empty(order), earlier, AMPLE, 2))
                .isEqualTo(new Answer.Completed(earlier, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 40})
    void progressRunsFromManyConflictsToNone(int order) {
        List<Integer> conflicts = new ArrayList<>();
        Square board = Generator.withHoles(order, order * order * 3 / 4, HolePattern.RANDOM, 1);
        Answer answer = Completer.complete(board, AMPLE, 1, (iterations, left) -> conflicts.add(left));
        assertThat(completion(answer).completes(board)).isTrue();
        assertThat(conflicts).hasSizeGreaterThan(10).endsWith(0);
        assertThat(conflicts.get(0)).isGreaterThan(order);
    }

    private static Square completion(Answer answer) {
        return ((Answer.Completed) answer).square();
    }
}
