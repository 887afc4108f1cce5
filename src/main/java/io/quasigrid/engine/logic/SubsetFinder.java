package io.quasigrid.engine.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds pairs, triples, quads and fish in a plain square. They differ only in their size and {@link SubsetView}. */
final class SubsetFinder extends SubsetSearch implements TechniqueFinder {
    private final Technique technique;
    private final SubsetView[] views;
    private int order;
    private SubsetView view;
    private int plane;
    private int foundItems;
    private int foundPlaces;
    /** While this is set, each subset found is applied to it and the search goes on. */
    private @Nullable CandidateGrid everyFindTo;

    private SubsetFinder(Technique technique, int size, SubsetView... views) {
        super(size);
        this.technique = technique;
        this.views = views;
        view = views[0];
    }

    static Function<Technique, TechniqueFinder> naked(int size) {
        return technique -> new SubsetFinder(technique, size, SubsetView.CELLS_OF_ROW, SubsetView.CELLS_OF_COL);
    }

    static Function<Technique, TechniqueFinder> hidden(int size) {
        return technique -> new SubsetFinder(technique, size, SubsetView.SYMBOLS_OF_ROW, SubsetView.SYMBOLS_OF_COL);
    }

    static Function<Technique, TechniqueFinder> fish(int size) {
        return technique -> new SubsetFinder(technique, size, SubsetView.ROWS_OF_SYMBOL, SubsetView.COLS_OF_SYMBOL);
    }

    @Override
    public @Nullable Step find(CandidateGrid board) {
        return search(board) ? step(board) : null;
    }

    @Override
    public boolean eliminate(CandidateGrid board) {
        boolean found = search(board);
        if (found) {
            apply(board);
        }
        return found;
    }

    @Override
    public boolean eliminateAll(CandidateGrid board, CandidateGrid copy) {
        everyFindTo = copy;
        foundItems = 0;
        search(board);
        everyFindTo = null;
        return foundItems != 0;
    }

    /** Stops at the first subset that eliminates something, and leaves it in the fields. */
    private boolean search(CandidateGrid board) {
        order = board.order();
        for (SubsetView next : views) {
            view = next;
            int origin = view.line(board, 0, 0);
            int planeStride = view.line(board, 1, 0) - origin;
            int itemStride = view.line(board, 0, 1) - origin;
            for (plane = 0; plane < order; plane++) {
                if (findInPlane(board, origin + plane * planeStride, itemStride)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean findInPlane(CandidateGrid board, int first, int stride) {
        for (int item = 0; item < order; item++) {
            placesOf[item] = board.mask(first + item * stride);
        }
        return searchItems(order);
    }

    @Override
    protected boolean found(int items, int places) {
        foundItems = items;
        foundPlaces = places;
        if (everyFindTo != null) {
            apply(everyFindTo);
        }
        return everyFindTo == null;
    }

    /** Makes the eliminations of the subset last found. */
    private void apply(CandidateGrid board) {
        for (int item = 0; item < order; item++) {
            if ((foundItems >> item & 1) == 0) {
                int line = view.line(board, plane, item);
                for (int rest = placesOf[item] & foundPlaces; rest != 0; rest &= rest - 1) {
                    board.remove(board.candidateOn(line, rest));
                }
            }
        }
    }

    /** The subset last found, as a step. */
    private Step step(CandidateGrid board) {
        List<Candidate> confined = new ArrayList<>();
        List<Candidate> removed = new ArrayList<>();
        for (int item = 0; item < order; item++) {
            List<Candidate> inPlaces = board.listOn(view.line(board, plane, item), foundPlaces);
            ((foundItems >> item & 1) != 0 ? confined : removed).addAll(inPlaces);
        }
        return new SubsetStep(technique, view, confined, removed);
    }
}
