package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of src/test/resources/inputs, each with the layout that it needs and the squares that it holds. */
public final class SampleInputs {
    public static final Square SQUARE = Squares.parse("2 . . 4\n. 1 . .\n. . 4 .\n3 . . 1");
    public static final Square SECOND = Squares.parse("1 . . 3\n. 4 . .\n. . 3 .\n2 . . 4");

    /** The files that are refused, each with a part of the reason. */
    public static final Map<String, String> REFUSED = Map.of(
            "formula-not-calculated.xlsx",
            "the formula in B1 has no saved value",
            "negative-givens.txt",
            "has a minus sign");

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
                        "tatham-id.txt",
                        "asp-facts.lp",
                        "clue-objects.json",
                        "qcp-domains.mzn",
                        "xcsp3.xml",
                        "bordered-at-b4.xlsx",
                        "puzzle-beside-answer.xlsx",
                        "plain.ods",
                        "roman-labels.csv",
                        "python-percent.py")
                .map(name -> new Input(name, Layout.DETECT, List.of(SQUARE)));
        return Stream.concat(
                        plain,
                        Stream.of(
                                one("bordered-5x5-solved-as-4x4.xlsx", "2..4./.1.../..4../3..1./....."),
                                one("bordered-5x5-empty-last-row.xlsx", "1...4/.5.../4..2./.4.../....."),
                                one("cayley-identity-e.csv", "4123/14../2.4./3..4"),
                                one("cayley-identity-e.txt", "4123/14../2.4./3..4"),
                                one("clue-objects-three.json", "2..../..1../.3.../...../....."),
                                one("design-long.csv", "231/312/123"),
                                one("row-deleted.xlsx", "1..4/.3../..1./4..3"),
                                one("strict-ooxml.xlsx", "1..4/.3../..1./4..3"),
                                one("iso-date-in-notes.xlsx", "1..4/.3../..1./4..3"),
                                one("word-symbols.csv", "1..2/.4../..2./3..4"),
                                new Input(
                                        "four-puzzles-2x2.csv",
                                        Layout.TRIMMED,
                                        List.of(SQUARE, SECOND, SECOND, SQUARE)),
                                new Input("two-lines.txt", Layout.DETECT, List.of(SQUARE, SECOND)),
                                new Input("two-grids.txt", Layout.DETECT, List.of(SQUARE, SECOND)),
                                new Input("sixteen-lines.txt", Layout.DETECT, sixteen),
                                new Input("starts-at-b2.csv", Layout.TRIMMED, List.of(SQUARE)),
                                new Input("title-and-margin.csv", Layout.TRIMMED, pack.subList(0, 1)),
                                new Input("pack-multiline-cells.csv", Layout.DETECT, pack)))
                .toList();
    }

    private static Input one(String name, String rows) {
        return new Input(
                name,
                Layout.DETECT,
                List.of(Squares.parse(rows.replaceAll("[^/]", "$0 ").replace(" /", "\n"))));
    }

    private static String text(String name) {
        return SquareReader.decode(bytesOf(name));
    }

    public static byte[] bytesOf(String name) {
        try {
            return Files.readAllBytes(FOLDER.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
