package io.quasigrid.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.quasigrid.engine.square.Square;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes a puzzle of order 4 to 9 in each form that the reader supports, as people and other programs would. */
record WrittenForms(Square puzzle) {
    private static final List<String> WORDS =
            List.of("amber", "blue", "cyan", "gold", "green", "pink", "red", "teal", "white");
    private static final List<String> ROMAN = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");

    /** Part of a Latin square that shows every symbol. One of its four edges may be empty, and no other line is. */
    static Square randomPuzzle(Random random) {
        int order = 4 + random.nextInt(6);
        int edge = random.nextInt(5);
        int emptyRow = edge == 0 ? 0 : edge == 1 ? order - 1 : -1;
        int emptyColumn = edge == 2 ? 0 : edge == 3 ? order - 1 : -1;
        while (true) {
            List<Integer> rows = shuffled(order, random);
            List<Integer> columns = shuffled(order, random);
            List<Integer> symbols = shuffled(order, random);
            double share = 0.3 + random.nextDouble() * 0.4;
            int[] cells = IntStream.range(0, order * order)
                    .map(cell -> cell / order == emptyRow || cell % order == emptyColumn || random.nextDouble() > share
                            ? Square.BLANK
                            : 1 + symbols.get((rows.get(cell / order) + columns.get(cell % order)) % order))
                    .toArray();
            int[] given = IntStream.range(0, cells.length)
                    .filter(cell -> cells[cell] > 0)
                    .toArray();
            long shown = IntStream.of(given).map(cell -> cells[cell]).distinct().count()
                    + IntStream.of(given).map(cell -> cell / order).distinct().count()
                    + IntStream.of(given).map(cell -> cell % order).distinct().count();
            if (shown == 3L * order - (edge < 4 ? 1 : 0)) {
                return Square.of(order, cells);
            }
        }
    }

    Map<String, String> texts() {
        int order = puzzle.order();
        Map<String, String> forms = new LinkedHashMap<>();
        for (Format format : Format.values()) {
            forms.put("written as " + format, SquareWriter.write(puzzle, format));
        }
        forms.put("csv", csv());
        forms.put("csv with a title", "My puzzle" + ",".repeat(order - 1) + "\n" + csv());
        forms.put("csv with a margin", ",".repeat(order) + "\n" + csv().replaceAll("(?m)^", ","));
        forms.put("tabs", csv().replace(',', '\t'));
        forms.put("zeros", grid(this::number, "0", " ", row -> ""));
        forms.put("packed", grid(this::number, ".", "", row -> ""));
        forms.put("one line", grid(this::number, ".", "", row -> "").replace("\n", ""));
        forms.put("letters", grid(this::letter, "", ",", row -> ""));
        forms.put(
                "markdown",
                "|" + " |".repeat(order) + "\n|" + "---|".repeat(order) + "\n"
                        + grid(this::number, " ", "|", row -> "|").replace("\n", "|\n"));
        forms.put(
                "python",
                "puzzle = [" + grid(this::number, "None", ", ", row -> "[").replace("\n", "],\n")
                        + "]\nprint(\"%d\" % 3)\n");
        forms.put(
                "matlab",
                "A = [" + grid(this::number, "0", " ", row -> "").strip().replace("\n", "; ") + "];\n");
        forms.put(
                "game id", order + ":" + grid(this::number, "0", ",", row -> "").replace("\n", ","));
        forms.put("words", words());
        forms.put("words with a title", "Colours of the week\n" + grid(WORDS::get, ".", " ", row -> ""));
        forms.put(
                "words in json",
                "["
                        + grid(symbol -> '"' + WORDS.get(symbol) + '"', "null", ",", row -> "[")
                                .replace("\n", "],\n") + "]");
        forms.put("numbered labels", labelled(this::number, this::number));
        forms.put("roman labels", labelled(this::letter, ROMAN::get));
        forms.put("multiplication table", labelled(this::letter, this::letter));
        forms.put("multiplication table of words", labelled(WORDS::get, WORDS::get));
        for (int first = 0; first <= 1; first++) {
            String from = " from " + first;
            forms.put("facts" + from, "#const n = " + order + ".\n" + list("cell(%d,%d,%d).", "\n", first));
            forms.put(
                    "objects" + from,
                    "{\"n\": " + order + ", \"clues\": [" + list("{\"row\":%d,\"col\":%d,\"value\":%d}", ",", first)
                            + "]}");
            forms.put("tuples" + from, "clues = [" + list("(%d, %d, %d)", ", ", first) + "]");
            forms.put("arrays" + from, "[" + list("[%d,%d,%d]", ",", first) + "]");
            forms.put("assignments" + from, list("x[%d][%d] = %d;", "\n", first));
            forms.put("named columns" + from, namedColumns(first));
            forms.put("bare triples" + from, list("%d %d %d", "\n", first));
        }
        forms.put(
                "xcsp3",
                "<instance><variables><array id=\"x\" size=\"[" + order + "][" + order + "]\"> 0.." + (order - 1)
                        + " </array></variables>\n<constraints><allDifferent><matrix> x[][] </matrix></allDifferent>\n<instantiation><list> "
                        + list("x[%d][%d]", " ", 0) + " </list><values> " + list("%3$d", " ", 0)
                        + " </values></instantiation></constraints></instance>");
        forms.put(
                "domains",
                IntStream.range(0, puzzle.cellCount())
                                .mapToObj(cell -> "var " + Math.max(0, puzzle.at(cell) - 1) + " .. "
                                        + ((puzzle.isBlank(cell) ? order : puzzle.at(cell)) - 1) + " : v_" + cell
                                        + ";\n")
                                .collect(joining())
                        + line(index -> allDifferent(index * order, 1) + allDifferent(index, order), ""));
        return forms;
    }

    /** Every text, and the workbooks. */
    Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        texts().forEach((form, text) -> files.put(form, text.getBytes(UTF_8)));
        files.put("xlsx", Workbooks.of(csv()));
        files.put("xlsx of words", Workbooks.of(words()));
        files.put("xlsx of a list", Workbooks.of(namedColumns(1)));
        files.put("xlsx with borders", Workbooks.bordered(csv(), 0, 0));
        files.put("xlsx with borders at B4", Workbooks.bordered(csv(), 3, 1));
        files.put("ods", Workbooks.openDocument(csv()));
        return files;
    }

    private String csv() {
        return grid(this::number, "", ",", row -> "");
    }

    private String words() {
        return grid(WORDS::get, "", ",", row -> "");
    }

    private String namedColumns(int first) {
        return "row,col,value\n" + list("%d,%d,%d", "\n", first);
    }

    private String labelled(IntFunction<String> symbol, IntFunction<String> label) {
        return "," + line(label, ",") + "\n" + grid(symbol, "", ",", row -> label.apply(row) + ",");
    }

    private String allDifferent(int start, int step) {
        return "constraint all_different([" + line(index -> "v_" + (start + index * step), ", ") + "]);\n";
    }

    /** {@code symbol} spells the symbols, which it counts from 0. */
    private String grid(IntFunction<String> symbol, String blank, String separator, IntFunction<String> lead) {
        return line(
                row -> lead.apply(row)
                        + line(
                                col -> puzzle.at(row, col) == Square.BLANK
                                        ? blank
                                        : symbol.apply(puzzle.at(row, col) - 1),
                                separator)
                        + "\n",
                "");
    }

    private String list(String entry, String separator, int first) {
        int order = puzzle.order();
        return IntStream.range(0, puzzle.cellCount())
                .filter(cell -> !puzzle.isBlank(cell))
                .mapToObj(cell ->
                        entry.formatted(cell / order + first, cell % order + first, puzzle.at(cell) - 1 + first))
                .collect(joining(separator));
    }

    private String line(IntFunction<String> item, String separator) {
        return IntStream.range(0, puzzle.order()).mapToObj(item).collect(joining(separator));
    }

    private String number(int index) {
        return Integer.toString(index + 1);
    }

    private String letter(int index) {
        return Character.toString('a' + index);
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> items = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(items, random);
        return items;
    }
}
