package io.quasigrid.site.pack.book;

import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The pages of a bound book, filled from top to bottom. Margins are mirrored: the gutter is on the left of an odd page
 * and on the right of an even one.
 */
final class BoundPages {
    private static final float INCH = 72;

    /** Kindle Direct Publishing asks for a gutter of 3/8 inch, and 1/8 inch more above each of these page counts. */
    private static final int[] GUTTER_STEPS = {150, 300, 500, 700};

    /** Beyond the printer's least gutter, a person needs room to write near the spine. */
    private static final float ROOM_TO_WRITE = INCH * 3 / 8;

    private final BookStyle style;
    private final float gutter;
    private final float margin;
    private final List<List<Consumer<Canvas>>> pages = new ArrayList<>();
    private String runningFoot = "";
    private float y;

    BoundPages(BookStyle style, int expectedPages) {
        this.style = style;
        long steps =
                IntStream.of(GUTTER_STEPS).filter(step -> expectedPages > step).count();
        gutter = INCH * (3 + steps) / 8 + ROOM_TO_WRITE;
        margin = style.paper().width > 7 * INCH ? INCH * 2 / 3 : INCH / 2;
    }

    /** The number of the page that is being filled, counted from 1. */
    int number() {
        return pages.size();
    }

    /** The space within the present page's margins. */
    Box area() {
        float top = margin + 8;
        return new Box(
                number() % 2 == 1 ? gutter : margin,
                top,
                style.paper().width - gutter - margin,
                style.paper().height - top - margin - footType().size() - 18);
    }

    /** What is still free on the present page. */
    Box rest() {
        return area().below(y);
    }

    /** Starts a page with no number, such as a title page or a blank one. */
    void startBare() {
        pages.add(new ArrayList<>());
        y = area().top();
    }

    /** Adds a blank page if the next one would be on the left. */
    void fillToEven() {
        if (number() % 2 == 1) {
            startBare();
        }
    }

    /** Starts a page with its number at the outer corner, and these words at the inner. */
    void start(String foot) {
        startBare();
        runningFoot = foot;
        Box area = area();
        boolean odd = number() % 2 == 1;
        String number = Integer.toString(number());
        float baseline = style.paper().height - margin - footType().size() / 4;
        draw(canvas -> {
            canvas.text(
                    number,
                    style.type(FontFile.BOLD, 9),
                    odd ? area.right() : area.left(),
                    baseline,
                    odd ? Canvas.RIGHT : Canvas.LEFT);
            canvas.text(
                    footType().shorten(foot, area.width() - 60),
                    footType(),
                    odd ? area.left() : area.right(),
                    baseline,
                    odd ? Canvas.LEFT : Canvas.RIGHT);
        });
    }

    void draw(Consumer<Canvas> content) {
        pages.get(pages.size() - 1).add(content);
    }

    void skip(float distance) {
        y += distance;
    }

    /** Turns the page unless so much room is left on it, or nothing is on it yet. */
    void keepTogether(float height) {
        if (height > rest().height() && y > area().top()) {
            start(runningFoot);
        }
    }

    /** Takes the next strip of the page for something that cannot be split. */
    void block(float height, BiConsumer<Canvas, Box> content) {
        keepTogether(height);
        Box strip = new Box(area().left(), y, area().width(), height);
        draw(canvas -> content.accept(canvas, strip));
        y += height;
    }

    void paragraph(String text, TextStyle type) {
        List<String> lines = type.wrap(text, area().width());
        keepTogether(Math.min(2, lines.size()) * type.lineHeight());
        for (String line : lines) {
            block(
                    type.lineHeight(),
                    (canvas, strip) -> canvas.text(line, type, strip.left(), strip.top() + type.size(), Canvas.LEFT));
        }
        skip(lines.isEmpty() ? 0 : type.size() / 2);
    }

    float heightOf(String text, TextStyle type) {
        return type.wrap(text, area().width()).size() * type.lineHeight() + type.size() / 2;
    }

    List<Drawing> drawings() {
        return pages.stream()
                .map(parts -> new Drawing(
                        style.paper().width,
                        style.paper().height,
                        canvas -> parts.forEach(part -> part.accept(canvas))))
                .toList();
    }

    private TextStyle footType() {
        return style.type(FontFile.PLAIN, 8.5f).in(Ink.MUTED);
    }
}
