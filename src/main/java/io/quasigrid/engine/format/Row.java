package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;

/** The cells of one row as text, with the line and the columns, from 0, that they came from. */
record Row(int line, List<String> cells, int firstColumn, int lastColumn) {
    Row(int line, List<String> cells) {
        this(line, cells, 0, cells.size() - 1);
    }

    int width() {
        return cells.size();
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    boolean hasLetters() {
        return cells.stream().anyMatch(CellText::isLetter);
    }

    boolean hasNumbers() {
        return cells.stream().anyMatch(cell -> CellText.number(cell).isPresent());
    }

    boolean hasWords() {
        return !cells.stream().allMatch(CellText::isCell);
    }

    /** N if the row has N² cells, else 0. */
    int foldedOrder() {
        int order = (int) Math.sqrt(width());
        return order * order == width() ? order : 0;
    }

    static void requireSquare(List<Row> rows) {
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (row.width() != rows.size()) {
                throw row.mistake(Message.of("format.grid.rowLength")
                        .with("row", Phrases.plain(index + 1))
                        .with("cells", Phrases.cells(row.width()))
                        .with("rows", Phrases.rows(rows.size())));
            }
        }
    }

    FormatException mistake(Message fault) {
        return FormatException.at(line, fault);
    }
}
