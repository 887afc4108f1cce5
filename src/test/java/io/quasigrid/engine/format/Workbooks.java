package io.quasigrid.engine.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;

/** Writes .xlsx and .ods files for tests. */
public final class Workbooks {
    private Workbooks() {}

    /** Each sheet is given as lines of cells between commas. */
    public static byte[] of(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
            for (int index = 0; index < sheets.length; index++) {
                fill(
                        workbook.newWorksheet("Sheet" + (index + 1)),
                        sheets[index].lines().toList());
            }
        }
        return bytes.toByteArray();
    }

    /** One square with a border around each cell, after this many empty rows and columns. */
    public static byte[] bordered(String square, int top, int left) throws IOException {
        int order = (int) square.lines().count();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            fill(
                    sheet,
                    ("\n".repeat(top) + square.replaceAll("(?m)^", ",".repeat(left)))
                            .lines()
                            .toList());
            sheet.range(top, left, top + order - 1, left + order - 1)
                    .style()
                    .borderStyle("thin")
                    .set();
        }
        return bytes.toByteArray();
    }

    /** An .ods file with one sheet of numbers. */
    public static byte[] openDocument(String sheet) throws IOException {
        StringBuilder xml =
                new StringBuilder("<o:document-content xmlns:o='office' xmlns:t='table'><t:table t:name='Sheet1'>");
        for (String line : sheet.lines().toList()) {
            xml.append("<t:table-row>");
            for (String cell : line.split(",", -1)) {
                xml.append(cell.isEmpty() ? "<t:table-cell/>" : "<t:table-cell o:value='" + cell + "'/>");
            }
            xml.append("<t:table-cell t:number-columns-repeated='1000'/></t:table-row>");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write((xml + "</t:table></o:document-content>").getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** The workbook, with the XML of its first sheet edited. */
    public static byte[] edited(byte[] workbook, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(source.getEntries())) {
                String xml = new String(source.getInputStream(entry).readAllBytes(), UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(
                        (entry.getName().matches(".*(sheet1|content)\\.xml") ? edit.apply(xml) : xml).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<String> lines) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int col = 0; col < cells.length; col++) {
                if (cells[col].matches("-?\\d+")) {
                    sheet.value(row, col, new BigDecimal(cells[col]));
                } else if (!cells[col].isEmpty()) {
                    sheet.value(row, col, cells[col]);
                }
            }
        }
    }
}
