package io.quasigrid.site.training.learn;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.drill.DrillPosition;
import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.drill.GameDrill;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.hint.Walkthrough;
import io.quasigrid.engine.hint.Walkthrough.Passage;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.hint.FrameView;
import io.quasigrid.site.core.hint.LessonPosition;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps on a board, as the stepper script reads them, in the language of the request. */
public record Slideshow(
        List<List<Integer>> givens,
        List<Symbol> crossedOut,
        List<Slide> steps,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ClueView clues) {

    /** {@code lesson} is absent for a choice, and {@code placed} for an elimination. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Slide(
            String title,
            @Nullable String lesson,
            @Nullable Symbol placed,
            List<Symbol> removed,
            List<FrameView> frames) {

        public String sentence() {
            return Language.current()
                    .paragraph(frames.stream()
                            .map(frame -> Message.verbatim(frame.text()))
                            .toList());
        }
    }

    public record Symbol(int row, int col, int value) {
        public static Symbol of(Candidate candidate) {
            return new Symbol(candidate.row() + 1, candidate.col() + 1, candidate.symbol());
        }
    }

    /** The steps of the hint for this position. */
    public static Slideshow ofNextMove(Square board, List<Candidate> crossedOut) {
        return of(board, crossedOut, Walkthrough.ofNextMove(board, crossedOut));
    }

    /** The reasoning of a drill of any game. */
    public static Slideshow of(Exercise drill) {
        DrillPosition position = drill.position();
        if (drill instanceof GameDrill withClues) {
            List<Passage> path = Walkthrough.passages(List.of(withClues.answer()), position.board());
            return of(position.board(), position.crossedOut(), path).with(drill.clues());
        }
        return ofNextMove(position.board(), position.crossedOut());
    }

    private Slideshow with(Clues others) {
        return new Slideshow(givens, crossedOut, steps, ClueView.of(others));
    }

    /** The solver finds and words a lesson's steps, as it does a hint's. */
    static Slideshow of(LessonPosition example) {
        CluedPuzzle position = example.board();
        return position.clues().isNone()
                ? ofNextMove(position.givens(), example.crossedOut())
                : of(position, Walkthrough.ofNextMove(position));
    }

    static Slideshow of(CluedPuzzle puzzle, List<Passage> path) {
        return of(puzzle.givens(), List.of(), path).with(puzzle.clues());
    }

    static Slideshow of(Square givens, List<Candidate> crossedOut, List<Passage> path) {
        return ofSlides(givens, crossedOut, path.stream().map(Slideshow::slide).toList());
    }

    public static Slideshow ofSlides(Square givens, List<Candidate> crossedOut, List<Slide> slides) {
        return new Slideshow(
                Arrays.stream(givens.toRows())
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList(),
                crossedOut.stream().map(Symbol::of).toList(),
                slides,
                null);
    }

    private static Slide slide(Passage passage) {
        NamedTechnique technique = passage.used();
        Candidate placed = passage.placed();
        return new Slide(
                Language.current().text(technique == null ? Message.of("stepper.choice") : technique.titleMessage()),
                technique == null ? null : "/learn/" + technique.slug(),
                placed == null ? null : Symbol.of(placed),
                passage.removed().stream().map(Symbol::of).toList(),
                passage.frames().stream().map(FrameView::of).toList());
    }
}
