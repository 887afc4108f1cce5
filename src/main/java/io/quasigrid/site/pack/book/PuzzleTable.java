package io.quasigrid.site.pack.book;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.QrCode;
import io.quasigrid.site.pack.drawing.Symbols;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puzzles or their solutions in rows and columns on one page, each with its caption. */
record PuzzleTable(BookStyle style, List<PrintedPuzzle> puzzles, boolean solved, int columns, int rows) {
    private static final float GAP = 26;

    /** The side of a cell in which a person can write a symbol and a few notes, in points. */
    private static final float WRITABLE_CELL = 26;

    private static final float LARGE_PRINT_CELL = 40;
    private static final float LARGEST_CELL = 64;
    private static final float QR_SIDE = 44;
    private static final float QR_BORDER = 8;

    /** Columns and rows, from the fullest page to the emptiest. */
    private static final int[][] FOR_PUZZLES = {{2, 3}, {2, 2}, {1, 2}, {1, 1}};

    private static final int[][] FOR_SOLUTIONS = {{4, 5}, {3, 4}, {2, 3}, {2, 2}, {1, 2}, {1, 1}};

    /** A pupil's own arrangement is not on the site, so it gets no code. */
    static boolean hasCodes(BookStyle style) {
        return style.qrSite() != null && (style.layout() != PrintLayout.WORKSHEET || style.pupils() == 1);
    }

    /** Divides the puzzles among pages that have this area free. */
    static List<PuzzleTable> paginate(BookStyle style, List<PrintedPuzzle> puzzles, boolean solved, Box area) {
        int perPage = style.perPage();
        int[][] shapes = solved
                ? FOR_SOLUTIONS
                : Arrays.stream(FOR_PUZZLES)
                        .filter(shape -> perPage == BookStyle.AS_MANY_AS_FIT || shape[0] * shape[1] == perPage)
                        .toArray(int[][]::new);
        List<PuzzleTable> pages = new ArrayList<>();
        for (int done = 0;
                done < puzzles.size();
                done += pages.get(pages.size() - 1).puzzles.size()) {
            List<PrintedPuzzle> rest = puzzles.subList(done, puzzles.size());
            PuzzleTable table = of(style, rest, solved, shapes[0][0], shapes[0][1]);
            for (int next = 1; next < shapes.length; next++) {
                // A few puzzles that have a page to themselves are printed larger.
                if (!table.isLegibleIn(area) || shapes[next][0] * shapes[next][1] >= puzzles.size()) {
                    table = of(style, rest, solved, shapes[next][0], shapes[next][1]);
                }
            }
            pages.add(table);
        }
        return pages;
    }

    /** The table of as many of the first puzzles as it has room for. */
    static PuzzleTable of(BookStyle style, List<PrintedPuzzle> puzzles, boolean solved, int columns, int rows) {
        return new PuzzleTable(
                style, puzzles.subList(0, Math.min(puzzles.size(), columns * rows)), solved, columns, rows);
    }

    void draw(Canvas canvas, Box area) {
        boolean beside = isCodeBeside(area);
        float side = side(area, beside);
        float slotWidth = (area.width() + gap()) / columns;
        float slotHeight = (area.height() + gap()) / rows;
        for (int index = 0; index < puzzles.size(); index++) {
            int row = index / columns;
            float x = area.left() + index % columns * slotWidth + (slotWidth - gap() - side - roomBeside(beside)) / 2;
            float y = area.top()
                    + row * slotHeight
                    + (slotHeight - gap() - side + captionHeight() - roomBelow(beside)) / 2;
            draw(canvas, puzzles.get(index), new Box(x, y, side, side), beside);
        }
    }

    private void draw(Canvas canvas, PrintedPuzzle puzzle, Box grid, boolean codeBeside) {
        Figure figure = puzzle.figure(style.symbols(), solved);
        boolean labelsLegible = grid.width() / puzzle.order() * GridDrawing.LABEL_SIZE >= style.smallestType();
        drawCaption(canvas, puzzle, grid);
        new GridDrawing(
                        canvas,
                        solved && !labelsLegible ? figure.withBordersOnly() : figure,
                        grid.left(),
                        grid.top(),
                        grid.width(),
                        style.isForPress())
                .draw();
        if (!solved && figure.symbols() != Symbols.NUMBERS) {
            String key = figure.symbols().key(puzzle.order());
            float room = grid.width() - (withCodes() && !codeBeside ? QR_SIDE + QR_BORDER : 0);
            canvas.text(
                    key,
                    keyType().shrunkToFit(key, room),
                    grid.left() + room / 2,
                    grid.bottom() + keyType().lineHeight(),
                    Canvas.CENTRE);
        }
        if (withCodes()) {
            QrCode.draw(
                    canvas,
                    style.qrSite() + "/play/" + puzzle.id(),
                    codeBeside ? grid.right() + QR_BORDER : grid.right() - QR_SIDE,
                    codeBeside ? grid.bottom() - QR_SIDE : grid.bottom() + QR_BORDER,
                    QR_SIDE);
        }
    }

    private void drawCaption(Canvas canvas, PrintedPuzzle puzzle, Box grid) {
        TextStyle number = numberType();
        float baseline = grid.top() - number.size() / 2;
        canvas.text(puzzle.number(), number, grid.left(), baseline, Canvas.LEFT);
        if (!solved || puzzle.level().kind() == Kind.OPEN) {
            TextStyle type = style.type(FontFile.PLAIN, solved ? 7 : 9).in(Ink.MUTED);
            String remark = style.text(solved ? Message.of("book.otherSolutions") : puzzle.name());
            canvas.text(
                    type.shorten(remark, grid.width() - number.width(puzzle.number()) - 4),
                    type,
                    grid.right(),
                    baseline,
                    Canvas.RIGHT);
        }
    }

    private boolean isLegibleIn(Box area) {
        float side = side(area, isCodeBeside(area));
        return puzzles.stream().allMatch(puzzle -> side / puzzle.order() >= smallestCell(puzzle));
    }

    private float smallestCell(PrintedPuzzle puzzle) {
        if (solved) {
            return style.smallestType() / GridDrawing.symbolSize(puzzle.order());
        }
        float forLabels =
                puzzle.figure(style.symbols(), false).hasLabels() ? style.smallestType() / GridDrawing.LABEL_SIZE : 0;
        return Math.max(forLabels, style.largePrint() ? LARGE_PRINT_CELL : WRITABLE_CELL);
    }

    /** A code goes to the right of its grid or under it, whichever leaves the grid larger. */
    private boolean isCodeBeside(Box area) {
        return side(area, true) >= side(area, false);
    }

    private float side(Box area, boolean codeBeside) {
        float fitting = Math.min(
                        (area.width() + gap()) / columns - roomBeside(codeBeside),
                        (area.height() + gap()) / rows - captionHeight() - roomBelow(codeBeside))
                - gap();
        int largestOrder = puzzles.stream().mapToInt(PrintedPuzzle::order).max().orElseThrow();
        return style.layout() == PrintLayout.BOOKLET
                ? fitting
                : Math.min(fitting, largestOrder * (solved ? LARGE_PRINT_CELL : LARGEST_CELL));
    }

    private float roomBeside(boolean codeBeside) {
        return withCodes() && codeBeside ? QR_SIDE + QR_BORDER : 0;
    }

    private float roomBelow(boolean codeBeside) {
        boolean keyed =
                !solved && puzzles.stream().anyMatch(puzzle -> puzzle.symbols(style.symbols()) != Symbols.NUMBERS);
        return withCodes() && !codeBeside
                ? QR_SIDE + QR_BORDER
                : keyed ? keyType().lineHeight() : 0;
    }

    private boolean withCodes() {
        return !solved && hasCodes(style);
    }

    private float gap() {
        return solved ? GAP / 2 : GAP;
    }

    private float captionHeight() {
        return Math.round(numberType().size() * 1.43f);
    }

    private TextStyle numberType() {
        return style.type(FontFile.DISPLAY, solved ? 9 : 14);
    }

    private TextStyle keyType() {
        return style.type(FontFile.PLAIN, 11).in(Ink.MUTED);
    }
}
