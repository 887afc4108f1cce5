package io.quasigrid.site.pack.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class BookTextTest {
    @Test
    void chineseAndJapaneseArePrinted() throws IOException {
        String text = "每日拉丁方 數獨與龍 ひらがなのパズル Ünï";
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            try (PdfPage page = new PdfPage(document, Paper.A4)) {
                page.text(text, new BookFonts(document).display(), 12, PdfPage.INK, 20, 40, PdfPage.LEFT);
            }
            document.save(file);
        }

        assertThat(file.size()).as("only the glyphs in use are embedded").isLessThan(100_000);
        try (PDDocument document = Loader.loadPDF(file.toByteArray())) {
            assertThat(new PDFTextStripper().getText(document).strip()).isEqualTo(text);
        }
    }

    @Test
    void arabicLettersAreJoinedAndBracketsFaceTheRightWay() {
        // Kaf initial, teh medial, alef final and beh isolated, drawn from the right.
        assertThat(VisualText.of("كتاب (12)")).isEqualTo("(12) \uFE8F\uFE8E\uFE98\uFEDB");
        assertThat(VisualText.of("אב [גד]")).isEqualTo("[דג] בא");
    }

    @Test
    void aWrappedLineKeepsItsParagraphsDirection() {
        assertThat(VisualText.of(VisualText.directionMark("אב abc") + "abc אב")).isEqualTo("בא abc");
    }

    @Test
    void theCharactersThatNoFontHasAreNamed() {
        assertThat(Book.unprintable("数独 كتاب", "Crème\nПривет")).isEmpty();
        assertThat(Book.unprintable("ก and ก", "क")).isEqualTo("ก क");
    }
}
