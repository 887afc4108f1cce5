package io.quasigrid.site.pack.book;

import com.ibm.icu.text.BreakIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A font embedded in one PDF. A character that it lacks comes from a fallback font, or is drawn as U+FFFD. */
final class EmbeddedFont {
    private static final int MISSING = 0xFFFD;
    private static final String ELLIPSIS = "…";

    private final FontFile file;
    private final Function<FontFile, PDType0Font> embedder;

    /** Characters that follow each other in one font. */
    record Run(PDType0Font font, String text) {}

    EmbeddedFont(FontFile file, Function<FontFile, PDType0Font> embedder) {
        this.file = file;
        this.embedder = embedder;
    }

    PDType0Font pdFont() {
        return embedder.apply(file);
    }

    /** Whether it needs no fallback for the text. */
    boolean covers(String text) {
        return VisualText.of(text).codePoints().allMatch(file::has);
    }

    float width(String text, float size) throws IOException {
        float width = 0;
        for (Run run : runs(text)) {
            width += run.font().getStringWidth(run.text());
        }
        return width * size / 1000;
    }

    /** The text as it is drawn, from left to right. */
    List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        FontFile current = file;
        StringBuilder run = new StringBuilder();
        for (int point : VisualText.of(text).codePoints().toArray()) {
            Optional<FontFile> found = file.orFallbackFor(point);
            FontFile next = found.orElse(FontFile.PLAIN);
            if (next != current && !run.isEmpty()) {
                runs.add(new Run(embedder.apply(current), run.toString()));
                run.setLength(0);
            }
            current = next;
            run.appendCodePoint(found.isPresent() ? point : MISSING);
        }
        runs.add(new Run(embedder.apply(current), run.toString()));
        return runs;
    }

    /** Breaks where Unicode allows it, and within a word that is wider than a line. */
    List<String> wrap(String text, float size, float limit) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String mark = VisualText.directionMark(paragraph);
            String rest = paragraph.strip();
            while (!rest.isEmpty()) {
                int end = fitting(rest, size, limit);
                end = end < rest.length() ? breakUpTo(rest, end) : end;
                lines.add(mark + rest.substring(0, end).strip());
                rest = rest.substring(end).strip();
            }
        }
        return lines;
    }

    String shorten(String text, float size, float limit) throws IOException {
        return width(text, size) <= limit
                ? text
                : text.substring(0, fitting(text, size, limit - width(ELLIPSIS, size)))
                                .strip()
                        + ELLIPSIS;
    }

    /** The length of the longest start of the text that fits, which is at least one character. */
    private int fitting(String text, float size, float limit) throws IOException {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length() && width(text.substring(0, text.offsetByCodePoints(end, 1)), size) <= limit) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static int breakUpTo(String text, int end) {
        if (text.charAt(end) == ' ') {
            return end;
        }
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        int last = breaks.preceding(text.offsetByCodePoints(end, 1));
        return last > 0 ? last : end;
    }
}
