package io.quasigrid.site.pack.files;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.WorkbookLimits;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.Game;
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
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;

/** Finds the puzzles in uploaded files. What cannot be read is named in the report, and does not stop the rest. */
public final class Uploads {
    public static final int MAX_BYTES = 60 << 20;

    /** Bounds the work that a small zip can ask for. */
    private static final long MAX_UNPACKED_BYTES = 256L << 20;

    /** A file that is not a pack is read whole. The longest form of order 30, DIMACS, takes under half a megabyte. */
    private static final int MAX_SQUARE_BYTES = 4 << 20;

    /** A zip's list of files is held in memory. This counts each file's name and a fixed size for the rest. */
    private static final long MAX_LISTING_BYTES = 16 << 20;

    private static final long BYTES_AN_ENTRY = 256;

    /** For the names in a zip that does not mark them as UTF-8. It can decode any bytes. */
    private static final Charset ZIP_NAMES = Charset.forName("IBM437");

    private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};
    private static final Pattern CLUTTER = Pattern.compile("(^|/)(\\.[^/.]|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

    private final ImportCollector collector;
    private long unpacked;

    private Uploads(Zero zero, Layout layout, Game ofPlainGrids) {
        collector = new ImportCollector(zero, layout, ofPlainGrids);
    }

    /** @param ofPlainGrids the game of a grid whose file names none */
    public static ImportCollector read(List<Upload> files, Zero zero, Layout layout, Game ofPlainGrids) {
        Uploads uploads = new Uploads(zero, layout, ofPlainGrids);
        try {
            for (Upload file : files) {
                uploads.readUpload(ImportCollector.shortened(file.name()), file.path());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return uploads.collector;
    }

    private void readUpload(String name, Path path) throws IOException {
        if (isZip(() -> Files.newInputStream(path))) {
            readZip(name, path);
        } else {
            readText(name, () -> Files.newInputStream(path), Files.size(path));
        }
    }

    private void readZip(String name, Path path) {
        try (ZipFile zip = new ZipFile(path.toFile(), ZIP_NAMES)) {
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
                readWorkbook(name, () -> Files.newInputStream(path), Files.size(path));
                return;
            }
            if (zip.stream().mapToLong(Uploads::listingBytes).sum() > MAX_LISTING_BYTES) {
                throw Problem.of(413, name + " holds far more files than a pack has puzzles.");
            }
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !CLUTTER.matcher(entry.getName()).find())
                    .sorted(Comparator.comparing(entry -> sortKey(entry.getName())))
                    .toList();
            if (entries.isEmpty()) {
                collector.reject(name, "The zip holds no files.");
            }
            for (ZipEntry entry : entries) {
                readEntry(ImportCollector.shortened(name + "/" + entry.getName()), zip, entry);
            }
        } catch (IOException | IllegalArgumentException e) {
            collector.reject(name, "The zip is damaged, or has a password.");
        }
    }

    private void readEntry(String name, ZipFile zip, ZipEntry entry) {
        try {
            long size = checkedSize(zip, entry);
            IOSupplier<InputStream> bytes = () -> zip.getInputStream(entry);
            if (isZip(bytes)) {
                readWorkbook(name, bytes, size);
            } else {
                readText(name, bytes, size);
            }
        } catch (IOException e) {
            collector.reject(name, "This part of the zip is damaged.");
        }
    }

    /** A zip may misstate a size, and {@link ZipFile} does not test checksums. */
    private long checkedSize(ZipFile zip, ZipEntry entry) throws IOException {
        try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long size = IOUtils.skip(content, MAX_BYTES + 1L);
            countUnpacked(size);
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("The checksum does not match.");
            }
            return size;
        }
    }

    private void countUnpacked(long size) {
        unpacked += size;
        if (size > MAX_BYTES || unpacked > MAX_UNPACKED_BYTES) {
            throw Problem.of(
                    413,
                    "Zips and workbooks may unpack to " + (MAX_UNPACKED_BYTES >> 20) + " MB in all, and "
                            + (MAX_BYTES >> 20) + " MB a file.");
        }
    }

    private void readWorkbook(String name, IOSupplier<InputStream> bytes, long size) throws IOException {
        if (size > MAX_SQUARE_BYTES) {
            collector.reject(name, "A workbook may take " + (MAX_SQUARE_BYTES >> 20) + " MB. Save it as CSV.");
            return;
        }
        byte[] workbook = whole(bytes);
        try {
            countUnpacked(WorkbookLimits.check(workbook));
            collector.readFile(name, workbook);
        } catch (FormatException e) {
            // Finding that out may have taken as much work as the largest workbook does.
            countUnpacked(WorkbookLimits.MAX_UNPACKED_BYTES);
            collector.reject(name, String.valueOf(e.getMessage()));
        }
    }

    private void readText(String name, IOSupplier<InputStream> bytes, long size) throws IOException {
        try {
            UploadedText text = new UploadedText(bytes, size);
            collector.beginFile(text.isUnicode());
            // Other programs' JSON, and matrices in braces, begin as a pack does.
            if (size <= MAX_SQUARE_BYTES
                    && JsonPackReader.hasNoPackField(text)
                    && collector.readFileIfItHasSquares(name, whole(bytes))) {
                return;
            }
            if (JsonPackReader.read(name, text, collector) || CsvPackReader.read(name, text, collector)) {
                return;
            }
            if (size <= MAX_SQUARE_BYTES) {
                collector.readFile(name, whole(bytes));
            } else if (!JsonPackReader.readBareGrids(name, text, collector)) {
                collector.reject(
                        name,
                        "A file over " + (MAX_SQUARE_BYTES >> 20)
                                + " MB must be JSON, or CSV with a column \"givens\".");
            }
        } catch (FormatException e) {
            collector.reject(name, String.valueOf(e.getMessage()));
        }
    }

    private static boolean isZip(IOSupplier<InputStream> bytes) throws IOException {
        try (InputStream start = bytes.get()) {
            return Arrays.equals(start.readNBytes(ZIP_MARK.length), ZIP_MARK);
        }
    }

    private static byte[] whole(IOSupplier<InputStream> bytes) throws IOException {
        try (InputStream input = bytes.get()) {
            return input.readAllBytes();
        }
    }

    private static long listingBytes(ZipEntry entry) {
        return BYTES_AN_ENTRY
                + entry.getName().length()
                + Objects.toString(entry.getComment(), "").length();
    }

    /** Puts 2.pls before 10.pls. */
    private static String sortKey(String name) {
        return Pattern.compile("[0-9]{1,9}")
                .matcher(name)
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    public record Upload(String name, Path path) {}
}
