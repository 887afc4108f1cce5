package io.quasigrid.engine.format;

import static java.util.stream.Collectors.joining;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the squares on every sheet of a workbook. */
record WorkbookReader(TextReader text, Zero zero, Layout layout) {
    List<SquareFile> read(byte[] bytes) {
        List<SquareFile> squares = new ArrayList<>();
        List<FormatException> passedOver = new ArrayList<>();
        List<Sheet> sheets = new WorkbookLimits(bytes).sheets();
        for (Sheet sheet : sheets) {
            try {
                for (SquareFile square : read(sheet)) {
                    Message inSheet = Message.of("format.origin.sheet")
                            .with("sheet", Phrases.quote(sheet.name))
                            .with("origin", square.origin());
                    squares.add(sheets.size() == 1 ? square : square.from(inSheet));
                }
            } catch (FormatException mistake) {
                if (mistake.isQuestion() || !isNotes(sheet.table())) {
                    throw mistake.inSheet(sheet.name);
                }
                passedOver.add(mistake.inSheet(sheet.name));
            }
        }
        if (squares.isEmpty()) {
            throw passedOver.isEmpty() ? FormatException.of(Message.of("format.workbook.empty")) : passedOver.get(0);
        }
        return squares;
    }

    private List<SquareFile> read(Sheet sheet) {
        List<Table> frames = sheet.takeFrames(layout);
        Table table = sheet.table();
        List<TextLine> puzzles = GivensColumn.inRows(table.rows());
        int[] columns = IntStream.range(0, table.width())
                .filter(col -> !table.isEmptyColumn(col))
                .toArray();
        if (!puzzles.isEmpty() || columns.length <= 1) {
            refuseUncalculated(
                    sheet, puzzles.isEmpty() ? table : new Table(table.rows().subList(0, 1)));
            // Text that is pasted into a sheet lands in one column.
            return !puzzles.isEmpty()
                    ? text.readCells(puzzles)
                    : columns.length == 0 ? List.of() : text.read(String.join("\n", table.column(columns[0])));
        }
        List<TextLine> lines = table.rows().stream()
                .filter(row -> !row.isEmpty())
                .map(row -> new TextLine(
                        row.line(),
                        row.cells().stream().filter(cell -> !cell.isEmpty()).collect(joining(" "))))
                .toList();
        lines.forEach(Misfits::refuseRoundedNumber);
        if (PlsReader.isHeader(lines.get(0)) && table.cells().anyMatch("-1"::equals)) {
            return PlsReader.read(lines, zero, layout);
        }
        return ListFinder.inRows(table.rows())
                .map(list -> {
                    refuseUncalculated(sheet, table);
                    return list.readOr(() -> readGrids(sheet, table, frames), zero, layout);
                })
                .orElseGet(() -> readGrids(sheet, table, frames));
    }

    /** The boxes are the squares if they hold every given of the sheet. */
    private List<SquareFile> readGrids(Sheet sheet, Table table, List<Table> frames) {
        long framed = frames.stream().mapToLong(Table::givens).sum();
        List<Table> grids = framed > 0 && framed == table.givens()
                ? SideBySide.withoutAnswers(frames.stream()
                        .flatMap(frame -> GridReader.readRows(frame.rows(), layout, false).stream())
                        .toList())
                : GridReader.readRows(table.rows(), layout, true);
        List<SquareFile> squares = new ArrayList<>();
        for (Table grid : grids) {
            refuseUncalculated(sheet, grid);
            String range = Sheet.address(grid.line(), grid.rows().get(0).firstColumn()) + ":"
                    + Sheet.address(grid.lastRow().line(), grid.lastRow().lastColumn());
            squares.add(GridSymbols.read(grid, Format.GRID, zero)
                    .from(Message.of("format.origin.range").with("range", range)));
        }
        return squares;
    }

    /** A formula without a value is not a blank. One just past the last row or column may belong to the square too. */
    private static void refuseUncalculated(Sheet sheet, Table grid) {
        for (Row cell : sheet.uncalculated) {
            if (cell.line() >= grid.line()
                    && cell.line() <= grid.lastRow().line() + 1
                    && cell.firstColumn() >= grid.rows().get(0).firstColumn()
                    && cell.firstColumn() <= grid.lastRow().lastColumn() + 1) {
                throw cell.mistake(Message.of("format.workbook.uncalculated")
                        .with("cell", Sheet.address(cell.line(), cell.firstColumn())));
            }
        }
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
