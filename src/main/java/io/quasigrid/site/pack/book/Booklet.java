package io.quasigrid.site.pack.book;

import io.quasigrid.engine.text.Message;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A pack for an office printer: a front page, the puzzles, and then the solutions. */
final class Booklet {
    private static final float MARGIN = 48;
    private static final float FOOTER = 24;
    private static final float HEADING = 20;

    private final PackText text;
    private final List<PrintedPuzzle> puzzles;
    private final BookStyle style;
    private final Box area;
    private final List<Drawing> pages = new ArrayList<>();
    private final Map<Integer, String> bookmarks = new TreeMap<>();

    Booklet(PackText text, List<PrintedPuzzle> puzzles, BookStyle style) {
        this.text = text;
        this.puzzles = puzzles;
        this.style = style;
        area = new Box(MARGIN, MARGIN, style.paper().width - 2 * MARGIN, style.paper().height - 2 * MARGIN - FOOTER);
    }

    Publication layOut() {
        List<PuzzleTable> tables = PuzzleTable.paginate(style, puzzles, false, area);
        add(new BookletFront(text, puzzles, style, style.solutions() ? tables.size() + 2 : 0)::draw);
        addPart(tables);
        if (style.solutions()) {
            addPart(solutionTables());
        }
        Set<Integer> typical = new TreeSet<>(bookmarks.keySet());
        typical.add(0);
        return new Publication(pages, bookmarks, typical);
    }

    /** Every page has as many solutions as keeps the largest grid legible. */
    private List<PuzzleTable> solutionTables() {
        if (style.largePrint() || style.paper().isTrimSize()) {
            return PuzzleTable.paginate(style, puzzles, true, area.below(MARGIN + HEADING));
        }
        int largest = puzzles.stream().mapToInt(PrintedPuzzle::order).max().orElseThrow();
        int columns = largest <= 12 ? 3 : largest <= 18 ? 2 : 1;
        return IntStream.iterate(0, first -> first < puzzles.size(), first -> first + columns * (columns + 1))
                .mapToObj(first ->
                        PuzzleTable.of(style, puzzles.subList(first, puzzles.size()), true, columns, columns + 1))
                .toList();
    }

    private void addPart(List<PuzzleTable> tables) {
        boolean solved = tables.get(0).solved();
        String name = style.text(Message.of("book.part").with("part", solved ? "solutions" : "puzzles"));
        bookmarks.put(pages.size(), name);
        for (PuzzleTable table : tables) {
            int number = pages.size() + 1;
            add(canvas -> {
                if (solved) {
                    canvas.text(name, FontFile.DISPLAY.at(16), area.centre(), MARGIN + 8, Canvas.CENTRE);
                }
                table.draw(canvas, solved ? area.below(MARGIN + HEADING) : area);
                drawFooter(canvas, number, new Blurbs(table.puzzles(), style).range(solved));
            });
        }
    }

    private void drawFooter(Canvas canvas, int number, String range) {
        float baseline = style.paper().height - MARGIN + 10;
        TextStyle small = style.type(FontFile.PLAIN, 8.5f).in(Ink.MUTED);
        float rule = baseline - small.size() - 5.5f;
        canvas.line(area.left(), rule, area.right(), rule, style.hairline(), Ink.RULE);
        canvas.text(small.shorten(text.title(), area.width() / 2 - 26), small, area.left(), baseline, Canvas.LEFT);
        canvas.text(Integer.toString(number), style.type(FontFile.BOLD, 9), area.centre(), baseline, Canvas.CENTRE);
        canvas.text(range, small, area.right(), baseline, Canvas.RIGHT);
    }

    private void add(Consumer<Canvas> content) {
        pages.add(new Drawing(style.paper().width, style.paper().height, content));
    }
}
