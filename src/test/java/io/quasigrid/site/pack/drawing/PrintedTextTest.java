package io.quasigrid.site.pack.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PrintedTextTest {
    @Test
    void chineseAndJapaneseArePrinted() throws IOException {
        String text = "每日拉丁方 數獨與龍 ひらがなのパズル Ünï";
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PdfFile.write(
                List.of(new Drawing(600, 80, page -> page.text(text, FontFile.DISPLAY.at(12), 20, 40, Canvas.LEFT))),
                new PdfFile.Details("", "", "", "en", Map.of()),
                file);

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
        assertThat(FontFile.unprintable("数独 كتاب\nCrème\nПривет")).isEmpty();
        assertThat(FontFile.unprintable("ก and ก\nक")).isEqualTo("ก क");
    }
}
