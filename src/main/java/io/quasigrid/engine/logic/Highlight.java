package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What to mark on a board. Rows and columns count from 0. A cell or a candidate keeps the last role it is given. */
@SupportedApi
public record Highlight(
        List<Integer> rows, List<Integer> cols, List<Cell> cells, List<Mark> candidates, List<Arrow> arrows) {
    public static final Highlight NOTHING = new Highlight(List.of(), List.of(), List.of(), List.of());

    public enum CellRole {
        FOCUS,
        REASON,
        WRONG,
        TARGET,
        /** Part of a box, a cage or the like, to be shaded as a marked row is. */
        AREA
    }

    public enum MarkRole {
        REASON,
        ASSUME,
        REMOVE,
        PLACE
    }

    public enum ArrowRole {
        /** A supposed move rules out a candidate. */
        REMOVE,
        /** The loss of a candidate forces a move. */
        FORCE
    }

    public record Cell(int row, int col, CellRole role) {}

    public record Mark(Candidate candidate, MarkRole role) {}

    /**
     * One inference of a chain, between two candidates that share a cell, or a symbol and a row or column.
     *
     * @param link the link that it belongs to, from 1; the dead end comes last
     * @param earlier whether the explanation has moved on from that link
     */
    public record Arrow(int link, Candidate from, Candidate to, ArrowRole role, boolean earlier) {}

    public Highlight(List<Integer> rows, List<Integer> cols, List<Cell> cells, List<Mark> candidates) {
        this(rows, cols, cells, candidates, List.of());
    }

    public Highlight {
        rows = List.copyOf(rows);
        cols = List.copyOf(cols);
        cells = List.copyOf(cells);
        candidates = List.copyOf(candidates);
        arrows = List.copyOf(arrows);
    }

    public Highlight withRow(int row) {
        return new Highlight(adding(rows, row), cols, cells, candidates, arrows);
    }

    public Highlight withCol(int col) {
        return new Highlight(rows, adding(cols, col), cells, candidates, arrows);
    }

    /** Marks the cells in which these candidates lie. */
    public Highlight withCells(Collection<Candidate> where, CellRole role) {
        List<Cell> marked = new ArrayList<>(cells);
        for (Candidate candidate : where) {
            marked.removeIf(cell -> cell.row() == candidate.row() && cell.col() == candidate.col());
            marked.add(new Cell(candidate.row(), candidate.col(), role));
        }
        return new Highlight(rows, cols, marked, candidates, arrows);
    }

    public Highlight withMarks(Collection<Candidate> which, MarkRole role) {
        List<Mark> marked = new ArrayList<>(candidates);
        marked.removeIf(mark -> which.contains(mark.candidate()));
        which.stream().distinct().forEach(candidate -> marked.add(new Mark(candidate, role)));
        return new Highlight(rows, cols, cells, marked, arrows);
    }

    /** Adds the rows, columns and cells of an area, beneath what is marked already. */
    @Internal
    public Highlight over(Highlight area) {
        List<Cell> marked = new ArrayList<>(area.cells);
        marked.removeIf(cell -> cells.stream().anyMatch(own -> own.row() == cell.row() && own.col() == cell.col()));
        marked.addAll(cells);
        return new Highlight(
                Stream.concat(rows.stream(), area.rows.stream()).distinct().toList(),
                Stream.concat(cols.stream(), area.cols.stream()).distinct().toList(),
                marked,
                candidates,
                arrows);
    }

    /** Adds the arrows of a chain's next link. Those already here become earlier ones. */
    @Internal
    public Highlight withNextLink(List<Arrow> next) {
        List<Arrow> all = new ArrayList<>();
        arrows.forEach(arrow -> all.add(new Arrow(arrow.link(), arrow.from(), arrow.to(), arrow.role(), true)));
        all.addAll(next);
        return new Highlight(rows, cols, cells, candidates, all);
    }

    /** Marks a row or a column. A symbol has no region of the board, so for that axis it marks nothing. */
    Highlight withPlane(Axis axis, int index) {
        return switch (axis) {
            case ROW -> withRow(index);
            case COL -> withCol(index);
            case SYMBOL -> this;
        };
    }

    /** Marks the row or column that a line runs along. */
    Highlight withLine(Line line) {
        return switch (line.along()) {
            case COL -> withRow(line.first());
            case ROW -> withCol(line.first());
            case SYMBOL -> this;
        };
    }

    private static List<Integer> adding(List<Integer> indexes, int index) {
        List<Integer> added = new ArrayList<>(indexes);
        if (!added.contains(index)) {
            added.add(index);
        }
        return added;
    }
}
