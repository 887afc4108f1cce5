package io.quasigrid.engine.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Régin's all-different filter on one word a cell. It leaves the same candidates as {@link ChocoModel#reduce}, without
 * the cost of a model.
 *
 * <p>A candidate survives if some matching of the line's cells to its symbols uses it. Given one matching, those are
 * the candidates in the same strong component as the cell's matched symbol.
 */
final class MaskReduction {
    static final int MAX_ORDER = Long.SIZE;

    private final int order;
    private final long[] masks;
    private long dirtyRows;
    private long dirtyColumns;

    // The line being filtered, by position and by symbol.
    private final long[] domain;
    private final int[] holder;
    private long matched;
    private long visited;

    private MaskReduction(CellDomains candidates) {
        order = candidates.order();
        masks = candidates.toBits();
        domain = new long[order];
        holder = new int[order];
        dirtyRows = -1L >>> (Long.SIZE - order);
        dirtyColumns = dirtyRows;
    }

    static Reduction reduce(CellDomains candidates) {
        return new MaskReduction(candidates).run();
    }

    private Reduction run() {
        while ((dirtyRows | dirtyColumns) != 0) {
            // One of the two sets is empty after the first sweep, so rows and columns take turns.
            boolean rows = dirtyRows != 0;
            for (long lines = rows ? dirtyRows : dirtyColumns; lines != 0; lines &= lines - 1) {
                Proof proof = filter(new Line(order, Long.numberOfTrailingZeros(lines) + (rows ? 0 : order)));
                if (proof != null) {
                    return new Reduction.Refuted(proof);
                }
            }
            if (rows) {
                dirtyRows = 0;
            } else {
                dirtyColumns = 0;
            }
        }
        return new Reduction.Reduced(new CellDomains(order, masks));
    }

    private @Nullable Proof filter(Line line) {
        long fixed = 0;
        long open = 0;
        for (int position = 0; position < order; position++) {
            long mask = masks[line.cell(position)];
            domain[position] = mask;
            if (Long.bitCount(mask) == 1 && (fixed & mask) == 0) {
                fixed |= mask;
            } else {
                open |= 1L << position;
            }
        }
        matched = 0;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int position = Long.numberOfTrailingZeros(rest);
            domain[position] &= ~fixed;
            visited = 0;
            if (!augment(position)) {
                return shortage(line, position);
            }
        }
        for (long rest = matched; rest != 0; ) {
            long component = component(Long.lowestOneBit(rest), rest);
            rest &= ~component;
            keepWithin(line, component);
        }
        return null;
    }

    private boolean augment(int position) {
        long free = domain[position] & ~matched;
        if (free != 0) {
            holder[Long.numberOfTrailingZeros(free)] = position;
            matched |= Long.lowestOneBit(free);
            return true;
        }
        for (long untried = domain[position] & ~visited; untried != 0; untried &= ~visited) {
            int symbol = Long.numberOfTrailingZeros(untried);
            visited |= 1L << symbol;
            if (augment(holder[symbol])) {
                holder[symbol] = position;
                return true;
            }
        }
        return false;
    }

    /** The symbols among {@code within} that {@code pivot} reaches and is reached from. */
    private long component(long pivot, long within) {
        long reached = pivot;
        for (long frontier = pivot; frontier != 0; ) {
            long fresh = domain[holder[Long.numberOfTrailingZeros(frontier)]] & within & ~reached;
            reached |= fresh;
            frontier = (frontier & (frontier - 1)) | fresh;
        }
        long component = pivot;
        for (long before = 0; component != before; ) {
            before = component;
            for (long rest = reached & ~component; rest != 0; rest &= rest - 1) {
                if ((domain[holder[Long.numberOfTrailingZeros(rest)]] & component) != 0) {
                    component |= Long.lowestOneBit(rest);
                }
            }
        }
        return component;
    }

    private void keepWithin(Line line, long component) {
        for (long rest = component; rest != 0; rest &= rest - 1) {
            int position = holder[Long.numberOfTrailingZeros(rest)];
            int cell = line.cell(position);
            if ((masks[cell] & ~component) != 0) {
                masks[cell] &= component;
                if (line.isRow()) {
                    dirtyColumns |= 1L << position;
                } else {
                    dirtyRows |= 1L << position;
                }
            }
        }
    }

    /** A failed augmentation has visited k symbols, which k + 1 cells need. */
    private Proof shortage(Line line, int unmatched) {
        if (visited == 0) {
            return Proof.noSymbol(order, line.cell(unmatched));
        }
        List<Integer> cells = new ArrayList<>(List.of(line.cell(unmatched)));
        List<Integer> symbols = new ArrayList<>();
        for (long rest = visited; rest != 0; rest &= rest - 1) {
            int symbol = Long.numberOfTrailingZeros(rest);
            symbols.add(symbol + 1);
            cells.add(line.cell(holder[symbol]));
        }
        cells.sort(null);
        return Proof.tooFewSymbols(line, cells, symbols);
    }
}
