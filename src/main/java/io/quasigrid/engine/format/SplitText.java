package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Lines split into cells in one way.
 *
 * @param rules the numbers of the lines that are drawn rules, after the first row
 * @param afterGaps the numbers of the rows' lines that follow an empty line or a comment
 * @param lettered whether most rows have letters, which are then symbols and not titles
 */
record SplitText(
        CellSplitter splitter, List<Row> rows, NavigableSet<Integer> rules, Set<Integer> afterGaps, boolean lettered) {
    private static final Pattern RULE = Pattern.compile("[-=+:|\\s]+");

    /** Rows whose cells were never joined, as in a workbook. */
    static SplitText ofRows(List<Row> rows) {
        return new SplitText(CellSplitter.TABS, rows, new TreeSet<>(), Set.of(), isLettered(rows));
    }

    static SplitText of(List<TextLine> lines, CellSplitter splitter) {
        List<TextLine> kept = new ArrayList<>();
        NavigableSet<Integer> rules = new TreeSet<>();
        Set<Integer> afterGaps = new HashSet<>();
        int previous = 0;
        boolean gap = false;
        for (TextLine line : lines) {
            gap |= line.number() > previous + 1;
            previous = line.number();
            if (!isRule(line.text(), splitter)) {
                kept.add(line);
                if (gap) {
                    afterGaps.add(line.number());
                }
                gap = false;
            } else if (!kept.isEmpty()) {
                rules.add(line.number());
            }
        }
        List<Row> rows = split(kept, splitter);
        if (rows.isEmpty()) {
            throw lines.get(0).mistake(Message.of("format.grid.notARow"));
        }
        return new SplitText(splitter, rows, rules, afterGaps, isLettered(rows));
    }

    boolean isByCharacter() {
        return splitter == CellSplitter.CHARACTERS;
    }

    boolean hasRuleBetween(Row above, Row below) {
        Integer rule = rules.higher(above.line());
        return rule != null && rule < below.line();
    }

    /** Whether at least half of the row is words. With fewer, it is a row with a mistake. */
    boolean isTitle(Row row) {
        long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
        long words = row.cells().stream()
                .filter(cell -> !CellText.isCell(cell) || (isByCharacter() && !lettered && CellText.isLetter(cell)))
                .count();
        return words > 0 && words * 2 >= filled;
    }

    private static List<Row> split(List<TextLine> lines, CellSplitter splitter) {
        // A Markdown table has a bar at both ends of every row. In a bare one, such bars stand beside empty cells.
        boolean framed = splitter == CellSplitter.BARS
                && lines.stream()
                        .map(line -> line.text().strip())
                        .filter(text -> text.contains("|"))
                        .allMatch(text -> text.length() > 1 && text.startsWith("|") && text.endsWith("|"));
        List<Row> rows = new ArrayList<>();
        for (TextLine line : lines) {
            Row row = splitter.split(line);
            if (framed && row.width() > 2) {
                rows.add(new Row(row.line(), row.cells().subList(1, row.width() - 1)));
            } else if (row.width() > 1 || !row.isEmpty()) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Dashes are also blanks, so a line of them is a rule only where a cell cannot be that long. */
    private static boolean isRule(String text, CellSplitter splitter) {
        return RULE.matcher(text).matches()
                && (text.contains("+")
                        || text.contains("=")
                        || text.contains(":")
                        || (text.contains("--") && splitter != CellSplitter.CHARACTERS));
    }

    private static boolean isLettered(List<Row> rows) {
        return rows.stream().filter(Row::hasLetters).count() * 2 > rows.size();
    }
}
