package io.quasigrid.engine.game;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plain Latin square, as the game with no clues. The packages logic and generate grade and make the plain squares
 * that commands and the site hand out, because their seeded output is fixed.
 */
final class LatinGame implements Game {
    @Override
    public String name() {
        return "latin";
    }

    @Override
    public List<Integer> orders() {
        return IntStream.rangeClosed(1, Square.MAX_ORDER).boxed().toList();
    }

    @Override
    public List<Integer> orders(Difficulty difficulty) {
        return orders().stream()
                .filter(order -> new PuzzleSpec(Kind.LOGIC, order, difficulty).isMakeable())
                .toList();
    }

    @Override
    public int usualOrder() {
        return 7;
    }

    @Override
    public Clues readClues(int order, Map<String, ?> json) {
        new ClueFields(this, order, json).allowOnly();
        return Clues.none(order);
    }

    @Override
    public boolean needsNumbers() {
        return false;
    }

    @Override
    public List<GameTechnique> techniques() {
        return List.of();
    }

    /** The package format reads the ids of plain squares, along with their other forms. */
    @Override
    public Optional<CluedPuzzle> readId(String parameters, String description) {
        return Optional.empty();
    }

    @Override
    public boolean dig(Digger digger) {
        Square solution = digger.drawLatinSquare();
        digger.begin(CluedPuzzle.plain(solution), solution);
        digger.trimAndLoosen(digger.givenRemovals());
        return true;
    }

    /** The clues of a plain square: there are none. */
    static final class NoClues extends Clues {
        NoClues(int order) {
            super(Games.LATIN, order, List.of());
        }

        @Override
        public Map<String, Object> toJson() {
            return Map.of();
        }

        @Override
        public List<Shape> shapes() {
            return List.of();
        }

        /** Tatham's Unequal without signs is a plain square. */
        @Override
        protected Optional<String> idWith(Square givens) {
            return Optional.of(Arrays.stream(givens.toCells())
                    .mapToObj(symbol -> symbol + ",")
                    .collect(Collectors.joining("", order() + ":", "")));
        }
    }
}
