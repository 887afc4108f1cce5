package io.quasigrid.engine.game.futoshiki;

import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Clue;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Shape;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;

/** The clue that one cell is smaller than its neighbour. */
final class Sign implements Clue {
    private final int order;
    private final int[] cells;

    Sign(int order, int smaller, int larger) {
        this.order = order;
        cells = new int[] {smaller, larger};
    }

    int smaller() {
        return cells[0];
    }

    int larger() {
        return cells[1];
    }

    @Override
    public int[] cells() {
        return cells;
    }

    @Override
    public Message name() {
        return Message.of("futoshiki.sign");
    }

    @Override
    public Message spoken(int cell) {
        int other = cell == smaller() ? larger() : smaller();
        String side = Math.abs(other - cell) == 1 ? (other < cell ? "left" : "right") : (other < cell ? "up" : "down");
        return Message.of("futoshiki.spoken")
                .with("size", cell == smaller() ? "less" : "more")
                .with("side", side);
    }

    @Override
    public boolean isBrokenBy(int[] symbols) {
        return symbols[larger()] != Square.BLANK && symbols[smaller()] >= symbols[larger()];
    }

    @Override
    public Highlight area() {
        return Cells.area(order, cells);
    }

    @Override
    public void narrow(int[] candidates, int[] kept) {
        kept[0] = candidates[smaller()] & Masks.upTo(Masks.highest(candidates[larger()]) - 1);
        kept[1] = candidates[larger()] & ~Masks.upTo(Masks.lowest(candidates[smaller()]));
    }

    /** A chevron on the side that the cells share, whose point is towards the smaller one. */
    Shape shape() {
        int across = larger() % order - smaller() % order;
        int down = larger() / order - smaller() / order;
        int row = smaller() / order;
        double x = smaller() % order + (1 + across) / 2.0;
        double y = row + (1 + down) / 2.0;
        double depth = 0.078125;
        double spread = 0.140625;
        return new Shape.Glyph(List.of(
                x + across * depth - down * spread,
                y + down * depth - across * spread,
                x - across * depth,
                y - down * depth,
                x + across * depth + down * spread,
                y + down * depth + across * spread));
    }
}
