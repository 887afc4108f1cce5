package io.quasigrid.engine.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The cells of an .xlsx file, as text. */
final class Workbook {
    private static final int MAX_CELLS = 2_000_000;
    private static final long MAX_SHEET_BYTES = 256L << 20;
    private static final int MAX_CHARACTERS = 8 << 20;
    private static final int EXCEL_DIGITS = 15;

    private long cells;
    private long characters;

    /** The rows run from A1 to the last filled row and column. */
    record Sheet(String name, Table table) {}

    private Workbook() {}

    /** The visible sheets that are not empty. */
    static List<Sheet> sheetsOf(byte[] bytes) {
        long unpacked = WorkbookLimits.check(bytes);
        Workbook workbook = new Workbook();
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook file = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            // Many sheets may name the same large part, which would be parsed again for each.
            if (file.getSheets().count() * unpacked > MAX_SHEET_BYTES) {
                throw WorkbookLimits.tooLarge();
            }
            for (var sheet : file.getSheets().toList()) {
                if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                    continue;
                }
                try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
                    List<Row> rows = workbook.rowsOf(stored.iterator());
                    if (!rows.isEmpty()) {
                        sheets.add(new Sheet(Objects.toString(sheet.getName(), ""), rectangle(rows)));
                    }
                }
            }
        } catch (FormatException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw WorkbookLimits.damaged();
        }
        return sheets;
    }

    /** The filled rows, each up to its last filled cell. */
    private List<Row> rowsOf(Iterator<org.dhatim.fastexcel.reader.Row> stored) {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        int widest = 1;
        long spent = 0;
        while (stored.hasNext()) {
            var row = stored.next();
            number = Math.max(number + 1, row.getRowNum());
            widest = Math.max(widest, row.getCellCount());
            spend((long) number * widest - spent);
            spent = (long) number * widest;
            List<String> texts = new ArrayList<>();
            for (Cell cell : row) {
                texts.add(cell == null ? "" : textOf(cell));
            }
            while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                texts.remove(texts.size() - 1);
            }
            if (!texts.isEmpty()) {
                if (number > TextReader.MAX_LINES) {
                    throw WorkbookLimits.tooLarge();
                }
                rows.add(new Row(number, texts));
            }
        }
        return rows;
    }

    private String textOf(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            // Excel keeps 15 digits, so a longer number has lost its last cells, whatever the file shows.
            return (long) number.precision() - number.scale() > EXCEL_DIGITS
                    ? number.round(new MathContext(3)).toString()
                    : number.toString();
        }
        if (value == null) {
            // A formula that was never calculated is not a blank.
            boolean uncalculated = cell.getType() == CellType.FORMULA && !"".equals(cell.getRawValue());
            return uncalculated ? "#FORMULA!" : "";
        }
        String text = value.toString();
        characters += text.length();
        if (characters > MAX_CHARACTERS) {
            throw WorkbookLimits.tooLarge();
        }
        return CellText.shared(TextDecoder.tidy(text).strip());
    }

    private void spend(long count) {
        cells += count;
        if (cells > MAX_CELLS) {
            throw WorkbookLimits.tooLarge();
        }
    }

    private static Table rectangle(List<Row> filled) {
        int width = filled.stream().mapToInt(Row::width).max().orElseThrow();
        List<Row> rows = new ArrayList<>();
        for (Row row : filled) {
            while (rows.size() + 1 < row.line()) {
                rows.add(new Row(rows.size() + 1, Collections.nCopies(width, "")));
            }
            List<String> padded = new ArrayList<>(row.cells());
            padded.addAll(Collections.nCopies(width - row.width(), ""));
            rows.add(new Row(row.line(), padded));
        }
        return new Table(rows);
    }
}
