package io.quasigrid.site.core.play;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The tints of a board. Each colour of each cell has a run of bits: one for the cell, and then one for each symbol. */
final class TintLayer {
    private final int order;
    private final BitSet bits;

    private TintLayer(int order, BitSet bits) {
        this.order = order;
        this.bits = bits;
    }

    static TintLayer stored(int order, byte[] bytes) {
        return new TintLayer(order, BitSet.valueOf(bytes));
    }

    byte[] toBytes() {
        return bits.toByteArray();
    }

    /** The layer after those of the moves that have a tint. The caller has checked their numbers. */
    TintLayer after(List<Move> moves) {
        BitSet next = (BitSet) bits.clone();
        for (Move move : moves) {
            Tint tint = move.tint();
            if (tint != null) {
                int cell = (move.row() - 1) * order + move.col() - 1;
                int start = (cell * Tint.COLOURS + tint.colour() - 1) * runLength();
                next.clear(start, start + runLength());
                next.set(start, tint.cell());
                tint.notes().forEach(symbol -> next.set(start + symbol));
            }
        }
        return new TintLayer(order, next);
    }

    /** The moves that tint a plain board like this one. */
    List<Move> asMoves() {
        return movesFor(bits, bits);
    }

    /** The moves that add another board's tints to these. */
    List<Move> movesToTakeIn(TintLayer other) {
        BitSet both = (BitSet) bits.clone();
        both.or(other.bits);
        BitSet added = (BitSet) both.clone();
        added.andNot(bits);
        return movesFor(added, both);
    }

    /** For each run that has a bit in {@code chosen}, the move that sets it as it is in {@code source}. */
    private List<Move> movesFor(BitSet chosen, BitSet source) {
        List<Move> moves = new ArrayList<>();
        for (int run : chosen.stream().map(bit -> bit / runLength()).distinct().toArray()) {
            int start = run * runLength();
            int cell = run / Tint.COLOURS;
            List<Integer> notes = source.get(start + 1, start + runLength()).stream()
                    .mapToObj(bit -> bit + 1)
                    .toList();
            Tint tint = new Tint(run % Tint.COLOURS + 1, source.get(start), notes);
            moves.add(Move.tint(cell / order + 1, cell % order + 1, tint));
        }
        return moves;
    }

    private int runLength() {
        return order + 1;
    }
}
