package io.quasigrid.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

class FormatPropertiesTest {
    private static final List<String> DEBRIS = List.of(
            "",
            "",
            " ",
            "\n",
            "\r",
            "\t",
            ",",
            ";",
            "|",
            "\"",
            "-",
            "--",
            ".",
            "0",
            "-1",
            "7",
            "101",
            "99999999999",
            "1e9",
            "x",
            "word",
            "null",
            "[",
            "]",
            "{",
            "}",
            ":",
            "#",
            "\0",
            "\033",
            "é",
            "\uD83D\uDE00",
            "\uFEFF",
            "order 3\n",
            "p edge 4 4\n",
            "e 1 ",
            "f 1 ",
            "\n,,\n",
            "\n|-|-|\n",
            "\"givens\":",
            "(",
            ")",
            "=",
            "'",
            "&",
            "\\\\",
            "%",
            "/*",
            "\n\n",
            "None",
            "[,1]",
            "4:",
            "givens\n",
            "\\begin{array}",
            "\\end{");
    private static final List<SampleInputs.Input> INPUTS = SampleInputs.all().stream()
            .filter(input -> !TextDecoder.isZip(input.bytes()))
            .toList();

    @Property(tries = 600, seed = "1")
    void whatIsWrittenIsReadBack(
            @ForAll @IntRange(min = 1, max = 14) int order, @ForAll Format format, @ForAll long seed) {
        Square square = randomSquare(order, new Random(seed));
        // A lone "1" is both a full grid and an empty list of triples, and reads as the list.
        boolean loneOne = order == 1 && (format == Format.GRID || format == Format.CSV);
        assertThat(roundTrip(square, format)).isEqualTo(loneOne ? Square.empty(1) : square);
    }

    @Example
    void theLargestOrderIsReadBackInEveryFormat() {
        Square square = randomSquare(Square.MAX_ORDER, new Random(1));
        for (Format format : Format.values()) {
            assertThat(roundTrip(square, format)).isEqualTo(square);
        }
    }

    @Property(tries = 20_000, seed = "2")
    void damagedFilesGiveASquareOrAClearError(@ForAll Format format, @ForAll Zero zero, @ForAll long seed) {
        Random random = new Random(seed);
        checkDamaged(
                SquareWriter.write(randomSquare(1 + random.nextInt(5), random), format), zero, Layout.DETECT, random);
    }

    @Property(tries = 10_000, seed = "5")
    void damagedFilesOfOtherToolsGiveSquaresOrAClearError(@ForAll Zero zero, @ForAll Layout layout, @ForAll long seed) {
        Random random = new Random(seed);
        checkDamaged(new String(INPUTS.get(random.nextInt(INPUTS.size())).bytes(), UTF_8), zero, layout, random);
    }

    @Property(tries = 100, seed = "6")
    void damagedFilesOfEveryFormGiveSquaresOrAClearError(@ForAll Zero zero, @ForAll Layout layout, @ForAll long seed) {
        Random random = new Random(seed);
        new WrittenForms(WrittenForms.randomPuzzle(random))
                .texts()
                .values()
                .forEach(text -> checkDamaged(text, zero, layout, random));
    }

    private static void checkDamaged(String file, Zero zero, Layout layout, Random random) {
        StringBuilder text = new StringBuilder(file);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int length = random.nextInt(random.nextInt(8) == 0 ? 60 : 3);
            text.replace(from, from + length, DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        Statistics.collect(isSquareOrClearError(text.toString().getBytes(UTF_8), zero, layout));
        Statistics.coverage(outcomes -> {
            outcomes.check(true).percentage(share -> share > 3);
            outcomes.check(false).percentage(share -> share > 5);
        });
    }

    @Property(tries = 10_000, seed = "3")
    void debrisGivesASquareOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(12), 0, DEBRIS.size()).forEach(piece -> text.append(DEBRIS.get(piece)));
        isSquareOrClearError(text.toString().getBytes(UTF_8), Zero.DETECT, Layout.DETECT);
    }

    @Property(tries = 2_000, seed = "4")
    void anyBytesGiveASquareOrAClearError(@ForAll byte[] bytes) {
        isSquareOrClearError(bytes, Zero.DETECT, Layout.DETECT);
    }

    /** True for a square. Anything but a {@link FormatException} escapes, and fails the property. */
    private static boolean isSquareOrClearError(byte[] bytes, Zero zero, Layout layout) {
        try {
            List<SquareFile> files = SquareReader.readAll(bytes, zero, layout);
            assertThat(files).isNotEmpty();
            for (SquareFile file : files) {
                assertThat(file.symbols()).hasSize(file.square().order()).doesNotHaveDuplicates();
            }
            return true;
        } catch (FormatException refusal) {
            assertThat(refusal.getMessage()).matches("(Line [1-9]\\d*: |Th)\\P{Cntrl}{10,200}\\.");
            return false;
        }
    }

    private static Square roundTrip(Square square, Format format) {
        return SquareReader.read(SquareWriter.write(square, format).getBytes(UTF_8), Zero.DETECT)
                .square();
    }

    private static Square randomSquare(int order, Random random) {
        double filled = random.nextDouble() * 1.2;
        return Square.of(
                order,
                IntStream.range(0, order * order)
                        .map(cell -> random.nextDouble() < filled ? 1 + random.nextInt(order) : Square.BLANK)
                        .toArray());
    }
}
