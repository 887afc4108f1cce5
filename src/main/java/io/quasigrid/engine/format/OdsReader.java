package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Reads the values and borders of an .ods file, which writes a run of equal rows or cells only once. */
final class OdsReader {
    private static final int HIDDEN = -1;

    /** The sides that each cell style draws, or {@link #HIDDEN} for the style of a hidden sheet. */
    private final Map<String, Integer> styles = new HashMap<>();

    private final List<String> columnStyles = new ArrayList<>();
    private final WorkbookLimits workbook;
    private String style = "";
    private int row;
    private int col;

    OdsReader(WorkbookLimits workbook) {
        this.workbook = workbook;
    }

    /** The visible sheets. */
    List<Sheet> sheets() throws XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        XmlPart xml = workbook.open("content.xml");
        xml.forEach(name -> {
            if (name.equals("style")) {
                style = xml.attribute("name", "");
            } else if (name.equals("table-properties")
                    && xml.attribute("display", "").equals("false")) {
                styles.put(style, HIDDEN);
            } else if (name.equals("table-cell-properties")) {
                for (String side : Borders.SIDES) {
                    boolean none = xml.attribute("border-" + side, xml.attribute("border", "none"))
                            .equals("none");
                    styles.merge(style, none ? 0 : 1 << Borders.SIDES.indexOf(side), Integer::sum);
                }
            } else if (name.equals("table") && styles.getOrDefault(xml.attribute("style-name", ""), 0) != HIDDEN) {
                sheets.add(new Sheet(xml.attribute("name", ""), workbook));
                readRows(xml, sheets.get(sheets.size() - 1));
            }
        });
        return sheets;
    }

    private void readRows(XmlPart xml, Sheet sheet) throws XMLStreamException {
        row = 0;
        columnStyles.clear();
        xml.forEach(name -> {
            if (name.equals("table-column")) {
                int count = Math.min(xml.number("number-columns-repeated", 1), Borders.COLUMNS - columnStyles.size());
                columnStyles.addAll(Collections.nCopies(count, xml.attribute("default-cell-style-name", "")));
            } else if (name.equals("table-row")) {
                int rows = xml.number("number-rows-repeated", 1);
                col = 0;
                xml.forEach(cell -> readCell(xml, sheet, rows));
                row = Math.addExact(row, rows);
            }
        });
    }

    private void readCell(XmlPart xml, Sheet sheet, int rows) throws XMLStreamException {
        int columns = xml.number("number-columns-repeated", 1);
        String own = xml.attribute("style-name", "");
        String number = xml.attribute("value", "");
        boolean formula = !xml.attribute("formula", "").isEmpty();
        List<String> lines = new ArrayList<>();
        xml.forEach(name -> {
            String line = xml.text();
            if (name.equals("p")) {
                lines.add(line);
            }
        });
        String shown = formula && lines.isEmpty() ? Sheet.UNCALCULATED : String.join("\n", lines);
        String text = number.isEmpty() ? shown : Sheet.number(number);
        // A longer run of empty cells only pads the sheet, and may stand for a million rows.
        boolean padding = text.isEmpty() && Math.max(rows, columns) > Square.MAX_ORDER;
        for (long index = 0; !padding && index < (long) rows * columns; index++) {
            int at = col + (int) (index % columns);
            String named = own.isEmpty() && at < columnStyles.size() ? columnStyles.get(at) : own;
            sheet.put(row + (int) (index / columns), at, text, styles.getOrDefault(named, 0));
        }
        col = Math.addExact(col, columns);
    }
}
