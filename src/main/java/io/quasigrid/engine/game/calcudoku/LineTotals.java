package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.Finder;
import io.quasigrid.engine.game.Findings;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.game.Reason;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a line always have the same sum and the same product, and so do those of two lines. The cages cut the
 * lines into parts. If the totals of all parts but one or two are known, the rest of the total belongs to those, and
 * their cages lose the fillings that do not make it. Parity is the same argument about odd and even sums.
 */
enum LineTotals implements Finder {
    SUM(2, 2),
    PRODUCT(2, 2),
    PARITY(1, 1);

    private static final long UNKNOWN = -1;

    private final int mostLines;
    private final int mostUnknownParts;

    /**
     * @param bits the bits of the cage's fillings that belong to cells in the lines
     * @param fillings those that the candidates allow
     */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
    private record Part(Cage cage, long bits, long[] fillings) {}

    LineTotals(int mostLines, int mostUnknownParts) {
        this.mostLines = mostLines;
        this.mostUnknownParts = mostUnknownParts;
    }

    @Override
    public void search(Board board, Findings findings) {
        int order = board.order();
        List<Cage> cages = ((Cages) board.clues()).cages();
        long[][] allowed = new long[cages.size()][];
        for (int index = 0; index < allowed.length; index++) {
            allowed[index] = cages.get(index).fillingsAllowedBy(board.candidates());
        }
        long whole = totalOf(0);
        for (int count = 1; count <= mostLines; count++) {
            whole = combine(whole, totalOf(Masks.upTo(order)));
            for (int first = 0; first + count <= order; first++) {
                searchLines(board, findings, allowed, Masks.upTo(count) << first, whole);
                searchLines(board, findings, allowed, Masks.upTo(count) << (order + first), whole);
            }
        }
    }

    /** @param lines a bit for each row, and then for each column */
    private void searchLines(Board board, Findings findings, long[][] allowed, int lines, long whole) {
        List<Cage> cages = ((Cages) board.clues()).cages();
        Part first = null;
        Part second = null;
        long known = totalOf(0);
        for (int index = 0; index < allowed.length; index++) {
            long bits = cages.get(index).bitsIn(lines);
            if (bits == 0) {
                continue;
            }
            long total = onlyTotal(allowed[index], bits);
            if (total != UNKNOWN) {
                known = combine(known, total);
            } else if ((mostUnknownParts == 1 ? first : second) != null) {
                return;
            } else {
                second = first;
                first = new Part(cages.get(index), bits, allowed[index]);
            }
        }
        if (first == null) {
            return;
        }
        narrow(first, second, known, whole, findings);
        if (second != null) {
            narrow(second, first, known, whole, findings);
        }
        if (findings.needReason()) {
            List<Part> unknown = second == null ? List.of(first) : List.of(first, second);
            long knownTotal = known;
            findings.explain(
                    10 * Integer.bitCount(lines) + 20 * unknown.size(),
                    () -> reason(board, lines, unknown, whole, knownTotal));
        }
    }

    private void narrow(Part part, @Nullable Part other, long known, long whole, Findings findings) {
        long[] otherTotals = other == null ? new long[] {totalOf(0)} : totalsOf(other);
        long union = 0;
        for (long filling : part.fillings()) {
            long soFar = combine(known, totalOf(filling & part.bits()));
            for (long otherTotal : otherTotals) {
                union |= combine(soFar, otherTotal) == whole ? filling : 0;
            }
        }
        part.cage().keepOnly(union, findings);
    }

    private long onlyTotal(long[] fillings, long bits) {
        long only = fillings.length == 0 ? UNKNOWN : totalOf(fillings[0] & bits);
        for (int index = 1; index < fillings.length; index++) {
            if (totalOf(fillings[index] & bits) != only) {
                return UNKNOWN;
            }
        }
        return only;
    }

    private long[] totalsOf(Part part) {
        long[] totals = new long[part.fillings().length];
        int count = 0;
        for (long filling : part.fillings()) {
            long total = totalOf(filling & part.bits());
            int at = 0;
            while (at < count && totals[at] != total) {
                at++;
            }
            totals[at] = total;
            count = Math.max(count, at + 1);
        }
        return Arrays.copyOf(totals, count);
    }

    /** The total of the numbers whose bits are set in a filling. */
    private long totalOf(long bits) {
        long total = this == PRODUCT ? 1 : 0;
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            total = combine(total, Long.numberOfTrailingZeros(rest) % Fillings.BITS + 1);
        }
        return total;
    }

    private long combine(long one, long other) {
        return this == PRODUCT ? one * other : this == SUM ? one + other : (one + other) & 1;
    }

    private Reason reason(Board board, int lineBits, List<Part> unknown, long whole, long known) {
        List<House> lines = Masks.symbols(lineBits)
                .mapToObj(line -> board.houses().all().get(line - 1))
                .toList();
        int order = board.order();
        Cages cages = (Cages) board.clues();
        int[] cells =
                lines.stream().flatMapToInt(line -> Arrays.stream(line.cells())).toArray();
        int[] marked = Arrays.stream(cells)
                .filter(cell -> unknown.stream().anyMatch(part -> part.cage().equals(cages.cageOf(cell))))
                .toArray();
        Highlight area = lines.get(0).area().over(lines.get(lines.size() - 1).area());
        List<Candidate> corners = Arrays.stream(cells)
                .mapToObj(cell -> Candidate.inCell(cell, order, 1))
                .toList();
        Message names = area.rows().isEmpty() ? Phrases.columns(corners) : Phrases.rows(corners);
        Message why = this == PARITY
                ? Message.of("calcudoku.parity.why")
                        .with("lines", names)
                        .with("whole", order * (order + 1) / 2)
                        .with("known", known == 0 ? "even" : "odd")
                        .with("rest", known == whole ? "even" : "odd")
                : Message.of("calcudoku.total.why")
                        .with("total", this == SUM ? "sum" : "product")
                        .with("lines", names)
                        .with("whole", Long.toString(whole))
                        .with("known", Long.toString(known))
                        .with("rest", Long.toString(this == SUM ? whole - known : whole / known));
        return new Reason(
                Message.of("calcudoku.total.look")
                        .with("total", name().toLowerCase(Locale.ROOT))
                        .with("lines", names),
                area,
                List.of(why),
                Cells.marked(area, Highlight.CellRole.REASON, order, marked),
                Reason.reading(
                        order,
                        Masks.ALL,
                        Arrays.stream(cells)
                                .flatMap(
                                        cell -> Arrays.stream(cages.cageOf(cell).cells()))
                                .toArray()));
    }
}
