package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.stream.IntStream;

/** A square as it was read. {@code symbols} has the input's own spelling of symbols 1 to the order. */
@SupportedApi
public record SquareFile(Square square, Format format, List<String> symbols) {
    public SquareFile {
        symbols = List.copyOf(symbols);
    }

    public String symbol(int symbol) {
        return symbols.get(symbol - 1);
    }

    /** Another square of the same order, such as the completion, in the same format and symbols. */
    public SquareFile with(Square other) {
        return new SquareFile(other, format, symbols);
    }

    static SquareFile numbered(Square square, Format format, int first) {
        return new SquareFile(
                square,
                format,
                IntStream.range(first, first + square.order())
                        .mapToObj(Integer::toString)
                        .toList());
    }
}
