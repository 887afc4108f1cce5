package io.quasigrid.site.pack.book;

import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.List;

/** Draws centred paragraphs down a page whose layout is fixed, such as a title page. */
final class CentredText {
    private final Canvas canvas;
    private final Box area;
    private float y;

    CentredText(Canvas canvas, Box area) {
        this.canvas = canvas;
        this.area = area;
        y = area.top();
    }

    /** The baseline of the last line, or the place to which it has moved since. */
    float y() {
        return y;
    }

    void skip(float distance) {
        y += distance;
    }

    /** A text that needs more lines than that, or than the area has left, is cut short with an ellipsis. */
    void paragraph(String text, TextStyle style, int mostLines) {
        List<String> lines = style.wrap(text, area.width());
        int shown = Math.min(Math.min(lines.size(), mostLines), (int) ((area.bottom() - y) / style.lineHeight()));
        for (int index = 0; index < shown; index++) {
            y += style.lineHeight();
            boolean cut = index == shown - 1 && lines.size() > shown;
            canvas.text(lines.get(index) + (cut ? "…" : ""), style, area.centre(), y, Canvas.CENTRE);
        }
    }
}
