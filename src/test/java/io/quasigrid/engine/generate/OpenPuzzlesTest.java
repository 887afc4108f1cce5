package io.quasigrid.engine.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.io.StringReader;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class OpenPuzzlesTest {

    @Property(tries = 60, seed = "8", shrinking = ShrinkingMode.OFF)
    void aPuzzleIsCompletableAndInItsBand(
            @ForAll @IntRange(min = 8, max = 18) int order,
            @ForAll Difficulty difficulty,
            @ForAll HolePattern pattern,
            @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(open(order, difficulty).withPattern(pattern), seed);

        assertThat(puzzle.solution().completes(puzzle.givens())).isTrue();
        assertThat(puzzle.grade().difficulty()).isEqualTo(difficulty);
        assertThat(puzzle.grade().verified()).isTrue();
        assertThat(puzzle.grade().estimated()).isFalse();
        assertThat(Grader.gradeAsOpen(puzzle.givens()).grade()).isEqualTo(puzzle.grade());
    }

    @Property(tries = 40, seed = "9", shrinking = ShrinkingMode.OFF)
    void balancedHolesDifferByAtMostOneBetweenLines(
            @ForAll @IntRange(min = 8, max = 14) int order, @ForAll @IntRange(min = 1, max = 64) int holes) {
        Square givens = Generator.generate(open(order, Difficulty.EASY).withHoles(holes), holes)
                .givens();

        IntSummaryStatistics perLine = IntStream.range(0, 2 * order)
                .map(line -> (int) IntStream.range(0, order)
                        .filter(at ->
                                (line < order ? givens.at(line, at) : givens.at(at, line - order)) == Square.BLANK)
                        .count())
                .summaryStatistics();
        assertThat(givens.holes()).isEqualTo(holes);
        assertThat(perLine.getMax() - perLine.getMin()).isLessThanOrEqualTo(1);
    }

    @Test
    void atOrderTwentyExpertCostsPlainBacktrackingFiveTimesEasy() {
        assertThat(medianNodes(Difficulty.EXPERT)).isGreaterThan(5 * medianNodes(Difficulty.EASY));
    }

    @Test
    void aboveOrderThirtyTheLabelIsAnEstimate() {
        Grade grade =
                Generator.generate(open(32, Difficulty.EASY).withRatio(1.3), 1).grade();
        assertThat(grade.estimated()).isTrue();
        assertThat(grade.verified()).isTrue();
        assertThat(grade.difficulty()).isEqualTo(Difficulty.EASY);
    }

    /** Fails when a change to SRLS or to the generator has made the calibration stale: run bench/calibrate. */
    @Test
    void aSweepRepeatsTheCalibration() {
        Sweep sweep = new Sweep(10, HolePattern.BALANCED, Sweep.usualPuzzles(10), 1);
        EffortCurve.Point shipped =
                EffortCurve.calibrated(10, HolePattern.BALANCED).orElseThrow().peak();
        EffortCurve.Point measured = sweep.measure(shipped.ratio());
        assertThat(Math.rint(10 * measured.effort()) / 10).isEqualTo(shipped.effort());
    }

    @Test
    void balancedHolesPeakAtThePhaseTransitionAtEveryOrder() {
        for (int order = PuzzleSpec.MIN_OPEN_ORDER; order <= PuzzleSpec.MAX_VERIFIED_ORDER; order++) {
            assertThat(EffortCurve.calibrated(order, HolePattern.BALANCED)
                            .orElseThrow()
                            .peak()
                            .ratio())
                    .as("order " + order)
                    .isBetween(1.6, 1.75);
        }
    }

    @Test
    void thePlotIsWellFormedAndKeepsItsLabelAsText() throws Exception {
        String svg =
                EffortCurve.calibrated(20, HolePattern.RANDOM).orElseThrow().toSvg(1.6, "<b> & co");
        var document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(document.getDocumentElement().getTextContent()).contains("<b> & co");
        assertThat(document.getElementsByTagName("polyline").getLength()).isEqualTo(2);
    }

    @Test
    void anImportedSquareIsGradedOrRefusedWithTheCause() {
        assertThat(Grader.grade(Square.empty(9)).kind()).isEqualTo(Kind.OPEN);
        assertThat(Grader.grade(Square.empty(20)).grade().difficulty()).isLessThan(Difficulty.HARD);
        assertThatThrownBy(() -> Grader.grade(Square.empty(5))).hasMessageContaining("single solution");
        assertThatThrownBy(() -> Grader.grade(Squares.parse("""
                        1 2 3 .
                        . . . 4
                        . . . .
                        . . . .""")))
                .isInstanceOf(UnmakeableException.class)
                .hasMessageContaining("cannot be completed");
    }

    private static long medianNodes(Difficulty difficulty) {
        return IntStream.range(0, 9)
                .mapToObj(seed -> Generator.generate(open(20, difficulty), seed).givens())
                .mapToLong(givens -> PlainBacktracker.nodes(givens, 20_000))
                .sorted()
                .toArray()[4];
    }

    private static PuzzleSpec open(int order, Difficulty difficulty) {
        return new PuzzleSpec(Kind.OPEN, order, difficulty);
    }
}
