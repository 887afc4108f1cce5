package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of src/test/resources/inputs, each with the layout that it needs and the squares that it holds. */
public final class SampleInputs {
    public static final Square SQUARE = Squares.parse("2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1");
    public static final Square SECOND = Squares.parse("1 . . 3\n. 4 . .\n. . 3 .\n2 . . 4");
    private static final Path FOLDER = Path.of("src/test/resources/inputs");

    public record Input(String name, Layout layout, List<Square> squares) {
        public Path path() {
            return FOLDER.resolve(name);
        }

        public byte[] bytes() {
            return bytesOf(name);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private SampleInputs() {}

    public static List<Input> all() {
        List<Square> sixteen = text("sixteen-lines.txt")
                .lines()
                .map(line -> Squares.parse(line.replaceAll("\\S", "$0 ").replaceAll(".{8}", "$0\n")))
                .toList();
        List<Square> pack = Stream.of(text("pack-multiline-cells.csv").split("\"", -1))
                .filter(cell -> cell.contains("."))
                .map(Squares::parse)
                .toList();
        Stream<Input> plain = Stream.of(
                        "minizinc.dzn",
                        "essence.param",
                        "pycsp3.json",
                        "numpy.txt",
                        "python.txt",
                        "r.csv",
                        "latex.tex",
                        "tatham-id.txt")
                .map(name -> new Input(name, Layout.DETECT, List.of(SQUARE)));
        return Stream.concat(
                        plain,
                        Stream.of(
                                new Input("two-lines.txt", Layout.DETECT, List.of(SQUARE, SECOND)),
                                new Input("two-grids.txt", Layout.DETECT, List.of(SQUARE, SECOND)),
                                new Input("sixteen-lines.txt", Layout.DETECT, sixteen),
                                new Input("starts-at-b2.csv", Layout.TRIMMED, List.of(SQUARE)),
                                new Input("title-and-margin.csv", Layout.TRIMMED, pack.subList(0, 1)),
                                new Input("pack-multiline-cells.csv", Layout.DETECT, pack)))
                .toList();
    }

    private static String text(String name) {
        return SquareReader.decode(bytesOf(name));
    }

    private static byte[] bytesOf(String name) {
        try {
            return Files.readAllBytes(FOLDER.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
