package io.quasigrid.site.solver.ranked;

import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.square.Paratopy;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises a puzzle of which some givens have been left out. Most of its deductions survive that, so hints on the copy
 * would solve the original. Only givens are compared: a refusal that depended on the solution would give it away.
 */
final class NearCopies {
    /** Smaller orders have so few puzzles that unrelated ones often differ by one given, once rearranged. */
    private static final int SMALLEST_VARIED_ORDER = 7;
    /** The searches for a swapped given grow slower, and less telling, with each given that is added. */
    private static final int MOST_EXTRA_GIVENS = 1;

    private NearCopies() {}

    static boolean isNearCopy(Square square, Square givens) {
        return keepsMostInPlace(square, givens) || isLargePartOf(square, givens) || hasOneSwapped(square, givens);
    }

    /** The squares that have one given more or one fewer. None at an order with too few puzzles, or too many of these. */
    static List<Square> neighboursOf(Square square) {
        int order = square.order();
        if (order < SMALLEST_VARIED_ORDER || order > PuzzleSpec.MAX_LOGIC_ORDER) {
            return List.of();
        }
        Stream<Square> larger = IntStream.range(0, square.cellCount())
                .filter(square::isBlank)
                .boxed()
                .flatMap(cell -> IntStream.rangeClosed(1, order).mapToObj(symbol -> square.with(cell, symbol)))
                .filter(neighbour -> neighbour.firstDuplicate().isEmpty());
        return Stream.concat(withOneLeftOut(square), larger).toList();
    }

    /** Two thirds of the givens are where they were, whatever else the square holds. */
    static boolean keepsMostInPlace(Square square, Square givens) {
        long kept = filledCells(givens)
                .filter(cell -> square.at(cell) == givens.at(cell))
                .count();
        return 3 * kept >= 2 * sizeOf(givens);
    }

    /** The square is three quarters of the givens or more, in any arrangement. */
    private static boolean isLargePartOf(Square square, Square givens) {
        return 4 * sizeOf(square) >= 3 * sizeOf(givens) && Paratopy.embeds(square, givens) == Paratopy.Match.YES;
    }

    /** One given is gone and one or two others have come, in any arrangement. */
    private static boolean hasOneSwapped(Square square, Square givens) {
        long extra = sizeOf(square) - sizeOf(givens);
        return square.order() >= SMALLEST_VARIED_ORDER
                && extra >= 0
                && extra <= MOST_EXTRA_GIVENS
                && withOneLeftOut(givens).anyMatch(rest -> Paratopy.embeds(rest, square) == Paratopy.Match.YES);
    }

    private static Stream<Square> withOneLeftOut(Square square) {
        return filledCells(square).mapToObj(cell -> square.with(cell, Square.BLANK));
    }

    private static IntStream filledCells(Square square) {
        return IntStream.range(0, square.cellCount()).filter(cell -> !square.isBlank(cell));
    }

    private static long sizeOf(Square square) {
        return (long) square.cellCount() - square.holes();
    }
}
