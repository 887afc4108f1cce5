package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.stream.IntStream;

/** A row or a column. Rows have the indices below the order, and columns follow. */
record Line(int order, int index) {
    static Line rowOf(int order, int cell) {
        return new Line(order, cell / order);
    }

    static Line columnOf(int order, int cell) {
        return new Line(order, order + cell % order);
    }

    boolean isRow() {
        return index < order;
    }

    int cell(int position) {
        return isRow() ? index * order + position : position * order + index - order;
    }

    List<Integer> blanks(Square square) {
        return IntStream.range(0, order)
                .map(this::cell)
                .filter(square::isBlank)
                .boxed()
                .toList();
    }

    Message name() {
        return isRow()
                ? Message.of("hint.rows")
                        .with("count", 1)
                        .with("numbers", Message.of("hint.rowNumber").with("number", index + 1))
                : Message.of("hint.columns")
                        .with("count", 1)
                        .with("numbers", Message.of("hint.columnNumber").with("number", index - order + 1));
    }
}
