package io.quasigrid.engine.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Reads the values and borders of an .xlsx file. The light libraries for this give no borders. */
final class XlsxReader {
    private final WorkbookLimits workbook;
    private final List<String> strings = new ArrayList<>();
    private final List<Integer> sidesOfStyle = new ArrayList<>();
    private int row;
    private int col;

    XlsxReader(WorkbookLimits workbook) {
        this.workbook = workbook;
    }

    /** The visible sheets. */
    List<Sheet> sheets() throws XMLStreamException {
        Map<String, String> paths = new HashMap<>();
        XmlPart links = workbook.open("xl/_rels/workbook.xml.rels");
        links.forEach(name -> {
            String target = links.attribute("Target", "");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            paths.put(links.attribute("Id", ""), path);
            if (links.attribute("Type", "").endsWith("/sharedStrings") && workbook.has(path)) {
                XmlPart xml = workbook.open(path);
                xml.forEach(item -> {
                    if (item.equals("si")) {
                        strings.add(Objects.toString(contentOf(xml).get("t"), ""));
                    }
                });
            } else if (links.attribute("Type", "").endsWith("/styles") && workbook.has(path)) {
                readStyles(workbook.open(path));
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        XmlPart index = workbook.open("xl/workbook.xml");
        index.forEach(name -> {
            if (name.equals("sheet") && index.attribute("state", "visible").equals("visible")) {
                sheets.add(new Sheet(index.attribute("name", ""), workbook));
                readCells(
                        workbook.open(paths.getOrDefault(index.attribute("id", ""), "")),
                        sheets.get(sheets.size() - 1));
            }
        });
        return sheets;
    }

    private void readStyles(XmlPart xml) throws XMLStreamException {
        List<Integer> borders = new ArrayList<>();
        xml.forEach(name -> {
            int side = Borders.SIDES.indexOf(name);
            if (name.equals("border")) {
                borders.add(0);
            } else if (side >= 0 && !xml.attribute("style", "none").equals("none")) {
                borders.set(borders.size() - 1, borders.get(borders.size() - 1) | 1 << side);
            } else if (name.equals("cellXfs")) {
                xml.forEach(style -> {
                    if (style.equals("xf")) {
                        int border = xml.number("borderId", 0);
                        sidesOfStyle.add(border < borders.size() ? borders.get(border) : 0);
                    }
                });
            }
        });
    }

    private void readCells(XmlPart xml, Sheet sheet) throws XMLStreamException {
        row = -1;
        xml.forEach(name -> {
            if (name.equals("row")) {
                row = Math.max(row + 1, xml.number("r", 0) - 1);
                col = -1;
            } else if (name.equals("c")) {
                String address = xml.attribute("r", "");
                WorkbookLimits.require(address.matches("([A-Z]{1,3}\\d{1,7})?"));
                int named = address.chars().filter(Character::isLetter).reduce(0, (sum, next) -> sum * 26 + next - '@');
                col = named == 0 ? col + 1 : named - 1;
                int style = xml.number("s", 0);
                String type = xml.attribute("t", "n");
                sheet.put(
                        row,
                        col,
                        valueOf(type, contentOf(xml)),
                        style < sidesOfStyle.size() ? sidesOfStyle.get(style) : 0);
            }
        });
    }

    private String valueOf(String type, Map<String, ? extends CharSequence> content) {
        String value = Objects.toString(content.get("v"), "");
        if (value.isEmpty()) {
            // Only a formula whose result is text can have been calculated and still be empty.
            boolean uncalculated = content.containsKey("f") && !(type.equals("str") && content.containsKey("v"));
            return Objects.toString(content.get("t"), uncalculated ? Sheet.UNCALCULATED : "");
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "n" -> Sheet.number(value);
            case "b" -> Boolean.toString(value.equals("1"));
            default -> value;
        };
    }

    /** The text of a cell's value (v), formula (f) and string (t), without the phonetic guide (rPh) to the string. */
    private static Map<String, StringBuilder> contentOf(XmlPart xml) throws XMLStreamException {
        Map<String, StringBuilder> content = new HashMap<>();
        xml.forEach(name -> {
            if (name.length() == 1 ? "vft".contains(name) : name.equals("rPh")) {
                content.computeIfAbsent(name, absent -> new StringBuilder()).append(xml.text());
            }
        });
        return content;
    }
}
