package io.quasigrid.cli;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.platform.config.LocaleText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Reads the files named on a command line. */
final class SquareFiles {
    private SquareFiles() {}

    /** {@code name} is a path, or a dash for standard input. */
    static List<SquareFile> read(String name, Zero zero, Layout layout) throws UnreadableException {
        return read(name, bytes -> SquareReader.readAll(bytes, zero, layout));
    }

    /** {@code reader} gets one byte more than {@link SquareReader} allows of a file that is too long. */
    static List<SquareFile> read(String name, Function<byte[], List<SquareFile>> reader) throws UnreadableException {
        try {
            if (name.equals("-")) {
                return reader.apply(System.in.readNBytes(SquareReader.MAX_BYTES + 1));
            }
            if (Files.isDirectory(Path.of(name))) {
                throw new UnreadableException("This is a folder. Name the files in it.");
            }
            try (InputStream input = Files.newInputStream(Path.of(name))) {
                return reader.apply(input.readNBytes(SquareReader.MAX_BYTES + 1));
            }
        } catch (FormatException mistake) {
            throw new UnreadableException(mistake.getMessage() + adviceOn(mistake));
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw new UnreadableException(
                    LocaleText.isGarbled(name) ? "The name" + LocaleText.ADVICE : "There is no such file.");
        } catch (AccessDeniedException denied) {
            throw new UnreadableException("You do not have permission to read this file.");
        } catch (IOException failure) {
            throw new UnreadableException("The file cannot be read: " + failure.getMessage() + ".");
        }
    }

    private static String adviceOn(FormatException mistake) {
        if (mistake.layouts().contains(Layout.LINES)) {
            return " Choose with --layout lines or --layout whole.";
        }
        if (mistake.layouts().contains(Layout.TRIMMED)) {
            return " Or choose: --layout trimmed leaves them out, and --layout whole keeps them as cells.";
        }
        return mistake.isZeroInDoubt() ? " Choose with --zero blank or --zero symbol." : "";
    }

    static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1;

        private final String reason;

        UnreadableException(String reason) {
            super(reason);
            this.reason = reason;
        }

        String reason() {
            return reason;
        }
    }
}
