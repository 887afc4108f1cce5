package io.quasigrid.site.pack.book;

import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The inside of a book for print on demand: front matter, rules, lessons, the puzzles in parts, and solutions. */
final class BoundBook {
    private final PackText text;
    private final List<PrintedPuzzle> puzzles;
    private final BookStyle style;
    private final BoundPages pages;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Integer> typical = new TreeSet<>(List.of(0, 1, 2));

    /** A line of the contents. {@code lesson} is the slug of a lesson's technique, and empty for a chapter. */
    private record Entry(String title, int page, String lesson) {}

    private BoundBook(PackText text, List<PrintedPuzzle> puzzles, BookStyle style, int expectedPages) {
        this.text = text;
        this.puzzles = puzzles;
        this.style = style;
        pages = new BoundPages(style, expectedPages);
    }

    /**
     * The contents and the gutter depend on the pages, and the pages on both. So the book is laid out again until
     * nothing moves. The expected page count never falls, which keeps the gutter from going back and forth.
     */
    static Publication layOut(PackText text, List<PrintedPuzzle> puzzles, BookStyle style) {
        List<Entry> contents = List.of();
        for (int expectedPages = 0; ; ) {
            BoundBook book = new BoundBook(text, puzzles, style, expectedPages);
            book.fill(contents);
            if (book.entries.equals(contents) && book.pages.number() <= expectedPages) {
                // Printers ask for files without bookmarks.
                return new Publication(book.pages.drawings(), Map.of(), book.typical);
            }
            contents = book.entries;
            expectedPages = Math.max(expectedPages, book.pages.number());
        }
    }

    private void fill(List<Entry> contents) {
        addTitlePage();
        addCopyrightPage();
        addContents(contents);
        LessonPages lessons = new LessonPages(pages, style);
        startChapter(Message.of("book.howToPlay"));
        lessons.addRules(new Blurbs(puzzles, style));
        List<Example> needed = Example.forTechniquesOf(puzzles);
        if (!needed.isEmpty()) {
            startChapter(Message.of("book.techniques"));
            lessons.addLegend();
            for (Example example : needed) {
                NamedTechnique technique = example.technique();
                entries.add(
                        new Entry(style.text(technique.titleMessage()), lessons.addLesson(example), technique.slug()));
            }
        }
        List<BookPart> parts = BookPart.of(puzzles);
        for (int index = 0; index < parts.size(); index++) {
            addPart(parts.get(index), index);
        }
        if (style.solutions()) {
            addSolutions();
        }
        pages.fillToEven();
    }

    private void addTitlePage() {
        pages.startBare();
        Box area = pages.area();
        Blurbs blurbs = new Blurbs(puzzles, style);
        pages.draw(canvas -> {
            TextStyle small = style.type(FontFile.PLAIN, 10).in(Ink.MUTED);
            float footTop = area.bottom() - 2 * small.lineHeight();
            CentredText head = new CentredText(canvas, area.below(area.top() + area.height() / 12));
            head.paragraph(
                    text.title(), style.titleType(text.title(), text.title().length() <= 40 ? 30 : 21), 7);
            head.skip(12);
            head.paragraph(blurbs.count(), style.type(FontFile.PLAIN, 12).in(Ink.MUTED), 2);
            head.skip(16);
            head.paragraph(style.credits().author(), style.type(FontFile.BOLD, 13), 3);
            Figure figure = blurbs.showpiece().figure(style.symbols(), false);
            float side = Math.min(area.width() * 0.62f, footTop - head.y() - 48);
            if (side / figure.order() * GridDrawing.symbolSize(figure.order()) >= style.smallestType()) {
                new GridDrawing(canvas, figure, area.centre() - side / 2, (head.y() + footTop - side) / 2, side, true)
                        .draw();
            }
            new CentredText(canvas, area.below(footTop - 1))
                    .paragraph(style.credits().imprint(), small, 2);
        });
    }

    private void addCopyrightPage() {
        pages.startBare();
        BookStyle.Credits credits = style.credits();
        TextStyle type = style.type(FontFile.PLAIN, 8.5f);
        List<String> paragraphs = List.of(
                text.title(),
                credits.copyright(),
                credits.imprint(),
                credits.namesSite() ? style.text(Message.of("book.madeWith")) : "");
        double height = paragraphs.stream()
                .mapToDouble(paragraph -> pages.heightOf(paragraph, type))
                .sum();
        pages.skip((float) Math.max(0, pages.rest().height() - height));
        paragraphs.forEach(paragraph -> pages.paragraph(paragraph, type));
    }

    private void addContents(List<Entry> contents) {
        pages.start(text.title());
        pages.paragraph(style.text(Message.of("book.contents")), chapterType());
        contents.forEach(entry -> addEntry(entry, !entry.lesson().isEmpty()));
    }

    private void addEntry(Entry entry, boolean indented) {
        TextStyle type = style.type(FontFile.PLAIN, indented ? 9.5f : 11);
        float indent = indented ? 16 : 0;
        String page = Integer.toString(entry.page());
        pages.skip(indented ? 0 : 3);
        pages.block(type.lineHeight(), (canvas, strip) -> {
            float baseline = strip.top() + type.size();
            String title = type.shorten(entry.title(), strip.width() - indent - type.width(page) - 12);
            float free = strip.width() - indent - type.width(title) - type.width("0000");
            canvas.text(title, type, strip.left() + indent, baseline, Canvas.LEFT);
            canvas.text(
                    " .".repeat(Math.max(0, (int) (free / type.width(" .")))),
                    type.in(Ink.MUTED),
                    strip.right() - type.width("0000"),
                    baseline,
                    Canvas.RIGHT);
            canvas.text(page, type, strip.right(), baseline, Canvas.RIGHT);
        });
    }

    private void startChapter(Message name) {
        pages.start(text.title());
        entries.add(new Entry(style.text(name), pages.number(), ""));
        typical.add(pages.number() - 1);
        pages.paragraph(style.text(name), chapterType());
    }

    /** The part's own page is on the right, and lists the lessons that its puzzles need. */
    private void addPart(BookPart part, int index) {
        pages.fillToEven();
        pages.startBare();
        String name = style.text(part.name());
        entries.add(new Entry(name, pages.number(), ""));
        if (index == 0) {
            typical.addAll(List.of(pages.number() - 1, pages.number()));
        }
        TextStyle muted = style.type(FontFile.PLAIN, 11).in(Ink.MUTED);
        pages.skip(pages.area().height() / 5);
        pages.paragraph(style.text(Message.of("book.part.number").with("number", index + 1)), muted);
        pages.paragraph(name, style.type(FontFile.DISPLAY, 28));
        pages.paragraph(new Blurbs(part.puzzles(), style).range(false), muted);

        Set<String> slugs = part.puzzles().stream()
                .flatMap(puzzle -> puzzle.techniques().stream())
                .collect(Collectors.toSet());
        List<Entry> lessons =
                entries.stream().filter(entry -> slugs.contains(entry.lesson())).toList();
        if (!lessons.isEmpty()) {
            pages.skip(24);
            pages.paragraph(style.text(Message.of("book.part.needs")), style.type(FontFile.BOLD, 10));
            lessons.forEach(lesson -> addEntry(lesson, true));
        }
        for (PuzzleTable table : PuzzleTable.paginate(style, part.puzzles(), false, pages.area())) {
            pages.start(name);
            pages.block(pages.area().height(), table::draw);
        }
    }

    private void addSolutions() {
        Message name = Message.of("book.part").with("part", "solutions");
        startChapter(name);
        // The first page has less room, under its heading. Tables that suit it suit the others too.
        List<PuzzleTable> tables = PuzzleTable.paginate(style, puzzles, true, pages.rest());
        pages.block(pages.rest().height(), tables.get(0)::draw);
        for (PuzzleTable table : tables.subList(1, tables.size())) {
            pages.start(new Blurbs(table.puzzles(), style).range(true));
            pages.block(pages.area().height(), table::draw);
        }
    }

    private TextStyle chapterType() {
        return style.type(FontFile.DISPLAY, 22);
    }
}
