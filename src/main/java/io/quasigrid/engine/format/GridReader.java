package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the grids in lines of text or the rows of a sheet: one, several below one another, or one on each line. */
final class GridReader {
    private static final int LEAST_STACKED_ORDER = 3;
    /** More characters than any one square takes. */
    private static final int LONG_TEXT = 300_000;

    private final SplitText text;
    private final Layout layout;

    /** What is wrong with a later grid, once an earlier one has shown that the text holds several. */
    private @Nullable FormatException laterMistake;

    private GridReader(SplitText text, Layout layout) {
        this.text = text;
        this.layout = layout;
    }

    static List<Table> read(List<TextLine> lines, Layout layout) {
        List<CellSplitter> splitters = worthTrying(lines);
        return SideBySide.readOr(
                () -> read(lines, splitters, layout), () -> SplitText.of(lines, splitters.get(0)), layout);
    }

    /** If no way of splitting the lines gives squares, the error reported is that of the likeliest way. */
    private static List<Table> read(List<TextLine> lines, List<CellSplitter> splitters, Layout layout) {
        List<FormatException> complaints = new ArrayList<>();
        for (CellSplitter splitter : splitters) {
            try {
                List<Table> squares = new GridReader(SplitText.of(lines, splitter), layout).plainGrids(false);
                // A less likely way must fit perfectly, or it would hide the real mistake.
                if (complaints.isEmpty() || squares.stream().allMatch(GridReader::isPerfect)) {
                    return squares;
                }
            } catch (FormatException complaint) {
                complaint.throwIfQuestion();
                complaints.add(complaint);
            }
        }
        // Only now, because three rows such as "1.0 0.0 2.0" are also three lines of nine characters.
        for (CellSplitter splitter : splitters) {
            List<Table> squares = new GridReader(SplitText.of(lines, splitter), layout).packedGrids();
            if (!squares.isEmpty()) {
                return squares;
            }
        }
        throw complaints.get(0);
    }

    /** See {@link SquareFinder#find} for {@code unbounded}. */
    static List<Table> readRows(List<Row> rows, Layout layout, boolean unbounded) {
        SplitText text = SplitText.ofRows(rows);
        return SideBySide.readOr(() -> new GridReader(text, layout).anyGrids(unbounded), () -> text, layout);
    }

    private List<Table> anyGrids(boolean unbounded) {
        try {
            return plainGrids(unbounded);
        } catch (FormatException complaint) {
            complaint.throwIfQuestion();
            List<Table> squares = packedGrids();
            if (squares.isEmpty()) {
                throw complaint;
            }
            return squares;
        }
    }

    /** Each try costs a pass over the text, so a long one gets only the likeliest way and the last resort. */
    private static List<CellSplitter> worthTrying(List<TextLine> lines) {
        List<CellSplitter> likely = CellSplitter.likelyFor(lines);
        boolean isLong = lines.stream().mapToLong(line -> line.text().length()).sum() > LONG_TEXT;
        return isLong && likely.size() > 2 ? List.of(likely.get(0), likely.get(likely.size() - 1)) : likely;
    }

    /** A grid of words; else grids with titles or gaps between them; else one grid; else grids with empty rows between them. */
    private List<Table> plainGrids(boolean unbounded) {
        List<Table> squares =
                WordGrid.find(text, layout, unbounded).map(List::of).orElseGet(() -> oneInEach(blocks(text::isTitle)));
        if (!squares.isEmpty()) {
            return squares;
        }
        try {
            Table square = new GridShape(text, text.rows(), layout).square(unbounded);
            // Rows of words were passed over as titles, or WordGrid would have found them all.
            if (text.rows().size() > 1
                    && square.hasWords()
                    && (isMostlyWords()
                            || !WordGrid.wordsOf(square.cells().toList()).isEmpty())) {
                throw square.lastRow().mistake(Message.of("format.grid.words"));
            }
            boolean onOneLine = square.line() == square.lastRow().line();
            return onOneLine ? List.of(square) : SquareLines.oneOrMany(square, layout);
        } catch (FormatException complaint) {
            complaint.throwIfQuestion();
            squares = oneInEach(blocks(row -> row.isEmpty() || text.isTitle(row)));
            if (squares.isEmpty()) {
                throw laterMistake != null
                        ? laterMistake
                        : isMostlyWords() ? text.rows().get(0).mistake(Message.of("format.grid.words")) : complaint;
            }
            return squares;
        }
    }

    private boolean isMostlyWords() {
        int order = text.rows().size();
        return order > 2
                && text.rows().stream()
                                        .filter(row -> row.width() == order && text.isTitle(row))
                                        .count()
                                * 2
                        > order;
    }

    /** A grid on each line, or grids below one another with nothing between them. Empty if it is neither. */
    private List<Table> packedGrids() {
        List<Row> rows = new GridShape(text, text.rows(), layout)
                .withoutTitles().stream().filter(row -> !text.isTitle(row)).toList();
        if (rows.size() < 2 || rows.stream().anyMatch(Row::hasWords)) {
            return List.of();
        }
        List<Row> filled = rows.stream().filter(row -> !row.isEmpty()).toList();
        if (!filled.isEmpty() && SquareLines.fit(filled)) {
            return SquareLines.read(filled);
        }
        int order = rows.get(0).width();
        int blocks = blocks(text::isTitle).size();
        if (order < LEAST_STACKED_ORDER
                || rows.size() == order
                || rows.size() % order != 0
                || (blocks != 1 && blocks != rows.size())
                || rows.stream().anyMatch(row -> row.width() != order || row.isEmpty())) {
            return List.of();
        }
        return IntStream.range(0, rows.size() / order)
                .mapToObj(index -> new Table(rows.subList(index * order, (index + 1) * order)))
                .toList();
    }

    /** Empty unless there are several blocks, and each is a square of several rows. */
    private List<Table> oneInEach(List<List<Row>> blocks) {
        if (blocks.size() < 2 || blocks.get(0).size() < 2) {
            return List.of();
        }
        List<Table> squares = new ArrayList<>();
        for (List<Row> block : blocks) {
            try {
                if (block.size() < 2) {
                    throw block.get(0).mistake(Message.of("format.grid.strayRow"));
                }
                Table square = new GridShape(text, block, layout).square(false);
                if (squares.isEmpty() && !isPerfect(square)) {
                    return List.of();
                }
                squares.add(square);
            } catch (FormatException complaint) {
                complaint.throwIfQuestion();
                laterMistake = squares.isEmpty() ? laterMistake : complaint;
                return List.of();
            }
        }
        return squares;
    }

    private List<List<Row>> blocks(Predicate<Row> isSeparator) {
        List<List<Row>> blocks = new ArrayList<>();
        List<Row> block = new ArrayList<>();
        for (Row row : text.rows()) {
            boolean separator = isSeparator.test(row);
            if (separator || text.afterGaps().contains(row.line())) {
                blocks.add(block);
                block = new ArrayList<>();
            }
            if (!separator) {
                block.add(row);
            }
        }
        blocks.add(block);
        blocks.removeIf(rows -> rows.stream().allMatch(Row::isEmpty));
        return blocks;
    }

    private static boolean isPerfect(Table square) {
        return square.height() > 1
                && (!square.hasWords()
                        || WordGrid.wordsOf(square.cells().toList()).size() == square.height());
    }
}
