package io.quasigrid.engine.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class JacobsonMatthewsTest {

    /** Shuffling the cyclic square would reach only 432 of them. */
    @Test
    void reachesAllSquaresOfOrderFourEvenly() {
        SplittableRandom random = new SplittableRandom(1996);
        Map<Square, Long> draws = new HashMap<>();
        for (int draw = 0; draw < 576 * 200; draw++) {
            draws.merge(Square.of(4, JacobsonMatthews.draw(4, random)), 1L, Long::sum);
        }

        assertThat(draws.keySet()).hasSize(576).allMatch(Square::isLatin);
        double[] even = new double[576];
        Arrays.fill(even, 200);
        long[] seen = draws.values().stream().mapToLong(Long::longValue).toArray();
        assertThat(new ChiSquareTest().chiSquareTest(even, seen)).isGreaterThan(0.01);
    }

    /** Of the 56 reduced squares of order 5, 6 have no 2×2 subsquare: the cyclic ones, where the chain starts. */
    @Test
    void forgetsThatItStartedFromACyclicSquare() {
        SplittableRandom random = new SplittableRandom(5);
        long[] seen = new long[2];
        for (int draw = 0; draw < 20_000; draw++) {
            seen[hasIntercalate(Square.of(5, JacobsonMatthews.draw(5, random))) ? 1 : 0]++;
        }
        assertThat(new ChiSquareTest().chiSquareTest(new double[] {6, 50}, seen))
                .isGreaterThan(0.01);
    }

    @Property(tries = 40, seed = "1")
    void drawsLatinSquares(@ForAll @IntRange(min = 1, max = 60) int order, @ForAll long seed) {
        assertThat(Square.of(order, JacobsonMatthews.draw(order, new SplittableRandom(seed)))
                        .isLatin())
                .isTrue();
    }

    private static boolean hasIntercalate(Square square) {
        int n = square.order();
        for (int one = 0; one < n * n; one++) {
            for (int other = 0; other < one; other++) {
                if (square.at(one) == square.at(other)
                        && square.at(one / n, other % n) == square.at(other / n, one % n)) {
                    return true;
                }
            }
        }
        return false;
    }
}
