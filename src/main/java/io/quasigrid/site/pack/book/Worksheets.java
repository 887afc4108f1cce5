package io.quasigrid.site.pack.book;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.pack.Pack;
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
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sheet for each pupil, with the rules and a line for their name, and then the answers to all the sheets. */
final class Worksheets {
    private static final float MARGIN = 44;

    private final PackText text;
    private final List<PrintedPuzzle> puzzles;
    private final BookStyle style;
    private final Box area;
    private final TextStyle body;
    private final TextStyle title;
    private final List<String> rules;
    private final List<Drawing> pages = new ArrayList<>();

    Worksheets(PackText text, List<PrintedPuzzle> puzzles, BookStyle style) {
        this.text = text;
        this.puzzles = puzzles;
        this.style = style;
        body = style.type(FontFile.PLAIN, 10);
        title = style.titleType(text.title(), 18);
        area = new Box(
                MARGIN,
                MARGIN,
                style.paper().width - 2 * MARGIN,
                style.paper().height - 2 * MARGIN - body.lineHeight());
        Blurbs blurbs = new Blurbs(puzzles, style);
        List<Message> sentences = Stream.concat(blurbs.rules().stream(), blurbs.remarks().stream())
                .map(Message::verbatim)
                .toList();
        rules = body.wrap(style.language().paragraph(sentences), area.width());
    }

    Publication layOut() {
        if ((long) style.pupils() * puzzles.size() > Pack.MAX_PUZZLES) {
            throw Problem.badRequest(Message.of("book.worksheet.tooMany").with("most", Pack.MAX_PUZZLES));
        }
        Box forPuzzles = area.below(rulesTop() + (rules.size() + 0.5f) * body.lineHeight());
        if (forPuzzles.height() < area.height() / 3) {
            throw Problem.badRequest(Message.of("book.worksheet.noRoom"));
        }
        List<List<PrintedPuzzle>> arrangements = puzzles.stream()
                .map(puzzle -> Arrangements.of(puzzle, style.pupils()))
                .toList();
        List<PrintedPuzzle> answers = new ArrayList<>();
        Set<Integer> typical = new TreeSet<>();
        for (int pupil = 1; pupil <= style.pupils(); pupil++) {
            int sheet = pupil;
            List<PrintedPuzzle> own =
                    arrangements.stream().map(all -> all.get(sheet - 1)).toList();
            String name = style.pupils() == 1
                    ? ""
                    : style.text(Message.of("book.worksheet.sheet").with("number", sheet));
            if (pupil <= 2) {
                typical.add(pages.size());
            }
            for (PuzzleTable table : PuzzleTable.paginate(style, own, false, forPuzzles)) {
                add(text.title(), name, canvas -> {
                    drawNameAndRules(canvas);
                    table.draw(canvas, forPuzzles);
                });
            }
            own.forEach(
                    puzzle -> answers.add(name.isEmpty() ? puzzle : puzzle.numbered(name + " · " + puzzle.number())));
        }
        if (style.solutions()) {
            typical.add(pages.size());
            Box forAnswers = area.below(area.top() + 2 * title.size());
            for (PuzzleTable table : PuzzleTable.paginate(style, answers, true, forAnswers)) {
                add(
                        text.title(),
                        style.text(Message.of("book.worksheet.answers")),
                        canvas -> table.draw(canvas, forAnswers));
            }
        }
        return new Publication(pages, Map.of(), typical);
    }

    private float nameBaseline() {
        return area.top() + title.size() + 3 * body.size();
    }

    private float rulesTop() {
        return nameBaseline() + body.size();
    }

    private void drawNameAndRules(Canvas canvas) {
        float split = area.left() + area.width() * 0.62f;
        drawBlank(canvas, Message.of("book.worksheet.name"), area.left(), split - 16);
        drawBlank(canvas, Message.of("book.worksheet.date"), split, area.right());
        for (int line = 0; line < rules.size(); line++) {
            canvas.text(
                    rules.get(line), body, area.left(), rulesTop() + (line + 0.8f) * body.lineHeight(), Canvas.LEFT);
        }
    }

    private void drawBlank(Canvas canvas, Message label, float left, float right) {
        String words = style.text(label);
        canvas.text(words, body, left, nameBaseline(), Canvas.LEFT);
        canvas.line(
                left + body.width(words) + 6,
                nameBaseline() + 2,
                right,
                nameBaseline() + 2,
                style.hairline(),
                Ink.MUTED);
    }

    /** Every page has the heading at its top left, the corner's words at its top right, and the credits at its foot. */
    private void add(String heading, String corner, Consumer<Canvas> content) {
        BookStyle.Credits credits = style.credits();
        String foot = Stream.of(
                        credits.author(),
                        credits.imprint(),
                        credits.copyright().replace('\n', ' '),
                        credits.namesSite() ? "Quasigrid" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
        pages.add(new Drawing(style.paper().width, style.paper().height, canvas -> {
            TextStyle bold = style.type(FontFile.BOLD, 11);
            TextStyle small = style.type(FontFile.PLAIN, 8).in(Ink.MUTED);
            float baseline = area.top() + title.capitalHeight();
            canvas.text(
                    title.shorten(heading, area.width() - bold.width(corner) - 12),
                    title,
                    area.left(),
                    baseline,
                    Canvas.LEFT);
            canvas.text(corner, bold, area.right(), baseline, Canvas.RIGHT);
            content.accept(canvas);
            canvas.text(
                    small.shorten(foot, area.width()),
                    small,
                    area.centre(),
                    style.paper().height - MARGIN + 8,
                    Canvas.CENTRE);
        }));
    }
}
