package io.quasigrid.engine.format;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks an .xlsx or .ods file, and bounds the memory and the work that reading it may take. */
@Internal
public final class WorkbookLimits {
    public static final int MAX_UNPACKED_BYTES = 16 << 20;

    private static final int MAX_PACKED_BYTES = 8 << 20;
    private static final int MAX_CELLS = 3_000_000;
    private static final int MAX_CHARACTERS = 8 << 20;

    private final Map<String, byte[]> parts = new HashMap<>();
    private int unpacked;
    private long cells;
    private long characters;

    WorkbookLimits(byte[] workbook) {
        if (workbook.length > MAX_PACKED_BYTES) {
            throw FormatException.of(Message.of("format.workbook.tooLarge").with("megabytes", MAX_PACKED_BYTES >> 20));
        }
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            if (zip.getEntry("[Content_Types].xml") == null && zip.getEntry("mimetype") == null) {
                throw FormatException.of(Message.of("format.workbook.zip"));
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), unpack(zip, entry));
            }
        } catch (FormatException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw FormatException.of(Message.of("format.workbook.damaged"));
        }
    }

    /**
     * The number of bytes that the workbook unpacks to.
     *
     * @throws FormatException if it is no workbook, is damaged, or is past a limit
     */
    public static int check(byte[] workbook) {
        return new WorkbookLimits(workbook).unpacked;
    }

    List<Sheet> sheets() {
        try {
            if (has("xl/workbook.xml")) {
                return new XlsxReader(this).sheets();
            }
            if (TextDecoder.decode(parts.getOrDefault("mimetype", new byte[0])).contains("opendocument.spreadsheet")) {
                return new OdsReader(this).sheets();
            }
        } catch (FormatException refusal) {
            throw refusal;
        } catch (XMLStreamException | RuntimeException e) {
            throw FormatException.of(Message.of("format.workbook.damaged"));
        }
        throw FormatException.of(Message.of("format.workbook.otherOffice"));
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** A part opens only once, or many sheets could name the same large one. */
    XmlPart open(String part) throws XMLStreamException {
        return new XmlPart(Objects.requireNonNull(parts.remove(part)));
    }

    void spend(long moreCells, int moreCharacters) {
        cells += moreCells;
        characters += moreCharacters;
        require(cells <= MAX_CELLS && characters <= MAX_CHARACTERS);
    }

    static void require(boolean withinLimit) {
        if (!withinLimit) {
            throw FormatException.of(Message.of("format.workbook.tooFull"));
        }
    }

    /** Counts real bytes, since a zip may misstate its sizes. */
    private byte[] unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
            throw new ZipException("Workbooks use no other compression.");
        }
        try (InputStream content = zip.getInputStream(entry)) {
            byte[] part = content.readNBytes(MAX_UNPACKED_BYTES - unpacked + 1);
            unpacked += part.length;
            if (unpacked > MAX_UNPACKED_BYTES) {
                throw FormatException.of(
                        Message.of("format.workbook.tooLargeUnpacked").with("megabytes", MAX_UNPACKED_BYTES >> 20));
            }
            CRC32 checksum = new CRC32();
            checksum.update(part);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("The checksum does not match.");
            }
            return part;
        }
    }
}
