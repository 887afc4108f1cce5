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

/** Writes .xlsx files for tests. */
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

    /** The workbook, with the XML of its first sheet edited. */
    public static byte[] edited(byte[] workbook, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(source.getEntries())) {
                String xml = new String(source.getInputStream(entry).readAllBytes(), UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().endsWith("sheet1.xml") ? edit.apply(xml) : xml).getBytes(UTF_8));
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
