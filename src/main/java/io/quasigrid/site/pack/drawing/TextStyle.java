package io.quasigrid.site.pack.drawing;

import com.ibm.icu.text.BreakIterator;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A font at one size. A character that the font lacks comes from a fallback font, or is drawn as U+FFFD. */
public record TextStyle(FontFile font, float size, Ink ink) {
    /** Of a digit or a capital in DejaVu, as a share of the font's size. */
    private static final float CAPITAL_HEIGHT = 0.729f;

    private static final int MISSING = 0xFFFD;
    private static final String ELLIPSIS = "…";

    /** Characters that follow each other in one font. */
    record Run(FontFile font, String text) {}

    public TextStyle in(Ink other) {
        return new TextStyle(font, size, other);
    }

    public float capitalHeight() {
        return CAPITAL_HEIGHT * size;
    }

    /** The distance between two baselines. Headlines are set closer than body text. */
    public float lineHeight() {
        return size * (size > 20 ? 1.22f : 1.5f);
    }

    public float width(String text) {
        return runs(text).stream().mapToInt(run -> run.font().width(run.text())).sum() * size / 1000;
    }

    /** The same style, made smaller if the text would be wider than the limit. */
    public TextStyle shrunkToFit(String text, float limit) {
        return new TextStyle(font, size * Math.min(1, limit / width(text)), ink);
    }

    /** The text's glyphs, from the origin along the baseline. */
    public Shape outline(String text) {
        Path2D all = new Path2D.Float();
        AffineTransform pen = AffineTransform.getScaleInstance(size, size);
        for (Run run : runs(text)) {
            run.text().codePoints().forEach(point -> {
                all.append(run.font().outline(point).getPathIterator(pen), false);
                pen.translate(run.font().width(Character.toString(point)) / 1000.0, 0);
            });
        }
        return all;
    }

    /** Breaks where Unicode allows it, and within a word that is wider than a line. */
    public List<String> wrap(String text, float limit) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String mark = VisualText.directionMark(paragraph);
            String rest = paragraph.strip();
            while (!rest.isEmpty()) {
                int end = fitting(rest, limit);
                end = end < rest.length() ? breakUpTo(rest, end) : end;
                lines.add(mark + rest.substring(0, end).strip());
                rest = rest.substring(end).strip();
            }
        }
        return lines;
    }

    public String shorten(String text, float limit) {
        return text.isEmpty() || width(text) <= limit
                ? text
                : text.substring(0, fitting(text, limit - width(ELLIPSIS))).strip() + ELLIPSIS;
    }

    /** The text as it is drawn, from left to right. */
    List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        FontFile current = font;
        StringBuilder run = new StringBuilder();
        for (int point : VisualText.of(text).codePoints().toArray()) {
            Optional<FontFile> found = font.orFallbackFor(point);
            FontFile next = found.orElse(FontFile.PLAIN);
            if (next != current && !run.isEmpty()) {
                runs.add(new Run(current, run.toString()));
                run.setLength(0);
            }
            current = next;
            run.appendCodePoint(found.isPresent() ? point : MISSING);
        }
        runs.add(new Run(current, run.toString()));
        return runs;
    }

    /** The length of the longest start of the text that fits, which is at least one character. */
    private int fitting(String text, float limit) {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length() && width(text.substring(0, text.offsetByCodePoints(end, 1))) <= limit) {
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
