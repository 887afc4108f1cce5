package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the format of a text, and hands it to that format's reader. */
final class TextReader {
    // JSON and DIMACS files may be larger, because they are read as a stream.
    static final int MAX_LINES = 120_000;
    private static final int MAX_CHARACTERS = 2 << 20;

    private static final int MAX_TITLE_LINES = 5;
    /** A spreadsheet's #N/A or #REF! is a bad cell, not a comment. pandas prints a table's size below it. */
    private static final Pattern IGNORED =
            Pattern.compile(" *+(?:#(?!N/A|[A-Z/0]+[!?]).*|//.*|\"?sep=.\"?|\\[\\d++ rows x \\d++ columns])? *+");

    /** Such a text must not be searched for matrices, because its givens would be read without its clues. */
    private static final Pattern NAMES_A_GAME = Pattern.compile("\\brules['\"]?\\s*+:\\s*+['\"][\\w-]++['\"]");

    private static final Pattern CODE_FENCE = Pattern.compile("^```.*", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    /** R prints its labels as [1,] and [,1], whose commas and brackets would pass for structure. */
    private static final Pattern R_LABEL = Pattern.compile("(?<![^\\s])\\[(?:(\\d{1,3}),|,(\\d{1,3}))](?![^\\s])");

    private final Zero zero;
    private final Layout layout;
    private final boolean takesClues;

    /** @param takesClues whether puzzles of other games are read. If not, they are refused by name */
    TextReader(Zero zero, Layout layout, boolean takesClues) {
        this.takesClues = takesClues;
        this.zero = zero;
        this.layout = layout;
    }

    /** {@code source} has been through {@link TextDecoder#tidy}. */
    List<SquareFile> read(String source) {
        try {
            return read(source, true);
        } catch (FormatException mistake) {
            mistake.throwIfQuestion();
            Optional<String> tidied =
                    takesClues && source.length() <= MAX_CHARACTERS ? SudokuText.tidied(source) : Optional.empty();
            try {
                return read(tidied.orElseThrow(() -> mistake), true);
            } catch (FormatException stillUnread) {
                throw mistake;
            }
        }
    }

    /** Cells that each hold a whole square. */
    List<SquareFile> readCells(List<TextLine> cells) {
        return cells.stream()
                .map(cell -> {
                    try {
                        return SquareReader.only(read(cell.text(), false))
                                .from(Phrases.lines(List.of(new Row(cell.number(), List.of()))));
                    } catch (FormatException mistake) {
                        throw mistake.inCellAt(cell.number());
                    }
                })
                .toList();
    }

    private List<SquareFile> read(String source, boolean wholeFile) {
        String text = CODE_FENCE.matcher(source).replaceAll("");
        if (text.isBlank()) {
            throw FormatException.of(Message.of("format.file.empty"));
        }
        // The largest list, of all the cells of the largest square, is shorter than this.
        Optional<CellList> list = text.length() > MAX_CHARACTERS
                ? Optional.empty()
                : ListFinder.inText(text, contentLines(text).limit(MAX_LINES).toList());
        return list.map(cells -> cells.readOr(() -> readGrids(text, wholeFile), zero, layout))
                .orElseGet(() -> readGrids(text, wholeFile));
    }

    private List<SquareFile> readGrids(String source, boolean wholeFile) {
        String text = source;
        if (JsonReader.recognises(text)) {
            return readJson(text);
        }
        if (DimacsReader.recognises(text)) {
            return List.of(DimacsReader.read(text));
        }
        text = text.contains("[,1]") ? R_LABEL.matcher(text).replaceAll("No$1$2") : text;
        List<TextLine> lines = contentOf(text);
        List<TextLine> puzzles = wholeFile ? GivensColumn.inCsv(text) : List.of();
        if (!puzzles.isEmpty()) {
            return readCells(puzzles);
        }
        // First, because such a line could otherwise be passed over as a title.
        lines.forEach(Misfits::refuseRoundedNumber);
        try {
            return readContent(text, lines);
        } catch (FormatException mistake) {
            throw Misfits.explain(mistake, lines);
        }
    }

    /** Python, NumPy and Mathematica look like JSON at first, and other programs' JSON has other field names. */
    private List<SquareFile> readJson(String text) {
        try {
            return JsonReader.read(text, zero, takesClues);
        } catch (FormatException mistake) {
            mistake.throwIfQuestion();
            if (text.length() > MAX_CHARACTERS
                    || (text.contains("\"givens\"") && !text.contains("None"))
                    || NAMES_A_GAME.matcher(text).find()) {
                throw mistake;
            }
            MatrixReader matrices = new MatrixReader(text);
            if (!matrices.isBalanced()) {
                throw mistake;
            }
            try {
                return matrices.foundAny() ? matrices.read(zero) : readRowsInBraces(text, mistake);
            } catch (FormatException other) {
                throw Misfits.explain(other, contentOf(text));
            }
        }
    }

    /** The rows of a C initialiser, copied without the braces around them all. */
    private List<SquareFile> readRowsInBraces(String text, FormatException asJson) {
        if (!text.stripLeading().startsWith("{") || text.contains(":")) {
            throw asJson;
        }
        return readLines(contentOf(text));
    }

    private List<SquareFile> readContent(String text, List<TextLine> lines) {
        if (LatexReader.recognises(text)) {
            return GridSymbols.readAll(LatexReader.read(text, layout), Format.LATEX, zero);
        }
        MatrixReader matrices = new MatrixReader(text);
        if (matrices.foundAny()) {
            return matrices.read(zero);
        }
        return TathamReader.recognises(lines) ? TathamReader.read(lines, takesClues) : readLines(lines);
    }

    private List<SquareFile> readLines(List<TextLine> lines) {
        for (int first = 0; first < lines.size() && first <= MAX_TITLE_LINES; first++) {
            List<TextLine> rest = lines.subList(first, lines.size());
            if (PlsReader.isHeader(rest.get(0))) {
                return PlsReader.read(rest, zero, layout);
            }
            Optional<CellList> triples = ListFinder.afterOrder(rest);
            if (triples.isPresent()) {
                return List.of(triples.get().read(zero));
            }
            if (!WORD.matcher(rest.get(0).text()).find()) {
                break;
            }
        }
        return GridSymbols.readAll(GridReader.read(lines, layout), Format.GRID, zero);
    }

    /** The lines that are neither empty nor comments. A line of tabs is kept: it may be a row of blanks. */
    private static Stream<TextLine> contentLines(String text) {
        return TextLine.of(text).filter(line -> !IGNORED.matcher(line.text()).matches());
    }

    private static List<TextLine> contentOf(String text) {
        List<TextLine> lines = contentLines(text).limit(MAX_LINES + 1).toList();
        if (lines.isEmpty()) {
            throw FormatException.of(Message.of("format.file.onlyComments"));
        }
        if (lines.size() > MAX_LINES
                || lines.stream().mapToLong(line -> line.text().length()).sum() > MAX_CHARACTERS) {
            throw FormatException.of(Message.of("format.file.tooLong")
                    .with("megabytes", MAX_CHARACTERS >> 20)
                    .with("lines", Phrases.plain(MAX_LINES)));
        }
        return lines;
    }
}
