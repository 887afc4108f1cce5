package io.quasigrid.engine.logic;

/**
 * How one row, column or symbol (the plane) is read as a matching of items to places. With cells as items and symbols
 * as places a subset is naked, the other way round it is hidden, and in the plane of a symbol it is a fish.
 */
enum SubsetView {
    CELLS_OF_ROW(Axis.ROW, Axis.COL, Axis.SYMBOL),
    CELLS_OF_COL(Axis.COL, Axis.ROW, Axis.SYMBOL),
    SYMBOLS_OF_ROW(Axis.ROW, Axis.SYMBOL, Axis.COL),
    SYMBOLS_OF_COL(Axis.COL, Axis.SYMBOL, Axis.ROW),
    ROWS_OF_SYMBOL(Axis.SYMBOL, Axis.ROW, Axis.COL),
    COLS_OF_SYMBOL(Axis.SYMBOL, Axis.COL, Axis.ROW);

    private final Axis plane;
    private final Axis items;
    private final Axis places;

    SubsetView(Axis plane, Axis items, Axis places) {
        this.plane = plane;
        this.items = items;
        this.places = places;
    }

    Axis plane() {
        return plane;
    }

    Axis items() {
        return items;
    }

    Axis places() {
        return places;
    }

    /** The line that holds one item's places. */
    int line(CandidateGrid board, int planeIndex, int item) {
        return plane.compareTo(items) < 0 ? board.line(places, planeIndex, item) : board.line(places, item, planeIndex);
    }
}
