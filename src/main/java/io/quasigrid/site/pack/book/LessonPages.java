package io.quasigrid.site.pack.book;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.hint.LessonPosition;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.Symbols;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a book's rules, worked examples and lessons. The words are those of the site's own hints and lessons. */
record LessonPages(BoundPages pages, BookStyle style) {
    private static final int WORKED_STEPS = 2;
    private static final Pattern MARKED_SYMBOL = Pattern.compile("\\{(\\d+)}");

    void addRules(Blurbs blurbs) {
        List<Game> games = blurbs.games();
        if (games.size() == 1) {
            pages.paragraph(blurbs.rulesOf(games.get(0)), body());
        }
        pages.paragraph(
                style.language()
                        .paragraph(
                                blurbs.remarks().stream().map(Message::verbatim).toList()),
                body());
        for (Game game : games) {
            pages.skip(body().size());
            pages.keepTogether(pages.area().height() * 0.7f);
            pages.paragraph(style.text(games.size() == 1 ? Message.of("book.example") : game.title()), heading());
            if (games.size() > 1) {
                pages.paragraph(blurbs.rulesOf(game), body());
            }
            addWorkedExample(game);
        }
    }

    void addLegend() {
        pages.paragraph(style.text(Message.of("book.techniques.legend")), body());
    }

    /** Returns the page on which the lesson begins. */
    int addLesson(Example example) {
        NamedTechnique technique = example.technique();
        LessonPosition position = example.position();
        String summary = style.text(technique.summaryMessage());
        Diagram diagram = position == null ? null : diagram(position.board(), example.frames());
        float side = diagram == null ? 0 : diagram.sideWithin(pages.area().width());
        pages.skip(body().size());
        String explanation =
                diagram == null ? "" : words(example.frames(), diagram.figure().symbols());
        pages.keepTogether(heading().lineHeight() * 2
                + pages.heightOf(summary, body())
                + side
                + pages.heightOf(explanation, body())
                + 8 * body().lineHeight());
        int page = pages.number();
        pages.paragraph(style.text(technique.titleMessage()), heading());
        pages.paragraph(summary, body());
        if (diagram != null) {
            pages.block(
                    side + diagram.border() + 14,
                    (canvas, strip) -> diagram.draw(
                            canvas,
                            Math.max(strip.left() + diagram.border(), strip.centre() - side / 2),
                            strip.top() + diagram.border(),
                            side));
            if (position != null && !position.crossedOut().isEmpty()) {
                pages.paragraph(style.text(Message.of("stepper.crossedOut")), body().in(Ink.MUTED));
            }
            pages.paragraph(explanation, body());
        }
        addAdvice(Message.of("learn.lesson.reason"), Message.of("lesson." + technique.slug() + ".reason"));
        addAdvice(Message.of("learn.lesson.spotting"), Message.of("lesson." + technique.slug() + ".spotting"));
        return page;
    }

    /** The first steps of the game's smallest easy puzzle, at least up to its first symbol, and then its solution. */
    private void addWorkedExample(Game game) {
        GeneratedPuzzle made = GameGenerator.generate(
                new GameSpec(game, game.orders(Difficulty.EASY).get(0), Difficulty.EASY), 1);
        CluedPuzzle board = made.puzzle();
        int shown = 0;
        for (Deduction step : StepSolver.of(made.puzzle()).solve()) {
            if (shown++ >= WORKED_STEPS && !board.equals(made.puzzle())) {
                break;
            }
            List<Frame> frames = step.explain(board.givens());
            Diagram diagram = diagram(board, frames);
            addStep(diagram, words(frames, diagram.figure().symbols()));
            Candidate move = step.placed().orElse(null);
            board = move == null
                    ? board
                    : board.withGivens(board.givens().with(move.cell(board.order()), move.symbol()));
        }
        addStep(diagram(board.withGivens(made.solution()), List.of()), style.text(Message.of("book.example.end")));
    }

    /** The words stand beside the picture, or under it in large print. */
    private void addStep(Diagram diagram, String words) {
        float side = diagram.figure().order() * (style.largePrint() ? 58 : 26);
        float border = diagram.border();
        float indent = border + side + 14;
        List<String> beside =
                style.largePrint() ? List.of() : body().wrap(words, pages.area().width() - indent);
        pages.keepTogether(side + border + 8 + (style.largePrint() ? pages.heightOf(words, body()) : 0));
        pages.block(Math.max(side, beside.size() * body().lineHeight()) + border + 8, (canvas, strip) -> {
            diagram.draw(canvas, strip.left() + border, strip.top() + border, side);
            for (int line = 0; line < beside.size(); line++) {
                canvas.text(
                        beside.get(line),
                        body(),
                        strip.left() + indent,
                        strip.top() + border + body().size() + line * body().lineHeight(),
                        Canvas.LEFT);
            }
        });
        if (style.largePrint()) {
            pages.paragraph(words, body());
        }
    }

    private Diagram diagram(CluedPuzzle board, List<Frame> frames) {
        List<Highlight> highlights = frames.stream().map(Frame::highlight).toList();
        Symbols symbols = style.symbols().orNumbersFor(board.game(), board.order());
        return new Diagram(
                new Figure(board.givens(), board.givens(), board.clues().shapes(), symbols), highlights, style);
    }

    private void addAdvice(Message name, Message text) {
        if (style.language().has(text.key())) {
            pages.keepTogether(4 * body().lineHeight());
            pages.paragraph(style.text(name), style.type(FontFile.BOLD, 10));
            pages.skip(-body().size() / 2);
            pages.paragraph(style.text(text.with("maxChainLinks", Technique.MAX_CHAIN_LINKS)), body());
        }
    }

    private String words(List<Frame> frames, Symbols symbols) {
        String marked = style.language()
                .paragraph(frames.stream()
                        .flatMap(frame -> frame.sentences().stream())
                        .toList());
        return MARKED_SYMBOL.matcher(marked).replaceAll(symbol -> symbols.of(Integer.parseInt(symbol.group(1))));
    }

    private TextStyle body() {
        return style.type(FontFile.PLAIN, style.paper().width > 500 ? 11 : 9.5f);
    }

    private TextStyle heading() {
        return FontFile.DISPLAY.at(style.largePrint() ? 19 : 14);
    }
}
