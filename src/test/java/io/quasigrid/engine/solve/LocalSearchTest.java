package io.quasigrid.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.quasigrid.engine.square.Square;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LocalSearchTest {
    @Property(tries = 60, seed = "1")
    void srlsCountsEqualARecount(
            @ForAll @IntRange(min = 6, max = 22) int order,
            @ForAll @IntRange(max = 3) int threshold,
            @ForAll boolean relaxation,
            @ForAll boolean tieBreak,
            @ForAll boolean restarts,
            @ForAll long seed) {
        Square givens = Boards.hard(order, seed);
        CellDomains candidates = Boards.reduced(givens);
        SrlsSettings settings = new SrlsSettings(0.4, threshold, threshold + 1, 5, relaxation, tieBreak, restarts);
        Srls srls = new Srls(candidates, null, settings, seed);
        int fewest = srls.conflicts();
        for (int step = 0; step < 200 && srls.conflicts() > 0; step++) {
            srls.advance(1);
            Square square = srls.square();
            assertCountsOf(srls.board(), square, candidates);
            assertThat(givens.filledFrom(square)).isEqualTo(square);
            fewest = Math.min(fewest, srls.conflicts());
            assertThat(srls.bestConflicts()).isEqualTo(fewest);
            assertThat(!restarts || srls.conflicts() <= fewest + threshold + 1).isTrue();
            assertThat(relaxation || srls.board().violations() == 0).isTrue();
        }
    }

    /** Nothing is tabu yet, so the first swap must be the best of all, found here by trying each. */
    @Property(tries = 60, seed = "2")
    void theFirstSwapHasTheLeastConflictsAndThenTheLeastViolations(
            @ForAll @IntRange(min = 9, max = 12) int order, @ForAll long seed) {
        CellDomains candidates = Boards.reduced(Boards.hard(order, seed));
        Srls srls = new Srls(candidates, null, SrlsSettings.PUBLISHED, seed);
        Square start = srls.square();
        int least = Integer.MAX_VALUE;
        for (int cell : conflictingCells(start, candidates)) {
            for (int other = cell - cell % order; other / order == cell / order; other++) {
                if (other != cell && !candidates.isFixed(other)) {
                    least = Math.min(
                            least, rank(start.with(cell, start.at(other)).with(other, start.at(cell)), candidates));
                }
            }
        }
        srls.advance(1);
        if (least / 1000 <= conflicts(start)) {
            assertThat(rank(srls.square(), candidates)).isEqualTo(least);
        }
    }

    @Property(tries = 40, seed = "3")
    void theWalkNeverHoldsADuplicateAndCountsItsGaps(
            @ForAll @IntRange(min = 6, max = 34) int order,
            @ForAll MarginalTable.Weighting weighting,
            @ForAll long seed) {
        Square givens = Boards.hard(order, seed);
        RandomWalkSearch walk = new RandomWalkSearch(
                new MarginalTable(new ExactCover(Boards.reduced(givens)), weighting),
                seed % 2 == 0 ? null : Boards.hard(order, 0),
                seed);
        for (int turn = 0; turn < 100; turn++) {
            walk.advance(1 + turn * 5);
            Square square = walk.square();
            assertThat(square.firstDuplicate()).isEmpty();
            assertThat(square.holes()).isEqualTo(walk.conflicts());
            assertThat(givens.filledFrom(square)).isEqualTo(square);
        }
    }

    /** A turn may end in the middle of a round, or between a round and the check that follows it. */
    @Property(tries = 20, seed = "4")
    void theWalkKeepsToItsLimitAndIsTheSameHoweverItsTurnsAreCut(
            @ForAll @IntRange(min = 1, max = 9) int turn, @ForAll long seed) {
        MarginalTable marginals =
                new MarginalTable(new ExactCover(Boards.reduced(Boards.hard(34, seed))), MarginalTable.Weighting.USUAL);
        RandomWalkSearch whole = new RandomWalkSearch(marginals, null, seed);
        RandomWalkSearch cut = new RandomWalkSearch(marginals, null, seed);
        while (whole.iterations() < 20_000 && whole.conflicts() > 0) {
            whole.advance(Long.MAX_VALUE);
        }
        while (cut.iterations() < whole.iterations() && cut.conflicts() > 0) {
            long before = cut.iterations();
            long limit = Math.min(turn, whole.iterations() - before);
            cut.advance(limit);
            assertThat(cut.iterations() - before).isLessThanOrEqualTo(limit);
        }
        // The last check may have moved one walk back to its anchor already, so both make one more move.
        whole.advance(1);
        cut.advance(1);
        assertThat(cut.square()).isEqualTo(whole.square());
    }

    @Example
    void neitherLoopAllocates() {
        CellDomains candidates = Boards.reduced(Boards.beyondReduction(12, 1));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (Search search : List.of(
                new Srls(candidates, null, SrlsSettings.PUBLISHED, 1),
                new RandomWalkSearch(
                        new MarginalTable(new ExactCover(candidates), MarginalTable.Weighting.USUAL), null, 1))) {
            search.advance(1000);
            long before = threads.getCurrentThreadAllocatedBytes();
            while (search.iterations() < 100_000) {
                search.advance(1000);
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
        }
    }

    private static void assertCountsOf(SwapBoard board, Square square, CellDomains candidates) {
        assertThat(board.conflicts()).isEqualTo(conflicts(square));
        assertThat(board.violations()).isEqualTo(violations(square, candidates));
        assertThat(IntStream.range(0, board.conflicting().size())
                        .map(position -> board.cell(board.conflicting().get(position)))
                        .sorted()
                        .toArray())
                .isEqualTo(conflictingCells(square, candidates));
        for (int[] row : square.toRows()) {
            assertThat(IntStream.of(row).distinct().count()).isEqualTo(square.order());
        }
    }

    private static int rank(Square square, CellDomains candidates) {
        return conflicts(square) * 1000 + violations(square, candidates);
    }

    private static int conflicts(Square square) {
        return IntStream.range(0, square.cellCount())
                        .map(cell -> rivals(square, cell))
                        .sum()
                / 2;
    }

    private static int[] conflictingCells(Square square, CellDomains candidates) {
        return IntStream.range(0, square.cellCount())
                .filter(cell -> !candidates.isFixed(cell) && rivals(square, cell) > 0)
                .toArray();
    }

    private static int rivals(Square square, int cell) {
        int rivals = -1;
        for (int row = 0; row < square.order(); row++) {
            rivals += square.at(row, cell % square.order()) == square.at(cell) ? 1 : 0;
        }
        return rivals;
    }

    private static int violations(Square square, CellDomains candidates) {
        return (int) IntStream.range(0, square.cellCount())
                .filter(cell -> !candidates.has(cell, square.at(cell) - 1))
                .count();
    }
}
