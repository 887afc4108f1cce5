package io.quasigrid.engine.format;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/**
 * Reads squares from text in every {@link Format} and from .xlsx and .ods workbooks, recognising the form from the content. Any input gives squares or a
 * {@link FormatException}.
 */
@SupportedApi
public final class SquareReader {
    public static final int MAX_BYTES = 32 << 20;
    static final int MAX_SQUARES = 100_000;

    private SquareReader() {}

    /** Reads at most {@link #MAX_BYTES}, and leaves the stream open. */
    public static List<SquareFile> readAll(InputStream input, Zero zero) throws IOException {
        return readAll(input, zero, Layout.DETECT);
    }

    /** Reads at most {@link #MAX_BYTES}, and leaves the stream open. */
    public static List<SquareFile> readAll(InputStream input, Zero zero, Layout layout) throws IOException {
        return readAll(input.readNBytes(MAX_BYTES + 1), zero, layout);
    }

    /** At least one square. */
    public static List<SquareFile> readAll(byte[] bytes, Zero zero) {
        return readAll(bytes, zero, Layout.DETECT);
    }

    /** At least one square. {@code layout} answers the question that {@link FormatException#layouts} asked. */
    public static List<SquareFile> readAll(byte[] bytes, Zero zero, Layout layout) {
        return readAll(bytes, zero, layout, false);
    }

    /**
     * At least one puzzle, of any game. JSON with {@code rules} and Tatham's ids say which game they are. The other
     * methods refuse those, so that no caller takes a puzzle's givens without its clues.
     *
     * @param ofPlainGrids the game of a grid that does not say
     */
    public static List<SquareFile> readPuzzles(byte[] bytes, Zero zero, Layout layout, Game ofPlainGrids) {
        boolean plain = ofPlainGrids.equals(Games.LATIN);
        try {
            return readAll(bytes, zero == Zero.DETECT && !plain ? Zero.BLANK : zero, layout, true).stream()
                    .map(file -> plain || !file.clues().isNone() ? file : file.under(ofPlainGrids, Map.of()))
                    .toList();
        } catch (ClueException fault) {
            throw FormatException.of(fault.fault());
        }
    }

    private static List<SquareFile> readAll(byte[] bytes, Zero zero, Layout layout, boolean takesClues) {
        if (bytes.length > MAX_BYTES) {
            throw FormatException.of(Message.of("format.file.tooLarge").with("megabytes", MAX_BYTES >> 20));
        }
        TextReader text = new TextReader(zero, layout, takesClues);
        return TextDecoder.isZip(bytes)
                ? new WorkbookReader(text, zero, layout).read(bytes)
                : text.read(TextDecoder.tidy(TextDecoder.decode(bytes)));
    }

    /** The file's only square. */
    public static SquareFile read(byte[] bytes, Zero zero) {
        return read(bytes, zero, Layout.DETECT);
    }

    /** The file's only square. */
    public static SquareFile read(byte[] bytes, Zero zero, Layout layout) {
        return only(readAll(bytes, zero, layout));
    }

    @Internal
    public static SquareFile only(List<SquareFile> squares) {
        if (squares.size() > 1) {
            throw FormatException.of(Message.of("format.file.several").with("squares", Phrases.plain(squares.size())));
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
}
