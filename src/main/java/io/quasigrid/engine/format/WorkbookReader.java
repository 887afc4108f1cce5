package io.quasigrid.engine.format;

import static java.util.stream.Collectors.joining;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the squares on every sheet of a workbook. */
final class WorkbookReader {
    private final TextReader text;
    private final Zero zero;
    private final Layout layout;

    WorkbookReader(TextReader text, Zero zero, Layout layout) {
        this.text = text;
        this.zero = zero;
        this.layout = layout;
    }

    List<SquareFile> read(byte[] bytes) {
        List<SquareFile> squares = new ArrayList<>();
        List<FormatException> passedOver = new ArrayList<>();
        for (Workbook.Sheet sheet : Workbook.sheetsOf(bytes)) {
            try {
                squares.addAll(read(sheet.table()));
            } catch (FormatException mistake) {
                if (!isNotes(sheet.table())) {
                    throw mistake.inSheet(sheet.name());
                }
                passedOver.add(mistake.inSheet(sheet.name()));
            }
        }
        if (squares.isEmpty()) {
            throw passedOver.isEmpty() ? FormatException.of(Message.of("format.workbook.empty")) : passedOver.get(0);
        }
        return squares;
    }

    private List<SquareFile> read(Table sheet) {
        List<TextLine> puzzles = GivensColumn.inRows(sheet.rows());
        if (!puzzles.isEmpty()) {
            return text.readCells(puzzles);
        }
        int[] columns = IntStream.range(0, sheet.width())
                .filter(col -> !sheet.isEmptyColumn(col))
                .toArray();
        // Text that is pasted into a sheet lands in one column.
        if (columns.length == 1) {
            return text.read(String.join("\n", sheet.column(columns[0])));
        }
        List<TextLine> lines = sheet.rows().stream()
                .filter(row -> !row.isEmpty())
                .map(row -> new TextLine(
                        row.line(),
                        row.cells().stream().filter(cell -> !cell.isEmpty()).collect(joining(" "))))
                .toList();
        lines.forEach(Misfits::refuseRoundedNumber);
        if (PlsReader.isHeader(lines.get(0)) && sheet.cells().anyMatch("-1"::equals)) {
            return PlsReader.read(lines, zero, layout);
        }
        return GridSymbols.readAll(GridReader.readRows(sheet.rows(), layout, true), Format.GRID, zero);
    }

    /** A sheet whose text is mostly letters, in words, was never meant as a square. */
    private static boolean isNotes(Table sheet) {
        long filled = sheet.cells().filter(cell -> !cell.isEmpty()).count();
        long prose = sheet.cells()
                .filter(cell -> !CellText.isCell(cell)
                        && cell.chars().filter(Character::isLetter).count() * 2 > cell.length())
                .count();
        return prose * 2 >= filled && GivensColumn.inRows(sheet.rows()).isEmpty();
    }
}
