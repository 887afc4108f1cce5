package io.quasigrid.engine.square;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.square.Paratopy.Match;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class ParatopyTest {
    @Property(tries = 600, seed = "1")
    void agreesWithTryingEveryParatopy(@ForAll @IntRange(min = 2, max = 5) int order, @ForAll long seed) {
        Random random = new Random(seed);
        Square pattern = partial(order, random.nextInt(order * order), random);
        int hostHoles = random.nextBoolean() ? pattern.holes() : random.nextInt(pattern.holes() + 1);
        Square host = partial(order, hostHoles, random);
        if (random.nextInt(4) == 0) {
            host = host.with(random.nextInt(host.cellCount()), 1 + random.nextInt(order));
        }

        boolean expected = embedsByBruteForce(pattern, host);

        assertThat(Paratopy.embeds(pattern, host)).isEqualTo(expected ? Match.YES : Match.NO);
        boolean sameSize = pattern.holes() == host.holes();
        if (expected && sameSize) {
            assertThat(Paratopy.invariant(host)).isEqualTo(Paratopy.invariant(pattern));
        }
        Statistics.collect(expected, sameSize);
        Statistics.coverage(cases -> {
            for (boolean answer : List.of(true, false)) {
                cases.check(answer, true).count(count -> count >= 30);
                cases.check(answer, false).count(count -> count >= 30);
            }
        });
    }

    @Property(tries = 60, seed = "2")
    void recognisesAPuzzleOfAnySizeAndTellsItFromItsNeighbours(
            @ForAll @IntRange(min = 8, max = 30) int order, @ForAll long seed) {
        Random random = new Random(seed);
        Square puzzle = Generator.withHoles(order, (int) (1.6 * Math.pow(order, 1.55)), HolePattern.BALANCED, seed);
        Square other = Generator.withHoles(order, puzzle.holes(), HolePattern.BALANCED, seed + 1);
        Square permuted = Permuted.copyOf(puzzle, random);

        assertThat(Paratopy.embeds(puzzle, permuted)).isEqualTo(Match.YES);
        assertThat(Paratopy.invariant(permuted)).isEqualTo(Paratopy.invariant(puzzle));
        assertThat(Paratopy.embeds(other, permuted)).isEqualTo(Match.NO);
        assertThat(Paratopy.invariant(other)).isNotEqualTo(Paratopy.invariant(puzzle));
    }

    @Property(tries = 60, seed = "3")
    void findsADailysGivensInAHalfPlayedBoard(@ForAll @IntRange(min = 6, max = 10) int order, @ForAll long seed) {
        Random random = new Random(seed);
        Square board = partial(order, 3 * order * order / 10, random);
        Square givens = erase(board, 3 * order * order / 10, random);

        assertThat(Paratopy.embeds(givens, Permuted.copyOf(board, random))).isEqualTo(Match.YES);
    }

    @Example
    void givesUpOnASearchThatIsTooLarge() {
        Square sparse = Generator.withHoles(30, 750, HolePattern.RANDOM, 1);
        Square dense = Generator.withHoles(30, 10, HolePattern.RANDOM, 2);

        assertThat(Paratopy.embeds(sparse, dense)).isEqualTo(Match.UNKNOWN);
    }

    @Example
    void keepsTheInvariantThatDatabasesHold() {
        assertThat(Paratopy.invariant(Squares.parse("""
                1 . 3 .
                . 3 . .
                . . . 2
                4 1 . ."""))).isEqualTo(-9038595304239407842L);
    }

    private static Square partial(int order, int holes, Random random) {
        return erase(completed(Square.empty(order), 0, random).orElseThrow(), holes, random);
    }

    private static Optional<Square> completed(Square square, int cell, Random random) {
        if (cell == square.cellCount()) {
            return Optional.of(square);
        }
        int offset = random.nextInt(square.order());
        return IntStream.range(0, square.order())
                .mapToObj(step -> square.with(cell, 1 + (offset + step) % square.order()))
                .filter(next -> next.firstDuplicate().isEmpty())
                .flatMap(next -> completed(next, cell + 1, random).stream())
                .findFirst();
    }

    private static Square erase(Square square, int count, Random random) {
        Square erased = square;
        while (erased.holes() < square.holes() + count) {
            erased = erased.with(random.nextInt(square.cellCount()), Square.BLANK);
        }
        return erased;
    }

    /** Tries all orders of the axes, rows and columns, each of which leaves at most one way to rename the symbols. */
    private static boolean embedsByBruteForce(Square pattern, Square host) {
        int order = pattern.order();
        List<int[]> permutations = permutations(order);
        for (int[] axes : permutations(3)) {
            List<int[]> triples = IntStream.range(0, pattern.cellCount())
                    .filter(cell -> !pattern.isBlank(cell))
                    .mapToObj(cell -> new int[] {cell / order, cell % order, pattern.at(cell) - 1})
                    .map(triple -> new int[] {triple[axes[0]], triple[axes[1]], triple[axes[2]]})
                    .toList();
            for (int[] rows : permutations) {
                if (permutations.stream().anyMatch(cols -> symbolsCorrespond(triples, rows, cols, host))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean symbolsCorrespond(List<int[]> triples, int[] rows, int[] cols, Square host) {
        int[] renamed = new int[host.order()];
        for (int[] triple : triples) {
            int symbol = host.at(rows[triple[0]], cols[triple[1]]);
            if (symbol == Square.BLANK || (renamed[triple[2]] != 0 && renamed[triple[2]] != symbol)) {
                return false;
            }
            renamed[triple[2]] = symbol;
        }
        int[] used = Arrays.stream(renamed).filter(symbol -> symbol != 0).toArray();
        return Arrays.stream(used).distinct().count() == used.length;
    }

    private static List<int[]> permutations(int size) {
        if (size == 0) {
            return List.of(new int[0]);
        }
        List<int[]> all = new ArrayList<>();
        for (int[] shorter : permutations(size - 1)) {
            for (int place = 0; place < size; place++) {
                int[] longer = Arrays.copyOf(shorter, size);
                longer[size - 1] = longer[place];
                longer[place] = size - 1;
                all.add(longer);
            }
        }
        return all;
    }
}
