package io.quasigrid.engine.format;

import static java.util.stream.Collectors.joining;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes squares so that {@link SquareReader} reads them back. */
@SupportedApi
public final class SquareWriter {
    private static final String LATEX_ROW_END = " \\\\ \\hline\n";

    private SquareWriter() {}

    /** With symbols from 1, or as the format fixes them. */
    public static String write(Square square, Format format) {
        return write(SquareFile.numbered(square, format, 1), format);
    }

    /** A grid, CSV or LaTeX has the file's own symbols. The other formats fix theirs. */
    public static String write(SquareFile file, Format format) {
        Square square = file.square();
        int width = file.symbols().stream().mapToInt(String::length).max().orElseThrow();
        IntFunction<String> own = symbol -> symbol == Square.BLANK ? "." : file.symbol(symbol);
        return switch (format) {
            case GRID -> rows(square, symbol -> padded(own.apply(symbol), width), " ", "\n") + "\n";
            case CSV -> rows(square, own, ",", "\r\n") + "\r\n";
            case JSON -> "[[" + rows(square, Integer::toString, ",", "],\n [") + "]]\n";
            case PLS ->
                "order " + square.order() + "\n"
                        + rows(square, symbol -> padded(Integer.toString(symbol - 1), 4), "", "\n") + "\n";
            case TRIPLES -> triples(square);
            case DIMACS -> dimacs(square);
            // The names are those of CSPLib's models of problem 67.
            case MINIZINC ->
                "N = " + square.order() + ";\nstart = [|\n  " + rows(square, Integer::toString, ", ", " |\n  ")
                        + " |];\n";
            case LATEX ->
                "\\begin{array}{|" + "c|".repeat(square.order()) + "}\n\\hline\n"
                        + rows(
                                square,
                                symbol -> symbol == Square.BLANK
                                        ? "\\cdot"
                                        : file.symbol(symbol).replace("_", "\\_"),
                                " & ",
                                LATEX_ROW_END)
                        + LATEX_ROW_END + "\\end{array}\n";
        };
    }

    private static String rows(Square square, IntFunction<String> spelling, String betweenCells, String betweenRows) {
        return IntStream.range(0, square.order())
                .mapToObj(row -> IntStream.range(0, square.order())
                        .mapToObj(col -> spelling.apply(square.at(row, col)))
                        .collect(joining(betweenCells)))
                .collect(joining(betweenRows));
    }

    private static String padded(String text, int width) {
        return " ".repeat(width - text.length()) + text;
    }

    private static String triples(Square square) {
        int order = square.order();
        return IntStream.range(0, square.cellCount())
                .filter(cell -> !square.isBlank(cell))
                .mapToObj(cell -> cell / order + " " + cell % order + " " + (square.at(cell) - 1) + "\n")
                .collect(joining("", order + "\n", ""));
    }

    private static String dimacs(Square square) {
        int order = square.order();
        int cells = square.cellCount();
        StringBuilder text = new StringBuilder("p edge " + cells + " " + cells * (order - 1) + "\n");
        for (int cell = 0; cell < cells; cell++) {
            for (int other = cell + 1; other % order != 0; other++) {
                text.append("e ").append(cell + 1).append(' ').append(other + 1).append('\n');
            }
            for (int other = cell + order; other < cells; other += order) {
                text.append("e ").append(cell + 1).append(' ').append(other + 1).append('\n');
            }
        }
        for (int cell = 0; cell < cells; cell++) {
            if (!square.isBlank(cell)) {
                text.append("f ")
                        .append(cell + 1)
                        .append(' ')
                        .append(square.at(cell))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
