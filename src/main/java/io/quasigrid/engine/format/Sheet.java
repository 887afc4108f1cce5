package io.quasigrid.engine.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one sheet as text, from A1 to the last filled row and column. Rows and columns count from 0. */
final class Sheet {
    /** Stands for a formula without a saved value. XML cannot hold this character, so no cell does. */
    static final String UNCALCULATED = "\0";

    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_NUMBER_CHARACTERS = 2_000;
    private static final int EXCEL_DIGITS = 15;

    final String name;
    /** The formulas without a saved value, each as a row that only says where it is. */
    final List<Row> uncalculated = new ArrayList<>();

    private final WorkbookLimits limits;
    private final Borders borders = new Borders();
    private final List<List<String>> rows = new ArrayList<>();
    private int width = 1;

    Sheet(String name, WorkbookLimits limits) {
        this.name = name;
        this.limits = limits;
    }

    /** Excel keeps 15 digits, so a longer number has lost its last cells, whatever the file shows. */
    static String number(String stored) {
        WorkbookLimits.require(stored.length() <= MAX_NUMBER_CHARACTERS);
        BigDecimal number = new BigDecimal(stored.strip());
        boolean rounded = (long) number.precision() - number.scale() > EXCEL_DIGITS;
        return (rounded ? number.round(new MathContext(3)) : number).toString();
    }

    void put(int row, int col, String value, int borderSides) {
        WorkbookLimits.require(col < MAX_COLUMNS);
        limits.spend(borders.draw(row, col, borderSides) + 1L, value.length());
        if (value.equals(UNCALCULATED)) {
            uncalculated.add(new Row(row + 1, List.of(), col, col));
            return;
        }
        String text = CellText.shared(TextDecoder.tidy(value).strip());
        if (!text.isEmpty()) {
            WorkbookLimits.require(row < TextReader.MAX_LINES);
            long before = (long) rows.size() * width;
            width = Math.max(width, col + 1);
            limits.spend((long) Math.max(rows.size(), row + 1) * width - before, 0);
            while (rows.size() <= row) {
                rows.add(new ArrayList<>());
            }
            List<String> cells = rows.get(row);
            cells.addAll(Collections.nCopies(Math.max(0, col + 1 - cells.size()), ""));
            cells.set(col, text);
        }
    }

    /** A sheet without values has one empty cell. */
    Table table() {
        return part(0, 0, Math.max(1, rows.size()), width);
    }

    /** The square boxes that hold givens. Each gets a dot in its empty corners, so that its size is beyond doubt. */
    List<Table> takeFrames(Layout layout) {
        List<Table> squares = new ArrayList<>();
        for (Borders.Frame frame : borders.takeFrames()) {
            int side = frame.side();
            limits.spend((long) side * side, 0);
            Table box = part(frame.top(), frame.left(), side, side);
            Table filled = box.filledPart();
            int needed = Math.max(box.leastOrder(), Math.max(filled.height(), filled.width()));
            // A box with two rows and columns to spare may be ruled paper on which a smaller square was written.
            boolean roomy = side > needed + 1;
            if (side < 3
                    || box.cells().allMatch(String::isEmpty)
                    || (roomy && (layout == Layout.TRIMMED || box.hasWords()))) {
                continue;
            }
            if (roomy && layout != Layout.WHOLE) {
                throw SquareFinder.marginInDoubt(box.line(), needed, side);
            }
            if (box.isEmptyRow(0) || box.isEmptyColumn(0)) {
                dot(frame.top(), frame.left());
            }
            dot(frame.top() + side - 1, frame.left() + side - 1);
            squares.add(part(frame.top(), frame.left(), side, side));
        }
        return squares;
    }

    /** The address of a cell, such as B3. Its line counts from 1. */
    static String address(int line, int col) {
        String letters = "";
        for (int rest = col; rest >= 0; rest = rest / 26 - 1) {
            letters = Character.toString('A' + rest % 26) + letters;
        }
        return letters + line;
    }

    private void dot(int row, int col) {
        if (at(row, col).isEmpty()) {
            put(row, col, ".", 0);
        }
    }

    private String at(int row, int col) {
        return row < rows.size() && col < rows.get(row).size() ? rows.get(row).get(col) : "";
    }

    private Table part(int top, int left, int height, int columns) {
        return new Table(IntStream.range(top, top + height)
                .mapToObj(row -> new Row(
                        row + 1,
                        IntStream.range(left, left + columns)
                                .mapToObj(col -> at(row, col))
                                .toList(),
                        left,
                        left + columns - 1))
                .toList());
    }
}
