package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads squares in every {@link Format}, which it recognises from the content. Any input gives squares or a
 * {@link FormatException}.
 */
@SupportedApi
public final class SquareReader {
    public static final int MAX_BYTES = 32 << 20;
    static final int MAX_SQUARES = 100_000;

    // Only DIMACS and JSON files have a reason to be large, and only they are read as a stream.
    private static final int MAX_LINES = 20_000;
    private static final int MAX_CHARACTERS = 1 << 20;
    private static final int MAX_TITLE_LINES = 5;
    /** A spreadsheet's #N/A or #REF! is a bad cell, not a comment. */
    private static final Pattern IGNORED = Pattern.compile(" *+(?:#(?!N/A|[A-Z/0]+[!?]).*|//.*|\"?sep=.\"?)? *+");

    private static final Pattern CODE_FENCE = Pattern.compile("^```.*", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    private SquareReader() {}

    /** Reads at most {@link #MAX_BYTES}, and leaves the stream open. */
    public static List<SquareFile> readAll(InputStream input, Zero zero) throws IOException {
        return readAll(input.readNBytes(MAX_BYTES + 1), zero);
    }

    /** At least one square. Only JSON holds several. */
    public static List<SquareFile> readAll(byte[] bytes, Zero zero) {
        if (bytes.length > MAX_BYTES) {
            throw FormatException.of("The file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
        }
        return parse(
                CODE_FENCE.matcher(TextDecoder.tidy(TextDecoder.decode(bytes))).replaceAll(""), zero);
    }

    /** The file's only square. */
    public static SquareFile read(byte[] bytes, Zero zero) {
        List<SquareFile> squares = readAll(bytes, zero);
        if (squares.size() > 1) {
            throw FormatException.of("This holds " + squares.size() + " squares. Give one at a time.");
        }
        return squares.get(0);
    }

    /** The text of a file, in whatever encoding it was saved. */
    public static String decode(byte[] bytes) {
        return TextDecoder.decode(bytes);
    }

    /** The encoding that {@link #decode} would find in a file of {@code length} bytes. It may read to the end. */
    public static Charset charsetOf(InputStream input, long length) throws IOException {
        return TextDecoder.charsetOf(input, length);
    }

    private static List<SquareFile> parse(String text, Zero zero) {
        if (text.isBlank()) {
            throw FormatException.of("There is no square here: the input is empty.");
        }
        if (JsonReader.recognises(text)) {
            return JsonReader.read(text, zero);
        }
        if (DimacsReader.recognises(text)) {
            return List.of(DimacsReader.read(text));
        }
        return List.of(parseLines(contentOf(text), zero));
    }

    private static SquareFile parseLines(List<TextLine> lines, Zero zero) {
        for (int first = 0; first < lines.size() && first <= MAX_TITLE_LINES; first++) {
            List<TextLine> rest = lines.subList(first, lines.size());
            if (PlsReader.isHeader(rest.get(0))) {
                return PlsReader.read(rest, zero);
            }
            if (TriplesReader.recognises(rest)) {
                return TriplesReader.read(rest);
            }
            if (!WORD.matcher(rest.get(0).text()).find()) {
                break;
            }
        }
        return GridSymbols.read(GridShape.rowsOf(lines), Format.GRID, zero);
    }

    /** The lines that are neither empty nor comments. A line of tabs is kept: it may be a row of blanks. */
    private static List<TextLine> contentOf(String text) {
        List<TextLine> lines = TextLine.of(text)
                .filter(line -> !IGNORED.matcher(line.text()).matches())
                .limit(MAX_LINES + 1)
                .toList();
        if (lines.isEmpty()) {
            throw FormatException.of("There is no square here: every line is a comment.");
        }
        if (lines.size() > MAX_LINES
                || lines.stream().mapToLong(line -> line.text().length()).sum() > MAX_CHARACTERS) {
            throw FormatException.of(
                    "This is far more text than a square of order 100 takes, and it is neither" + " DIMACS nor JSON.");
        }
        return lines;
    }
}
