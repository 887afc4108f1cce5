package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Everything that one use of a technique yields in a position, where {@link HumanSolver} finds only one step. */
@Internal
public final class Deductions {
    private static final int WING_LINKS = 2;

    private final int order;
    private final CandidateGrid board;

    /** The position must have a solution. */
    public Deductions(Square square, Collection<Candidate> crossedOut) {
        order = square.order();
        board = new CandidateGrid(order);
        board.load(square.toCells());
        crossedOut.forEach(candidate -> board.remove(CandidateGrid.pack(candidate)));
    }

    /** The candidates that are left, in reading order. */
    public List<Candidate> candidates() {
        return candidatesWhere(candidate -> true);
    }

    /** The first step that the catalogue finds, whether or not it leads to a move. */
    public Optional<Step> simplestStep() {
        TechniqueFinders finders = new TechniqueFinders();
        return Optional.ofNullable(finders.simplestPlacement(board))
                .or(() -> Optional.ofNullable(finders.simplestElimination(board)));
    }

    /** The singles that there are once these candidates are gone too. */
    public Set<Candidate> singlesWithout(Collection<Candidate> eliminated) {
        CandidateGrid after = copyOf(board);
        eliminated.forEach(candidate -> after.remove(CandidateGrid.pack(candidate)));
        return new HashSet<>(candidatesWhere(candidate -> after.has(candidate) && after.fewestAround(candidate) == 1));
    }

    /**
     * What a technique above easy eliminates, on a board that has no single. {@link ChainFinder} follows singles in one
     * order and so can miss a chain, which is why chains are sought exhaustively here, and at any length.
     */
    public List<Candidate> eliminatedBy(Technique technique) {
        return candidatesWhere(
                switch (technique) {
                    case XY_WING -> candidate -> failsWithin(board, candidate, WING_LINKS, true);
                    case MIXED_WING -> candidate -> failsWithin(board, candidate, WING_LINKS, false);
                    case CHAIN -> this::failsBySingles;
                    default -> eliminatedByFinder(technique);
                });
    }

    private IntPredicate eliminatedByFinder(Technique technique) {
        CandidateGrid after = copyOf(board);
        Objects.requireNonNull(technique.newFinder(), technique.slug()).eliminateAll(board, after);
        return candidate -> !after.has(candidate);
    }

    private boolean failsBySingles(int assumed) {
        CandidateGrid trial = copyOf(board);
        trial.place(assumed);
        trial.placeSingles();
        return trial.isBroken();
    }

    /** @param cellsOnly whether every link must be a naked single, and the dead end a cell */
    private boolean failsWithin(CandidateGrid before, int move, int links, boolean cellsOnly) {
        CandidateGrid after = copyOf(before);
        after.place(move);
        if (cellsOnly ? openCells(after) < after.holes() : after.isBroken()) {
            return true;
        }
        for (int index = 0; links > 0 && index < after.forcedCount(); index++) {
            int line = after.forcedLine(index);
            if (after.mask(line) != 0
                    && (!cellsOnly || after.axisOf(line) == Axis.SYMBOL)
                    && failsWithin(after, after.candidateOn(line, after.mask(line)), links - 1, cellsOnly)) {
                return true;
            }
        }
        return false;
    }

    /** How many cells still have a candidate. */
    private int openCells(CandidateGrid grid) {
        int open = 0;
        for (int cell = 0; cell < order * order; cell++) {
            open += Integer.signum(grid.symbolsAt(cell / order, cell % order));
        }
        return open;
    }

    private List<Candidate> candidatesWhere(IntPredicate test) {
        int[] packed = new int[board.holes() * order];
        return Arrays.stream(packed, 0, board.listAll(packed))
                .filter(test)
                .mapToObj(CandidateGrid::unpack)
                .toList();
    }

    private CandidateGrid copyOf(CandidateGrid grid) {
        CandidateGrid copy = new CandidateGrid(order);
        copy.copyFrom(grid);
        return copy;
    }
}
