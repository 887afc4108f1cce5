package io.quasigrid.site.pack.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Writes pages as a PDF. Finished pages go to a temporary file, so memory stays small. */
public final class PdfFile {
    private final PDDocument document;

    /** Each font is embedded when it is first used, with only the glyphs that the file needs. */
    private final Map<FontFile, PDType0Font> fonts = new EnumMap<>(FontFile.class);

    /**
     * What a PDF says about itself.
     *
     * @param author empty if there is none
     * @param creator empty if there is none
     * @param bookmarks by the index of their page
     */
    public record Details(
            String title, String author, String creator, String languageTag, Map<Integer, String> bookmarks) {}

    private PdfFile(PDDocument document) {
        this.document = document;
    }

    public static void write(List<Drawing> pages, Details details, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            document.getDocumentInformation().setTitle(details.title());
            document.getDocumentInformation().setAuthor(details.author().isEmpty() ? null : details.author());
            document.getDocumentInformation().setCreator(details.creator().isEmpty() ? null : details.creator());
            document.getDocumentCatalog().setLanguage(details.languageTag());
            new PdfFile(document).add(pages, details.bookmarks());
            // Pages are compressed already. Packing their dictionaries too would hold them all in memory twice.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private void add(List<Drawing> pages, Map<Integer, String> bookmarks) throws IOException {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (int index = 0; index < pages.size(); index++) {
            Drawing drawing = pages.get(index);
            PDPage page = new PDPage(new PDRectangle(drawing.width(), drawing.height()));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                drawing.content().accept(new PdfCanvas(content, drawing.height(), this::embed));
            }
            if (bookmarks.containsKey(index)) {
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(bookmarks.get(index));
                bookmark.setDestination(page);
                outline.addLast(bookmark);
            }
        }
        if (outline.hasChildren()) {
            document.getDocumentCatalog().setDocumentOutline(outline);
        }
    }

    private PDType0Font embed(FontFile file) {
        return fonts.computeIfAbsent(
                file,
                key -> Uncheck.get(() -> {
                    TrueTypeFont source = file.open();
                    document.registerTrueTypeFontForClosing(source);
                    return PDType0Font.load(document, source, true);
                }));
    }
}
