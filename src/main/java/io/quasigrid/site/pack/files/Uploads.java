package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.platform.web.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Finds the puzzles in uploaded files. What cannot be read is named in the report, and does not stop the rest. */
public final class Uploads {
    public static final int MAX_BYTES = 60 << 20;

    /** Bounds the work that a small zip can ask for. */
    private static final long MAX_UNPACKED_BYTES = 256L << 20;

    /** For the names in a zip that does not mark them as UTF-8. It can decode any bytes. */
    private static final Charset ZIP_NAMES = Charset.forName("IBM437");

    private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};
    private static final Pattern CLUTTER = Pattern.compile("(^|/)(\\.[^/.]|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

    /** A byte-order mark, a Markdown fence, and the end-of-file mark of DOS. */
    private static final Pattern WRAPPING = Pattern.compile("\\A\\x{FEFF}*+(?:```\\w*+)?|(?:```\\s*+|\\x1A)\\z");

    private final Intake intake;
    private long unpacked;

    private Uploads(Zero zero) {
        intake = new Intake(zero);
    }

    public static Intake read(List<Upload> files, Zero zero) {
        Uploads uploads = new Uploads(zero);
        try {
            for (Upload file : files) {
                uploads.readUpload(Intake.shortened(file.name()), file.path());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return uploads.intake;
    }

    private void readUpload(String name, Path path) throws IOException {
        try (InputStream start = Files.newInputStream(path)) {
            if (Arrays.equals(start.readNBytes(ZIP_MARK.length), ZIP_MARK)) {
                readZip(name, path);
            } else {
                readText(name, Files.readAllBytes(path));
            }
        }
    }

    private void readZip(String name, Path path) {
        try (ZipFile zip = new ZipFile(path.toFile(), ZIP_NAMES)) {
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
                intake.reject(name, "This is a spreadsheet or a document. Save it as CSV or as plain text.");
                return;
            }
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !CLUTTER.matcher(entry.getName()).find())
                    .sorted(Comparator.comparing(entry -> sortKey(entry.getName())))
                    .toList();
            if (entries.isEmpty()) {
                intake.reject(name, "The zip holds no files.");
            }
            for (ZipEntry entry : entries) {
                readEntry(Intake.shortened(name + "/" + entry.getName()), zip, entry);
            }
        } catch (IOException | IllegalArgumentException e) {
            intake.reject(name, "The zip is damaged, or has a password.");
        }
    }

    private void readEntry(String name, ZipFile zip, ZipEntry entry) {
        try (InputStream content = zip.getInputStream(entry)) {
            byte[] bytes = content.readNBytes(MAX_BYTES + 1);
            unpacked += bytes.length;
            if (bytes.length > MAX_BYTES || unpacked > MAX_UNPACKED_BYTES) {
                throw Problem.of(
                        413,
                        "Zips may unpack to " + (MAX_UNPACKED_BYTES >> 20) + " MB in all, and " + (MAX_BYTES >> 20)
                                + " MB a file.");
            }
            readText(name, bytes);
        } catch (IOException e) {
            intake.reject(name, "This part of the zip is damaged.");
        }
    }

    private void readText(String name, byte[] bytes) {
        try {
            String decoded = SquareReader.decode(bytes);
            intake.beginFile(isUnicode(bytes, decoded));
            String text = WRAPPING.matcher(decoded).replaceAll("");
            if (!JsonList.read(name, text, intake) && !CsvList.read(name, text, intake)) {
                intake.readFile(name, bytes);
            }
        } catch (FormatException e) {
            intake.reject(name, String.valueOf(e.getMessage()));
        }
    }

    /** Only UTF-16 and UTF-32 have NUL bytes, and only UTF-8 comes back the same when encoded again. */
    private static boolean isUnicode(byte[] bytes, String decoded) {
        return IntStream.range(0, bytes.length).anyMatch(index -> bytes[index] == 0)
                || Arrays.equals(decoded.getBytes(UTF_8), bytes);
    }

    /** Puts 2.pls before 10.pls. */
    private static String sortKey(String name) {
        return Pattern.compile("[0-9]{1,9}")
                .matcher(name)
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    public record Upload(String name, Path path) {}
}
