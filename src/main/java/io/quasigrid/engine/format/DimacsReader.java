package io.quasigrid.engine.format;

import static io.quasigrid.engine.format.FormatException.count;
import static io.quasigrid.engine.format.FormatException.quote;

import io.quasigrid.engine.square.Square;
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
            throw line.mistake("the \"p edge\" line must come first");
        }
        switch (kind) {
            case "c" -> {}
            case "p" -> takeProblem(line, words);
            case "e" -> takeEdge(line, words);
            case "f" -> takeList(line, words);
            default -> {
                // Anything above the problem line is a title.
                if (order > 0) {
                    throw line.mistake("a DIMACS line starts with c, p, e or f, not " + quote(words.get(0)));
                }
            }
        }
    }

    private void takeProblem(TextLine line, List<String> words) {
        if (order > 0) {
            throw line.mistake("this is a second \"p\" line");
        }
        if (words.size() > 1 && !words.get(1).matches("(?i)edges?|col")) {
            throw line.mistake("this is a DIMACS " + quote(words.get(1)) + " problem, not the graph of a square");
        }
        if (words.size() != 4) {
            throw line.mistake("the problem line is \"p edge\", the number of cells and the number of edges");
        }
        int most = Square.MAX_ORDER * Square.MAX_ORDER;
        int vertices = CellText.within(words.get(2), 1, most, line.number(), "the number of vertices");
        order = (int) Math.sqrt(vertices);
        if (order * order != vertices) {
            throw line.mistake("a graph of " + vertices + " vertices is not that of a square, which has N × N");
        }
        // Some writers list each edge from both ends.
        if (!CellText.isNumber(words.get(3), edgeCount()) && !CellText.isNumber(words.get(3), 2 * edgeCount())) {
            throw line.mistake("the graph of a square of order " + order + " has " + count(edgeCount(), "edge")
                    + ", not " + quote(words.get(3)));
        }
        problemLine = line.number();
        cells = new int[vertices];
    }

    private void takeEdge(TextLine line, List<String> words) {
        if (words.size() != 3) {
            throw line.mistake("an edge is \"e\" and two vertices");
        }
        int one = vertex(line, words.get(1));
        int other = vertex(line, words.get(2));
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        boolean sameRow = low / order == high / order;
        if (low == high || (!sameRow && low % order != high % order)) {
            throw line.mistake("vertices " + (one + 1) + " and " + (other + 1)
                    + " are not two cells of one row or column, so this is not the graph of a square");
        }
        edges.set(low * 2 * order + (sameRow ? high % order : order + high / order));
    }

    private void takeList(TextLine line, List<String> words) {
        if (words.size() < 3) {
            throw line.mistake("a list is \"f\", a vertex and its colours");
        }
        int cell = vertex(line, words.get(1));
        if (listed.get(cell)) {
            throw line.mistake("vertex " + (cell + 1) + " has a list already");
        }
        listed.set(cell);
        BitSet colours = new BitSet();
        for (String word : words.subList(2, words.size())) {
            colours.set(number(line, word, order, "a colour"));
        }
        if (colours.cardinality() == 1) {
            cells[cell] = colours.nextSetBit(0);
        } else if (colours.cardinality() != order) {
            throw line.mistake("vertex " + (cell + 1) + " lists " + colours.cardinality() + " of the " + order
                    + " colours; that is list colouring, and a square's cell has one or all");
        }
    }

    private SquareFile finish() {
        if (order == 0) {
            throw FormatException.of("The DIMACS file has no \"p edge\" line.");
        }
        if (edges.cardinality() != edgeCount()) {
            throw FormatException.at(
                    problemLine,
                    "the graph of a square of order " + order + " has " + count(edgeCount(), "edge")
                            + ", but the file lists " + edges.cardinality() + "; it may have been cut short");
        }
        return SquareFile.numbered(Square.of(order, cells), Format.DIMACS, 1);
    }

    private int vertex(TextLine line, String word) {
        return number(line, word, cells.length, "a vertex") - 1;
    }

    /** A file has up to three million of these, so plain digits skip the general parser. */
    private static int number(TextLine line, String word, int most, String what) {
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
