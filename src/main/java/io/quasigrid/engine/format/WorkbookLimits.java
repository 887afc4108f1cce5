package io.quasigrid.engine.format;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Measures a workbook before the library opens it. The library streams rows, but it trusts the file: it tests no
 * checksum, and holds a whole row with its formulas in memory however large that is.
 */
@Internal
public final class WorkbookLimits {
    public static final int MAX_UNPACKED_BYTES = 16 << 20;

    private static final int MAX_PACKED_BYTES = 8 << 20;
    private static final int MAX_ELEMENTS = 600_000;
    private static final int MAX_ATTRIBUTES = 10_000;
    private static final int MAX_VALUE_CHARACTERS = 2_000;
    private static final int MAX_ARRAY_FORMULAS = 200;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private int unpacked;
    private int elements;
    private int arrayFormulas;
    private long formulas;
    private long longestFormula;

    private WorkbookLimits() {}

    /**
     * The number of bytes that the workbook unpacks to.
     *
     * @throws FormatException if it is no workbook, is damaged, or is past a limit
     */
    public static int check(byte[] workbook) {
        if (workbook.length > MAX_PACKED_BYTES) {
            throw FormatException.of(Message.of("format.workbook.tooLarge").with("megabytes", MAX_PACKED_BYTES >> 20));
        }
        WorkbookLimits limits = new WorkbookLimits();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            requireXlsx(zip);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                limits.measure(limits.unpack(zip, entry));
            }
        } catch (FormatException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
        return limits.unpacked;
    }

    static FormatException damaged() {
        return FormatException.of(Message.of("format.workbook.damaged"));
    }

    static FormatException tooLarge() {
        return FormatException.of(Message.of("format.workbook.tooFull"));
    }

    private static void requireXlsx(ZipFile zip) {
        if (zip.getEntry("mimetype") != null) {
            throw FormatException.of(Message.of("format.workbook.openDocument"));
        }
        if (zip.getEntry("[Content_Types].xml") == null) {
            throw FormatException.of(Message.of("format.workbook.zip"));
        }
        if (zip.getEntry("xl/workbook.xml") == null) {
            throw FormatException.of(Message.of("format.workbook.otherOffice"));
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

    private void measure(byte[] part) {
        // The parser takes in all of an element's attributes at once, so they are counted before it runs.
        int attributes = 0;
        for (byte next : part) {
            attributes = next == '<' ? 0 : attributes + (next == '=' ? 1 : 0);
            require(attributes <= MAX_ATTRIBUTES);
        }
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            measure(factory.createXMLStreamReader(new ByteArrayInputStream(part)));
        } catch (XMLStreamException notXml) {
            // A picture, say. If it is a sheet, the library's parser will stop at the same place.
        }
    }

    private void measure(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamReader.START_ELEMENT) {
                continue;
            }
            require(++elements <= MAX_ELEMENTS);
            switch (xml.getLocalName()) {
                case "c" -> {
                    String address = xml.getAttributeValue(null, "r");
                    require(address == null || ADDRESS.matcher(address).matches());
                }
                case "v" -> require(textLength(xml) <= MAX_VALUE_CHARACTERS);
                case "f" -> {
                    arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
                    // A shared formula is written once, and copied for every cell that uses it.
                    longestFormula = Math.max(longestFormula, textLength(xml));
                    require(arrayFormulas <= MAX_ARRAY_FORMULAS && ++formulas * longestFormula <= MAX_UNPACKED_BYTES);
                }
                default -> {}
            }
        }
    }

    private int textLength(XMLStreamReader xml) throws XMLStreamException {
        int length = 0;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                require(++elements <= MAX_ELEMENTS);
                depth++;
            } else if (event == XMLStreamReader.END_ELEMENT) {
                depth--;
            } else if (xml.hasText()) {
                length += xml.getText().length();
            }
        }
        return length;
    }

    private static void require(boolean withinLimit) {
        if (!withinLimit) {
            throw tooLarge();
        }
    }
}
