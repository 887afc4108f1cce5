package io.quasigrid.engine.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.logic.DepthTarget;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.SimplestPath;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.solve.Checkpoints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DeepPuzzlesTest {
    @ParameterizedTest
    @EnumSource
    void aDeepDailyKeepsItsPromisesByTheOracles(DeepDaily daily) {
        for (int seed = 0; seed < 2; seed++) {
            GradedPuzzle puzzle = Generator.generate(daily.spec(), seed);
            List<SimplestPath.Move> path =
                    daily.kind.simplestPath(puzzle.givens(), puzzle.solution()).moves();
            int[] walls = IntStream.range(0, path.size())
                    .filter(move -> path.get(move).steps().size() > 1)
                    .toArray();

            assertThat(daily.faultsOf(puzzle.givens())).isEmpty();
            assertThat(puzzle.grade().difficulty()).isEqualTo(daily.difficulty);
            assertThat(puzzle.grade().verified()).isTrue();
            assertThat(walls[0]).as("opening singles").isGreaterThanOrEqualTo(3);
            assertThat(walls[walls.length - 1]).as("the last wall").isGreaterThanOrEqualTo(path.size() / 3);
            assertThat(path).flatMap(SimplestPath.Move::steps).allMatch(step -> step.links() <= 6);
        }
    }

    @Test
    void theOraclesFindFaultWithOrdinaryPuzzles() {
        PuzzleSpec ordinary = DeepDaily.EXPERT.spec().withDeep(false);

        assertThat(DeepDaily.EXPERT.faultsOf(Generator.generate(ordinary, 1).givens()))
                .containsExactly("walls", "guess odds");
    }

    @ParameterizedTest
    @CsvSource({"LOGIC, 6", "LOGIC, 11", "OPEN, 12"})
    void guessOddsFallFromGradeToGrade(Kind kind, int order) {
        List<Double> odds = Arrays.stream(Difficulty.values())
                .map(difficulty -> Generator.generate(new PuzzleSpec(kind, order, difficulty).withDeep(true), 3))
                .map(puzzle -> puzzle.measureDepth().guessOdds())
                .toList();

        assertThat(odds).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theBandsOfOneOrderNeverOverlap() {
        for (Kind kind : Kind.values()) {
            for (int order = 6; order <= 16; order++) {
                double easierFloor = 1;
                for (Difficulty difficulty : Difficulty.values()) {
                    DepthTarget target = new PuzzleSpec(kind, order, difficulty).depthTarget();
                    assertThat(target.mostOdds()).isLessThanOrEqualTo(easierFloor);
                    easierFloor = target.leastOdds();
                }
            }
        }
    }

    @Test
    void oneSeedGivesOnePuzzleAndAnotherSeedAnUnrelatedOne() {
        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, 10, Difficulty.MEDIUM).withDeep(true);
        GradedPuzzle first = Generator.generate(spec, 1);
        GradedPuzzle second = Generator.generate(spec, 2);

        assertThat(Generator.generate(spec, 1)).isEqualTo(first);
        assertThat(IntStream.range(0, 100)
                        .filter(cell ->
                                first.solution().at(cell) == second.solution().at(cell)))
                .hasSizeLessThan(25);
    }

    @Test
    void whatCannotBeDeepIsRefusedByName() {
        PuzzleSpec spec = DeepDaily.HARD.spec();

        assertThat(new PuzzleSpec(Kind.LOGIC, 5, Difficulty.EXPERT)
                        .withDeep(true)
                        .refusal())
                .contains("Deep logic puzzles come in orders 6 to 16, not 5.");
        assertThat(new PuzzleSpec(Kind.OPEN, 17, Difficulty.HARD).withDeep(true).refusal())
                .contains("Deep open puzzles come in orders 8 to 16, not 17.");
        assertThat(spec.withSymmetry(Symmetry.ROTATIONAL).refusal().orElseThrow())
                .contains("symmetric");
        assertThat(spec.requiring(Technique.X_WING).refusal().orElseThrow()).contains("technique");
        assertThat(DeepDaily.OPEN.spec().withHoles(60).refusal().orElseThrow()).contains("holes");
    }

    @Test
    void anInterruptStopsTheSearchAtItsNextCheckpoint() {
        AtomicInteger checkpoints = new AtomicInteger();
        Runnable interruptMidway = () -> {
            if (checkpoints.incrementAndGet() == 500) {
                Thread.currentThread().interrupt();
            }
        };
        try {
            assertThatThrownBy(() ->
                            Checkpoints.during(() -> Generator.generate(DeepDaily.EXPERT.spec(), 1), interruptMidway))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(checkpoints).hasValue(500);
    }
}
