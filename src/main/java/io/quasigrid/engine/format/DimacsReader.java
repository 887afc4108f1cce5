package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** A DIMACS colouring problem whose graph joins the cells of each row and column, with its lists of colours. */
final class DimacsReader {
    private static final Pattern PROBLEM_LINE =
            Pattern.compile("^[ \t]*+p[ \t]++[a-z]{2,}+[ \t]++\\d", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final int MAX_WORDS = Square.MAX_ORDER + 2;
    private static final Message VERTEX = Message.of("format.what.vertex");
    private static final Message COLOUR = Message.of("format.what.colour");

    private final BitSet edges = new BitSet();
    private final BitSet listed = new BitSet();
    private int order;
    private int problemLine;
    private int[] cells = {};

    private DimacsReader() {}

    static boolean recognises(String text) {
        return PROBLEM_LINE.matcher(text).find();
    }

    static SquareFile read(String text) {
        DimacsReader reader = new DimacsReader();
        TextLine.of(text).forEachOrdered(reader::take);
        return reader.finish();
    }

    private void take(TextLine line) {
        List<String> words = new ArrayList<>();
        StringTokenizer tokens = new StringTokenizer(line.text());
        while (tokens.hasMoreTokens() && words.size() <= MAX_WORDS) {
            words.add(tokens.nextToken());
        }
        String kind = words.isEmpty() ? "c" : words.get(0).toLowerCase(Locale.ROOT);
        if (order == 0 && (kind.equals("e") || kind.equals("f"))) {
            throw line.mistake(Message.of("format.dimacs.problemFirst"));
        }
        switch (kind) {
            case "c" -> {}
            case "p" -> takeProblem(line, words);
            case "e" -> takeEdge(line, words);
            case "f" -> takeList(line, words);
            default -> {
                // Anything above the problem line is a title.
                if (order > 0) {
                    throw line.mistake(Message.of("format.dimacs.badLine").with("text", Phrases.quote(words.get(0))));
                }
            }
        }
    }

    private void takeProblem(TextLine line, List<String> words) {
        if (order > 0) {
            throw line.mistake(Message.of("format.dimacs.secondProblem"));
        }
        if (words.size() > 1 && !words.get(1).matches("(?i)edges?|col")) {
            throw line.mistake(Message.of("format.dimacs.otherProblem").with("text", Phrases.quote(words.get(1))));
        }
        if (words.size() != 4) {
            throw line.mistake(Message.of("format.dimacs.badProblem"));
        }
        int most = Square.MAX_ORDER * Square.MAX_ORDER;
        int vertices = CellText.within(words.get(2), 1, most, line.number(), Message.of("format.what.vertices"));
        order = (int) Math.sqrt(vertices);
        if (order * order != vertices) {
            throw line.mistake(Message.of("format.dimacs.notSquare").with("vertices", Phrases.plain(vertices)));
        }
        // Some writers list each edge from both ends.
        if (!CellText.isNumber(words.get(3), edgeCount()) && !CellText.isNumber(words.get(3), 2 * edgeCount())) {
            throw line.mistake(Message.of("format.dimacs.edgeCount")
                    .with("order", order)
                    .with("edges", Phrases.edges(edgeCount()))
                    .with("text", Phrases.quote(words.get(3))));
        }
        problemLine = line.number();
        cells = new int[vertices];
    }

    private void takeEdge(TextLine line, List<String> words) {
        if (words.size() != 3) {
            throw line.mistake(Message.of("format.dimacs.badEdge"));
        }
        int one = vertex(line, words.get(1));
        int other = vertex(line, words.get(2));
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        boolean sameRow = low / order == high / order;
        if (low == high || (!sameRow && low % order != high % order)) {
            throw line.mistake(Message.of("format.dimacs.strayEdge")
                    .with("one", Phrases.plain(one + 1))
                    .with("another", Phrases.plain(other + 1)));
        }
        edges.set(low * 2 * order + (sameRow ? high % order : order + high / order));
    }

    private void takeList(TextLine line, List<String> words) {
        if (words.size() < 3) {
            throw line.mistake(Message.of("format.dimacs.badList"));
        }
        int cell = vertex(line, words.get(1));
        if (listed.get(cell)) {
            throw line.mistake(Message.of("format.dimacs.secondList").with("vertex", Phrases.plain(cell + 1)));
        }
        listed.set(cell);
        BitSet colours = new BitSet();
        for (String word : words.subList(2, words.size())) {
            colours.set(number(line, word, order, COLOUR));
        }
        if (colours.cardinality() == 1) {
            cells[cell] = colours.nextSetBit(0);
        } else if (colours.cardinality() != order) {
            throw line.mistake(Message.of("format.dimacs.listColouring")
                    .with("vertex", Phrases.plain(cell + 1))
                    .with("listed", colours.cardinality())
                    .with("order", order));
        }
    }

    private SquareFile finish() {
        if (order == 0) {
            throw FormatException.of(Message.of("format.dimacs.noProblem"));
        }
        if (edges.cardinality() != edgeCount()) {
            throw FormatException.at(
                    problemLine,
                    Message.of("format.dimacs.cutShort")
                            .with("order", order)
                            .with("edges", Phrases.edges(edgeCount()))
                            .with("listed", Phrases.plain(edges.cardinality())));
        }
        return SquareFile.numbered(Square.of(order, cells), Format.DIMACS, 1);
    }

    private int vertex(TextLine line, String word) {
        return number(line, word, cells.length, VERTEX) - 1;
    }

    /** A file has up to three million of these, so plain digits skip the general parser. */
    private static int number(TextLine line, String word, int most, Message what) {
        int value = 0;
        for (int index = 0; index < word.length() && value >= 0 && value <= most; index++) {
            char digit = word.charAt(index);
            value = digit >= '0' && digit <= '9' ? value * 10 + digit - '0' : -1;
        }
        return value >= 1 && value <= most ? value : CellText.within(word, 1, most, line.number(), what);
    }

    private int edgeCount() {
        return order * order * (order - 1);
    }
}
