package io.quasigrid.engine.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The tolerances are about four standard errors of the simulations. */
class DepthTest {
    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void aLogicPuzzleMeasuresAsTheOracleFinds(
            @ForAll @IntRange(min = 6, max = 12) int order, @ForAll Difficulty difficulty, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, order, difficulty), seed);

        Depth depth = puzzle.measureDepth();

        assertThat(depth.guessOdds())
                .isCloseTo(DepthOracle.odds(puzzle.givens(), false, 3_000, new Random(1)), within(0.04));
        assertThat(depth.walls() == 0).isEqualTo(difficulty == Difficulty.EASY);
        assertThat(depth.carefulOdds()).isNull();
        if (difficulty == Difficulty.MEDIUM) {
            // Which pair is seen first can save a wall, or cost one.
            assertThat(depth.walls()).isCloseTo(DepthOracle.walls(puzzle.givens(), new Random(1)), within(1));
        }
    }

    /** From a few solutions, where the odds are exact, to far too many to list. */
    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void anOpenPuzzlesGuessOddsAreTheOracles(@ForAll @IntRange(min = 50, max = 66) int holes, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.OPEN, 10, Difficulty.EASY).withHoles(holes), seed);

        assertThat(puzzle.measureDepth().guessOdds())
                .isCloseTo(DepthOracle.odds(puzzle.givens(), false, 3_000, new Random(1)), within(0.07));
    }

    @Test
    void carefulOddsAreTheOraclesWhereCareIsNotAlwaysEnough() {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.OPEN, 13, Difficulty.EXPERT), 1);

        Depth depth = puzzle.measureDepth();

        assertThat(depth.carefulOdds())
                .isStrictlyBetween(depth.guessOdds() + 0.15, 1.0)
                .isCloseTo(DepthOracle.odds(puzzle.givens(), true, 40, new Random(1)), within(0.25));
        assertThat(puzzle.measureDepth()).isEqualTo(depth);
    }
}
