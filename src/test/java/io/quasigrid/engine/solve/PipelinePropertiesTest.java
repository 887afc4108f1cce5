package io.quasigrid.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.square.Square;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class PipelinePropertiesTest {
    private static final Budget AMPLE = Budget.ofIterations(5_000_000);
    private static final List<Uniqueness> BY_COUNT = List.of(Uniqueness.NONE, Uniqueness.UNIQUE, Uniqueness.SEVERAL);

    @Property(tries = 600, seed = "1")
    void agreesWithBruteForceOnScatteredBoards(@ForAll @IntRange(min = 1, max = 6) int order, @ForAll long seed) {
        Statistics.collect(assertAgrees(Boards.scattered(order, seed), seed));
        Statistics.coverage(seen -> BY_COUNT.forEach(each -> seen.check(each).count(count -> count >= 30)));
    }

    @Property(tries = 500, seed = "2")
    void agreesWithBruteForceOnPlayersBoards(@ForAll @IntRange(min = 5, max = 8) int order, @ForAll long seed) {
        assertAgrees(Boards.played(order, seed), seed);
    }

    @Property(tries = 30, seed = "6")
    void provesImpossibleWhatTheReductionMisses(@ForAll @IntRange(min = 10, max = 11) int order, @ForAll long seed) {
        assertThat(assertAgrees(Boards.beyondReduction(order, seed), seed)).isEqualTo(Uniqueness.NONE);
    }

    @Property(tries = 30, seed = "3")
    void agreesWithBruteForceWhenTheBoardIsPartOfALargeSquare(@ForAll long seed, @ForAll boolean beyondOneWord) {
        Square corner = seed % 4 == 0 ? Boards.beyondReduction(11, seed) : Boards.played(11, seed);
        Square board = Boards.embedded(corner, beyondOneWord ? 6 : 3);
        assertThat(Completer.uniqueness(board, AMPLE, seed))
                .isEqualTo(BY_COUNT.get(PlainBacktracker.solutions(corner)));
    }

    @Property(tries = 500, seed = "4")
    void bitMasksReduceExactlyAsChocoDoes(
            @ForAll @IntRange(min = 2, max = 14) int order, @ForAll boolean played, @ForAll long seed) {
        Statistics.collect(
                assertSameReduction(played && order > 3 ? Boards.played(order, seed) : Boards.scattered(order, seed)));
        Statistics.coverage(seen ->
                List.of(true, false).forEach(each -> seen.check(each).count(count -> count >= 50)));
    }

    @Property(tries = 3, seed = "5")
    void bitMasksReduceAsChocoDoesWithEveryBitInUse(@ForAll long seed) {
        Square sparse = Generator.withHoles(Long.SIZE, 950, HolePattern.RANDOM, seed);
        assertThat(assertSameReduction(sparse)).isTrue();
    }

    /** Whether the board survived. */
    private static boolean assertSameReduction(Square board) {
        Reduction byMasks = MaskReduction.reduce(CellDomains.of(board));
        Reduction byChoco = ChocoModel.reduce(board, CellDomains.of(board));
        assertThat(byMasks).hasSameClassAs(byChoco);
        if (byMasks instanceof Reduction.Reduced masks && byChoco instanceof Reduction.Reduced choco) {
            assertThat(masks.candidates().toBits()).isEqualTo(choco.candidates().toBits());
            return true;
        }
        return false;
    }

    private static Uniqueness assertAgrees(Square board, long seed) {
        int completions = PlainBacktracker.solutions(board);
        Square unrelated = Boards.full(board.order(), seed);
        for (Answer answer : List.of(
                Completer.complete(board, AMPLE, seed),
                Completer.complete(board, AMPLE.withThreads(2), seed),
                Completer.completeFrom(board, unrelated, AMPLE, seed),
                Completer.exact(board, AMPLE, seed),
                Completer.clauseLearning(board, AMPLE, seed),
                Completer.choco(board, AMPLE, seed))) {
            assertThat(answer.status()).isEqualTo(completions == 0 ? "impossible" : "completed");
            if (answer instanceof Answer.Completed completed) {
                assertThat(completed.square().completes(board)).isTrue();
            }
        }
        assertThat(Completer.srls(board, Budget.ofIterations(completions == 0 ? 500 : 100_000), seed)
                        .status())
                .isIn(completions == 0 ? List.of("impossible", "unknown") : List.of("completed"));
        assertThat(PlainBacktracker.solutions(Completer.withForcedCells(board))).isEqualTo(completions);
        assertThat(Completer.uniqueness(board, AMPLE, seed)).isEqualTo(BY_COUNT.get(completions));
        return BY_COUNT.get(completions);
    }
}
