package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Region;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds forcing chains that pass through clues. It supposes a candidate, lets the board follow singles and clues to a
 * contradiction, and then keeps only the inferences on which the contradiction depends. Each elimination is stamped
 * with the inference that made it, so a clue's reasons are traced in the same way as a house's.
 */
final class ChainSearch implements Board.Observer {
    static final int ANY_LENGTH = Integer.MAX_VALUE - 1;

    private final Board trial;
    private final int order;

    /** For each candidate that the trial has eliminated, the inference that did so. Inference 0 is the supposition. */
    private final int[] removedBy;

    /** What each inference concluded and what it read. The entry after the last inference is the contradiction. */
    private final Inference[] log;

    private final boolean[] needed;

    private Board start;
    private int count;
    private @Nullable Region readRegion;
    private int readCell;
    private int readSymbols;
    private int readAt;

    private static final class Inference {
        int cell;
        int symbols;

        /** The house or clue that was read, or null if that was the cell itself. */
        @Nullable
        Region region;

        int regionSymbols;

        /** How many inferences had been made when it read the board. */
        int readAt;
    }

    ChainSearch(Board like) {
        start = like;
        trial = like.copy();
        order = like.order();
        removedBy = new int[order * order * order];
        // Each inference places a symbol or eliminates a candidate.
        log = new Inference[order * order * (order + 1) + 2];
        needed = new boolean[log.length];
    }

    /** Whether supposing the symbol of this bit leads to a contradiction within so many links. */
    boolean refutes(Board board, int cell, int bit, int mostLinks) {
        start = board;
        trial.copyFrom(board);
        count = 0;
        readsCell(cell);
        if (trial.suppose(cell, bit, mostLinks + 1, this)) {
            return false;
        }
        write(count, readCell, 0);
        Arrays.fill(needed, 0, count, false);
        needed[count] = true;
        int links = -1;
        for (int index = count; index > 0 && links <= mostLinks; index--) {
            if (needed[index]) {
                links++;
                forEachCause(log[index], (inference, lostCell, lostSymbol) -> needed[inference] = true);
            }
        }
        return links <= mostLinks;
    }

    /** The links of the chain that {@link #refutes} has just found. */
    int links() {
        int links = 0;
        for (int index = 1; index < count; index++) {
            links += needed[index] ? 1 : 0;
        }
        return links;
    }

    /** The chain that {@link #refutes} has just found, as a step. */
    Deduction step() {
        List<GameChainStep.Link> links = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            if (needed[index]) {
                Inference inference = log[index];
                List<GameChainStep.Loss> losses = new ArrayList<>();
                forEachCause(
                        inference,
                        (cause, cell, symbol) -> losses.add(new GameChainStep.Loss(
                                Candidate.inCell(log[cause].cell, order, Masks.lowest(log[cause].symbols)),
                                Candidate.inCell(cell, order, symbol))));
                links.add(new GameChainStep.Link(
                        inference.region, inference.regionSymbols, inference.cell, inference.symbols, losses));
            }
        }
        return new GameChainStep(
                start.copy(), Candidate.inCell(log[0].cell, order, Masks.lowest(log[0].symbols)), links);
    }

    private interface CauseVisitor {
        void visit(int inference, int lostCell, int lostSymbol);
    }

    private void forEachCause(Inference inference, CauseVisitor visitor) {
        if (inference.region == null) {
            forEachLoss(inference.cell, Masks.ALL, inference.readAt, visitor);
            return;
        }
        for (int cell : inference.region.cells()) {
            forEachLoss(cell, inference.regionSymbols, inference.readAt, visitor);
        }
    }

    private void forEachLoss(int cell, int symbols, int before, CauseVisitor visitor) {
        for (int lost = start.candidatesAt(cell) & ~trial.candidatesAt(cell) & symbols; lost != 0; lost &= lost - 1) {
            int symbol = Masks.lowest(lost);
            int cause = removedBy[cell * order + symbol - 1];
            if (cause < before) {
                visitor.visit(cause, cell, symbol);
            }
        }
    }

    @Override
    public void readsRegion(Region region, int symbols) {
        readRegion = region;
        readSymbols = symbols;
        readAt = count;
    }

    @Override
    public void readsCell(int cell) {
        readRegion = null;
        readCell = cell;
        readAt = count;
    }

    @Override
    public void infers(int cell, int symbols) {
        write(count++, cell, symbols);
    }

    @Override
    public void removes(int cell, int symbols) {
        for (int rest = symbols; rest != 0; rest &= rest - 1) {
            removedBy[cell * order + Integer.numberOfTrailingZeros(rest)] = count - 1;
        }
    }

    private void write(int index, int cell, int symbols) {
        if (log[index] == null) {
            log[index] = new Inference();
        }
        Inference inference = log[index];
        inference.cell = cell;
        inference.symbols = symbols;
        inference.region = readRegion;
        inference.regionSymbols = readSymbols;
        inference.readAt = readAt;
    }
}
