package io.quasigrid.site.pack.book;

import io.quarkus.qute.TemplateExtension;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A pack as a PDF: cover, puzzles, then solutions. Finished pages go to a temporary file, so memory stays small. */
public final class Book {
    private static final float MARGIN = 48;
    private static final float FOOTER = 24;
    private static final float GUTTER = 26;

    private final PDDocument document;
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final BookFonts fonts;
    private final Paper paper;
    private final Language language;
    private final String runningTitle;

    private Book(PDDocument document, BookStyle style, String title) throws IOException {
        this.document = document;
        paper = style.paper();
        language = style.language();
        fonts = new BookFonts(document);
        runningTitle = fonts.plain().shorten(title, 8.5f, paper.width / 2 - MARGIN - GUTTER);
    }

    /** The characters of a title and a description that no font has, each once. In a template: {@code {book:unprintable(a, b)}}. */
    @TemplateExtension(namespace = "book")
    static String unprintable(String title, String description) {
        return (title + "\n" + description)
                .lines()
                .flatMapToInt(line -> VisualText.of(line).codePoints())
                .filter(point -> FontFile.PLAIN.orFallbackFor(point).isEmpty())
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
    }

    /** There must be at least one puzzle. */
    public static void write(PackText text, List<PackPuzzle> puzzles, BookStyle style, OutputStream out)
            throws IOException {
        try (PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            document.getDocumentInformation().setTitle(text.title());
            document.getDocumentInformation().setCreator("Quasigrid");
            document.getDocumentCatalog().setLanguage(style.language().tag());
            new Book(document, style, text.title()).compose(text, puzzles, style);
            // Pages are compressed already. Packing their dictionaries too would hold them all in memory twice.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private void compose(PackText text, List<PackPuzzle> puzzles, BookStyle style) throws IOException {
        int puzzlePages = (puzzles.size() + style.perPage() - 1) / style.perPage();
        try (PdfPage sheet = new PdfPage(document, paper)) {
            new Cover(sheet, fonts, paper, language).draw(text, puzzles, style.solutions() ? puzzlePages + 2 : 0);
        }
        int columns = style.perPage() <= 2 ? 1 : 2;
        part(puzzles, new Layout(columns, style.perPage() / columns, false));
        if (style.solutions()) {
            part(puzzles, solutionLayout(puzzles));
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }

    /** As many solutions on a page as keeps the largest grid legible. */
    private static Layout solutionLayout(List<PackPuzzle> puzzles) {
        int largest = puzzles.stream().mapToInt(PackPuzzle::order).max().orElseThrow();
        return largest <= 12 ? new Layout(3, 4, true) : largest <= 18 ? new Layout(2, 3, true) : new Layout(1, 2, true);
    }

    private void part(List<PackPuzzle> puzzles, Layout layout) throws IOException {
        int perPage = layout.columns() * layout.rows();
        for (int first = 0; first < puzzles.size(); first += perPage) {
            try (PdfPage sheet = new PdfPage(document, paper)) {
                if (first == 0) {
                    PDOutlineItem bookmark = new PDOutlineItem();
                    bookmark.setTitle(language.text(layout.name()));
                    bookmark.setDestination(sheet.page());
                    outline.addLast(bookmark);
                }
                page(sheet, puzzles.subList(first, Math.min(puzzles.size(), first + perPage)), layout);
            }
        }
    }

    private void page(PdfPage sheet, List<PackPuzzle> puzzles, Layout layout) throws IOException {
        float top = MARGIN;
        if (layout.solved()) {
            sheet.text(
                    language.text(layout.name()),
                    fonts.display(),
                    16,
                    PdfPage.INK,
                    paper.width / 2,
                    top + 8,
                    PdfPage.CENTRE);
            top += 20;
        }
        float caption = layout.solved() ? 13 : 20;
        float gutter = layout.solved() ? GUTTER / 2 : GUTTER;
        float slotWidth = (paper.width - 2 * MARGIN + gutter) / layout.columns();
        float slotHeight = (paper.height - top - MARGIN - FOOTER + gutter) / layout.rows();
        float side = Math.min(slotWidth, slotHeight - caption) - gutter;
        for (int index = 0; index < puzzles.size(); index++) {
            int row = index / layout.columns();
            float x = MARGIN + (index % layout.columns()) * slotWidth + (slotWidth - gutter - side) / 2;
            float y = top + row * slotHeight + (slotHeight - gutter - side + caption) / 2;
            if (layout.solved()) {
                solution(sheet, puzzles.get(index), x, y, side);
            } else {
                puzzle(sheet, puzzles.get(index), x, y, side);
            }
        }
        footer(sheet, puzzles, layout);
    }

    private void puzzle(PdfPage sheet, PackPuzzle puzzle, float x, float y, float side) throws IOException {
        sheet.text(Integer.toString(puzzle.position()), fonts.display(), 14, PdfPage.INK, x, y - 7, PdfPage.LEFT);
        sheet.text(
                language.text(puzzle.level().name()), fonts.plain(), 9, PdfPage.MUTED, x + side, y - 7, PdfPage.RIGHT);
        sheet.grid(puzzle.givens(), x, y, side);
        sheet.symbols(puzzle.givens(), fonts.plain(), x, y, side);
    }

    private void solution(PdfPage sheet, PackPuzzle puzzle, float x, float y, float side) throws IOException {
        sheet.text(Integer.toString(puzzle.position()), fonts.display(), 9, PdfPage.INK, x, y - 4.5f, PdfPage.LEFT);
        if (puzzle.kind() == Kind.OPEN) {
            sheet.text(
                    language.text(Message.of("book.otherSolutions")),
                    fonts.plain(),
                    7,
                    PdfPage.MUTED,
                    x + side,
                    y - 4.5f,
                    PdfPage.RIGHT);
        }
        sheet.grid(puzzle.givens(), x, y, side);
        sheet.symbols(puzzle.solution(), fonts.plain(), x, y, side);
    }

    private void footer(PdfPage sheet, List<PackPuzzle> puzzles, Layout layout) throws IOException {
        float baseline = paper.height - MARGIN + 10;
        String first = Integer.toString(puzzles.get(0).position());
        String last = Integer.toString(puzzles.get(puzzles.size() - 1).position());
        String range = language.text(
                first.equals(last)
                        ? Message.of("book.footer.one")
                                .with("part", layout.part())
                                .with("number", first)
                        : Message.of("book.footer.range")
                                .with("part", layout.part())
                                .with("first", first)
                                .with("last", last));
        sheet.rule(MARGIN, paper.width - MARGIN, baseline - 14);
        sheet.text(runningTitle, fonts.plain(), 8.5f, PdfPage.MUTED, MARGIN, baseline, PdfPage.LEFT);
        sheet.text(
                Integer.toString(document.getNumberOfPages()),
                fonts.bold(),
                9,
                PdfPage.INK,
                paper.width / 2,
                baseline,
                PdfPage.CENTRE);
        sheet.text(range, fonts.plain(), 8.5f, PdfPage.MUTED, paper.width - MARGIN, baseline, PdfPage.RIGHT);
    }

    private record Layout(int columns, int rows, boolean solved) {
        String part() {
            return solved ? "solutions" : "puzzles";
        }

        Message name() {
            return Message.of("book.part").with("part", part());
        }
    }
}
