package io.quasigrid.site.pack.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.solve.Repertoire;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Grader;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Canvas;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.FontFile;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.Ink;
import io.quasigrid.site.pack.drawing.PngFile;
import io.quasigrid.site.pack.drawing.Symbols;
import io.quasigrid.site.pack.drawing.TextStyle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lays publications out with no site, and checks everything that is drawn against the printer's rules. */
class PublicationTest {
    private static final PackText TEXT =
            new PackText("A title of some length, for a book of puzzles", "A description. ".repeat(60));
    private static final List<PrintedPuzzle> MIXED = Stream.of(
                    puzzles(4, Difficulty.EASY, 7), puzzles(7, Difficulty.MEDIUM, 3), puzzles(8, Difficulty.EXPERT, 3))
            .flatMap(List::stream)
            .toList();

    @ParameterizedTest
    @CsvSource({"6x9, en, false", "a5, de, false", "8.5x11, es, true", "6x9, zh-Hans, false"})
    void aBookKeepsToItsMarginsAndToThePrintersLeastSizes(String paper, String language, boolean large) {
        BookStyle style = style(Map.of(
                "paper", paper, "language", language, "largePrint", "" + large, "qr", "true", "author", "A. Name"));
        List<PrintedPuzzle> puzzles = new ArrayList<>(MIXED);
        Games.withClues()
                .forEach(game -> puzzles.add(printed(
                        MeasuredPuzzle.generate(new GameSpec(game, game.usualOrder(), Difficulty.EASY), 1), 1)));
        List<Drawing> pages = Publication.of(TEXT, puzzles, style).pages();

        assertThat(pages.size() % 2).isZero();
        for (int index = 0; index < pages.size(); index++) {
            Drawing page = pages.get(index);
            Recorded drawn = Recorded.of(page);
            Rectangle2D margins =
                    new Rectangle2D.Float(index % 2 == 0 ? 52 : 34, 34, page.width() - 86, page.height() - 68);
            assertThat(drawn.bounds).as("page " + (index + 1)).allMatch(margins::contains);
            assertThat(drawn.smallestType)
                    .as("page " + (index + 1))
                    .isGreaterThanOrEqualTo(style.smallestType() - 0.05f);
            assertThat(drawn.thinnestLine).isGreaterThanOrEqualTo(0.75f);
        }
    }

    @Test
    void theContentsLeadToEachChapterLessonAndPart() {
        List<Recorded> pages = Publication.of(TEXT, MIXED, style(Map.of("paper", "6x9"))).pages().stream()
                .map(Recorded::of)
                .toList();
        List<String> contents = pages.get(2).texts.stream()
                .filter(text -> !text.startsWith(" ."))
                .toList();

        for (String title : List.of("How to play", "Naked single", "Easy 4×4", "Expert 8×8", "Solutions")) {
            int page = Integer.parseInt(contents.get(contents.indexOf(title) + 1));
            assertThat(pages.get(page - 1).texts).as("page " + page).contains(title);
            assertThat(title.contains("×") && page % 2 == 0)
                    .as(title + " opens on the left")
                    .isFalse();
        }
        assertThat(contents).doesNotContain("Jellyfish");
    }

    @Test
    void theGutterAndTheSpineGrowWithThePageCount() {
        BookStyle style = style(Map.of("paper", "6x9", "perPage", "1"));
        List<PrintedPuzzle> many = Collections.nCopies(160, MIXED.get(0));
        Publication thick = Publication.of(TEXT, many, style);

        assertThat(Recorded.of(thick.pages().get(2)).left()
                        - Recorded.of(Publication.of(TEXT, MIXED, style).pages().get(2))
                                .left())
                .isCloseTo(9, within(0.01));
        assertThat(thick.cover(TEXT, many, style).width() / 72.0)
                .isCloseTo(12.25 + 0.002252 * thick.pages().size(), within(0.001));
    }

    @Test
    void everyPupilGetsAnotherArrangementWithItsOwnAnswer() {
        PrintedPuzzle puzzle = MIXED.get(7);
        List<PrintedPuzzle> forms = Arrangements.of(puzzle, 30);

        assertThat(forms)
                .extracting(PrintedPuzzle::givens)
                .doesNotHaveDuplicates()
                .startsWith(puzzle.givens());
        assertThat(forms).isEqualTo(Arrangements.of(puzzle, 30)).allSatisfy(form -> {
            GradedPuzzle graded = Grader.grade(form.givens());
            assertThat(graded.solution()).isEqualTo(form.solution());
            assertThat(graded.grade().difficulty()).isEqualTo(Difficulty.MEDIUM);
        });
    }

    @Test
    void everyTechniqueOfEveryGameHasAnExample() {
        List<String> slugs = Games.all().stream()
                .flatMap(game -> Repertoire.of(game).stream())
                .map(NamedTechnique::slug)
                .distinct()
                .toList();
        PrintedPuzzle any = MIXED.get(0);
        PrintedPuzzle needsAll =
                new PrintedPuzzle(1, "1", any.level(), any.game(), any.givens(), any.solution(), List.of(), slugs);

        assertThat(Example.forTechniquesOf(List.of(needsAll)))
                .hasSameSizeAs(slugs)
                .allMatch(example -> !example.frames().isEmpty());
    }

    /** Each arrangement must look exactly as its game would draw the puzzle whose cages or signs were turned. */
    @Test
    void cagesAndSignsTurnWithTheirGrid() {
        String cages = """
                {"cages": [{"op": "+", "target": 6, "cells": [[1, 1], [1, 2], [2, 1]]}, {"op": "+", "target": 7, "cells": [[1, 3], [1, 4]]},
                {"op": "+", "target": 7, "cells": [[2, 2], [2, 3], [2, 4]]}, {"op": "+", "target": 10, "cells": [[3, 1], [3, 2], [3, 3], [3, 4]]},
                {"op": "*", "target": 24, "cells": [[4, 1], [4, 2], [4, 3], [4, 4]]}]}""";
        Square solution = Square.of(4, new int[] {1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1});
        Map.of("calcudoku", cages, "futoshiki", "{\"less\": [[1, 1, 1, 2], [3, 2, 2, 2]]}")
                .forEach((rules, json) -> {
                    Game game = Games.named(rules);
                    PrintedPuzzle puzzle = new PrintedPuzzle(
                            1,
                            "1",
                            MIXED.get(0).level(),
                            game,
                            Square.empty(4),
                            solution,
                            ClueJson.read(game, 4, json).shapes(),
                            List.of());
                    // The sixth arrangement is a quarter turn clockwise.
                    PrintedPuzzle turned = Arrangements.of(puzzle, 6).get(5);
                    Clues expected = ClueJson.read(
                            game,
                            4,
                            Pattern.compile("(?<=\\[|\\d, )(\\d), (\\d)")
                                    .matcher(json)
                                    .replaceAll(cell -> cell.group(2) + ", " + (5 - Integer.parseInt(cell.group(1)))));

                    assertThat(expected.areMetBy(turned.solution())).as(rules).isTrue();
                    assertThat(pixelsOf(turned.solution(), turned.shapes()))
                            .as(rules)
                            .isEqualTo(pixelsOf(turned.solution(), expected.shapes()));
                });
    }

    @Test
    void aClassGetsOnePageEachAndThenTheAnswersInTheChosenSymbols() {
        BookStyle style = style(Map.of("layout", "worksheet", "pupils", "3", "symbols", "shapes", "credit", "false"));
        List<Recorded> pages = Publication.of(TEXT, MIXED.subList(0, 6), style).pages().stream()
                .map(Recorded::of)
                .toList();

        assertThat(pages).hasSize(4);
        assertThat(pages.get(2).texts)
                .contains("Sheet 3", "Name", "Date", "● ■ ▲ ◆")
                .doesNotContain("Quasigrid");
        assertThat(pages.get(3).texts)
                .contains("Answers", "Sheet 3 · 6")
                .filteredOn("◆"::equals)
                .hasSize(3 * 6 * 4);
        assertThat(FontFile.PLAIN.covers(Symbols.SHAPES.key(16) + Symbols.LETTERS.key(30)))
                .isTrue();
    }

    private static byte[] pixelsOf(Square shown, List<io.quasigrid.engine.game.Shape> shapes) {
        Figure figure = new Figure(shown, shown, shapes, Symbols.NUMBERS);
        return PngFile.inGrey(
                new Drawing(224, 224, canvas -> new GridDrawing(canvas, figure, 0, 0, 224, true).draw()), 224);
    }

    private static BookStyle style(Map<String, String> options) {
        return PrintOptions.of(options).style("https://puzzles.example");
    }

    private static List<PrintedPuzzle> puzzles(int order, Difficulty difficulty, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number ->
                        printed(MeasuredPuzzle.generate(new Level(Kind.LOGIC, difficulty, order), number), number))
                .toList();
    }

    private static PrintedPuzzle printed(MeasuredPuzzle made, int number) {
        return new PrintedPuzzle(
                number,
                "" + number,
                made.level(),
                made.clues().game(),
                made.graded().givens(),
                made.graded().solution(),
                made.clues().shapes(),
                made.techniques().stream().map(NamedTechnique::slug).toList());
    }

    /** What one page draws. */
    private static final class Recorded implements Canvas {
        final List<String> texts = new ArrayList<>();
        final List<Rectangle2D> bounds = new ArrayList<>();
        float smallestType = Float.MAX_VALUE;
        float thinnestLine = Float.MAX_VALUE;

        static Recorded of(Drawing page) {
            Recorded recorded = new Recorded();
            page.content().accept(recorded);
            return recorded;
        }

        double left() {
            return bounds.stream().mapToDouble(Rectangle2D::getMinX).min().orElseThrow();
        }

        @Override
        public void fill(Shape outline, Ink ink) {
            bounds.add(outline.getBounds());
        }

        @Override
        public void stroke(Shape path, float width, Ink ink) {
            bounds.add(path.getBounds());
            thinnestLine = Math.min(thinnestLine, width);
        }

        @Override
        public void text(String text, TextStyle style, float x, float baseline, float anchor) {
            if (!text.isEmpty()) {
                texts.add(text.replace("\u200E", ""));
                bounds.add(new Rectangle2D.Float(
                        x - anchor * style.width(text),
                        baseline - style.capitalHeight(),
                        style.width(text),
                        style.capitalHeight()));
                smallestType = Math.min(smallestType, style.size());
            }
        }
    }
}
