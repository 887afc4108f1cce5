package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** Cells that hold every symbol once: a row, a column, or a box. */
@Internal
public final class House implements Region {
    private final int[] cells;
    private final Message name;
    private final Highlight area;
    private final NamedTechnique single;
    private final boolean compact;

    /** @param compact whether a person takes it in at a glance, as they do a box */
    public House(int[] cells, Message name, Highlight area, NamedTechnique single, boolean compact) {
        this.cells = cells.clone();
        this.name = name;
        this.area = area;
        this.single = single;
        this.compact = compact;
    }

    static House row(int row, int order) {
        return new House(
                IntStream.range(0, order).map(col -> row * order + col).toArray(),
                Phrases.rows(List.of(new Candidate(row, 0, 1))),
                Highlight.NOTHING.withRow(row),
                Technique.HIDDEN_SINGLE,
                false);
    }

    static House column(int col, int order) {
        return new House(
                IntStream.range(0, order).map(row -> row * order + col).toArray(),
                Phrases.columns(List.of(new Candidate(0, col, 1))),
                Highlight.NOTHING.withCol(col),
                Technique.HIDDEN_SINGLE,
                false);
    }

    @Override
    public int[] cells() {
        return cells;
    }

    @Override
    public Message name() {
        return name;
    }

    @Override
    public Highlight area() {
        return area;
    }

    /** The technique of finding the one place that a symbol has left in this house. */
    public NamedTechnique single() {
        return single;
    }

    /**
     * How readily a person sees such a single, where 1 is the readiest. Hints and expected times use it. People scan
     * boxes all the time, but look along a line mostly when it is nearly full.
     */
    public double visibility(int holes) {
        return compact || holes <= 2 ? 1 : 4.0 / (holes * holes);
    }

    public boolean contains(int cell) {
        for (int member : cells) {
            if (member == cell) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isBrokenBy(int[] symbols) {
        int seen = 0;
        for (int cell : cells) {
            int bit = (1 << symbols[cell]) & ~1;
            if ((seen & bit) != 0) {
                return true;
            }
            seen |= bit;
        }
        return false;
    }
}
