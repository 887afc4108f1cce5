package io.quasigrid.engine.game.futoshiki;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The signs of one Futoshiki. */
final class Signs extends Clues {
    /** The letters of Tatham's ids for the neighbours above, to the right, below and to the left. */
    static final String DIRECTIONS = "URDL";

    static final Comparator<Sign> READING_ORDER =
            Comparator.comparingInt(Sign::smaller).thenComparingInt(Sign::larger);

    private final List<Sign> signs;

    /** @param signs in {@link #READING_ORDER}, so that equal puzzles are written alike */
    Signs(Game game, int order, List<Sign> signs) {
        super(game, order, signs);
        this.signs = signs;
    }

    List<Sign> signs() {
        return signs;
    }

    Signs without(Sign sign) {
        List<Sign> rest = new ArrayList<>(signs);
        rest.remove(sign);
        return new Signs(game(), order(), rest);
    }

    @Override
    public Map<String, Object> toJson() {
        List<List<Integer>> less = new ArrayList<>();
        for (Sign sign : signs) {
            List<Integer> both = new ArrayList<>(Cells.toJson(sign.smaller(), order()));
            both.addAll(Cells.toJson(sign.larger(), order()));
            less.add(both);
        }
        return Map.of("less", less);
    }

    @Override
    public List<Shape> shapes() {
        return signs.stream().map(Sign::shape).toList();
    }

    /** Each cell is its given or 0, and then a letter for each neighbour that is smaller. */
    @Override
    protected Optional<String> idWith(Square givens) {
        StringBuilder id = new StringBuilder().append(order()).append(':');
        for (int cell = 0; cell < givens.cellCount(); cell++) {
            id.append(givens.at(cell));
            for (int direction = 0; direction < DIRECTIONS.length(); direction++) {
                for (Sign sign : signs) {
                    if (sign.larger() == cell && sign.smaller() == Cells.neighbour(cell, direction, order())) {
                        id.append(DIRECTIONS.charAt(direction));
                    }
                }
            }
            id.append(',');
        }
        return Optional.of(id.toString());
    }
}
