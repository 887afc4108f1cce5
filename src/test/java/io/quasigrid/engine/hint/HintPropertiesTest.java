package io.quasigrid.engine.hint;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.Arrow;
import io.quasigrid.engine.logic.Highlight.ArrowRole;
import io.quasigrid.engine.logic.Highlight.Mark;
import io.quasigrid.engine.logic.Highlight.MarkRole;
import io.quasigrid.engine.logic.Oracle;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.square.Square;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class HintPropertiesTest {
    private static final Budget AMPLE = Budget.ofIterations(10_000_000);

    @Property(tries = 80, seed = "11")
    void hintsAloneSolveASpoiledLogicPuzzle(
            @ForAll @IntRange(min = 7, max = 12) int order, @ForAll Difficulty difficulty, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, order, difficulty), seed);
        Player player = new Player(puzzle.givens());
        player.spoil(puzzle.solution(), new Random(seed));

        // One hint may be spent on wrong entries. Every other must fill a cell.
        for (int left = puzzle.givens().holes() + 1; !player.board().isLatin(); left--) {
            assertThat(left).isPositive();
            Square board = player.board();
            Hint hint = LogicHints.hint(player.position(), puzzle.solution());
            if (hint.type() == Hint.Type.DEDUCTION) {
                assertThat(puzzle.solution().completes(board)).isTrue();
                assertThat(hint.hardestTechnique().orElseThrow().difficulty()).isLessThanOrEqualTo(difficulty);
                assertThat(hint.techniques().size() == 1
                                || Oracle.singles(board).isEmpty())
                        .as("simplest first")
                        .isTrue();
                assertKeepsTheMoveBack(hint);
            } else {
                assertThat(hint.type()).isEqualTo(Hint.Type.MISTAKE);
            }
            player.apply(hint);
            assertThat(puzzle.solution().completes(player.board())).isTrue();
        }
    }

    @Property(tries = 60, seed = "12")
    void hintsAloneSolveASpoiledOpenPuzzleAndEveryClaimIsTrue(
            @ForAll @IntRange(min = 8, max = 10) int order, @ForAll Difficulty difficulty, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.OPEN, order, difficulty), seed);
        Player player = new Player(puzzle.givens());
        player.spoil(puzzle.solution(), new Random(seed));

        Square completion = puzzle.solution();
        for (int left = puzzle.givens().holes() + 1; !player.board().isLatin(); left--) {
            assertThat(left).isPositive();
            Square before = player.board();
            OpenHints.Advice advice = OpenHints.hint(player.position(), () -> player.history, completion, AMPLE)
                    .orElseThrow();
            Hint hint = advice.hint();
            completion = advice.completion();
            player.apply(hint);

            assertThat(completion.completes(player.board())).isTrue();
            assertThat(hint.type() != Hint.Type.MISTAKE).isEqualTo(PlainBacktracker.isCompletable(before));
            for (Hint.Write write : Player.writes(hint)) {
                int cell = write.row() * order + write.col();
                switch (hint.type()) {
                    case MISTAKE ->
                        assertThat(PlainBacktracker.isCompletable(player.board().with(cell, before.at(cell))))
                                .as("an entry that could have stayed")
                                .isFalse();
                    case DEDUCTION -> assertForced(before, cell, write.symbol());
                    case SAFE_MOVE -> assertThat(Oracle.singles(before)).isEmpty();
                }
            }
        }
    }

    @Property(tries = 30, seed = "13")
    void anEliminationInTheNotesIsNotTaughtAgain(@ForAll @IntRange(min = 7, max = 10) int order, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, order, Difficulty.EXPERT), seed);
        Player player = new Player(puzzle.givens());
        player.pencilEverything();
        Hint hint = LogicHints.hint(player.position(), puzzle.solution());
        while (hint.techniques().size() == 1) {
            player.apply(hint);
            hint = LogicHints.hint(player.position(), puzzle.solution());
        }
        List<Frame> frames = hint.move().frames();
        for (var mark : frames.get(frames.size() - 1).highlight().candidates()) {
            if (mark.role() == MarkRole.REMOVE) {
                int cell = mark.candidate().cell(order);
                int gone = mark.candidate().symbol();
                player.notes.set(
                        cell,
                        player.notes.get(cell).stream()
                                .filter(symbol -> symbol != gone)
                                .toList());
            }
        }

        assertThat(LogicHints.hint(player.position(), puzzle.solution()).techniques())
                .singleElement()
                .isIn(Technique.NAKED_SINGLE, Technique.HIDDEN_SINGLE);
    }

    @Property(tries = 20, seed = "14")
    void aWalkthroughEndsAtTheSolutionGiven(@ForAll Kind kind, @ForAll Difficulty difficulty, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(kind, 10, difficulty), seed);
        Square board = puzzle.givens();
        for (Walkthrough.Passage passage : Walkthrough.of(kind, puzzle.givens(), puzzle.solution())) {
            assertThat(passage.technique() != null || kind == Kind.OPEN).isTrue();
            Candidate move = passage.placed();
            board = move == null ? board : board.with(move.cell(10), move.symbol());
        }
        assertThat(board).isEqualTo(puzzle.solution());
    }

    @Property(tries = 20, seed = "15")
    void aChainsArrowsLeadFromTheAssumptionThroughEveryLinkToTheDeadEnd(@ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, 9, Difficulty.EXPERT), seed);
        assertThat(Walkthrough.of(Kind.LOGIC, puzzle.givens(), puzzle.solution()))
                .filteredOn(passage -> passage.frames().get(0).text().startsWith("Suppose"))
                .isNotEmpty()
                .allSatisfy(chain -> assertArrowsFollow(chain.removed().get(0), chain.frames()));
    }

    @Property(tries = 20, seed = "16")
    void theReasonOfAHintOpensWithItsFirstStep(@ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, 9, Difficulty.EXPERT), seed);
        Player player = new Player(puzzle.givens());
        while (!player.board().isLatin()) {
            Hint hint = LogicHints.hint(player.position(), puzzle.solution());
            assertThat(hint.why().headline()).isEqualTo(hint.why().frames().get(0));
            player.apply(hint);
        }
    }

    @Property(tries = 50, seed = "17")
    void hintsOfOneStepFinishAnExpertPuzzleInFewFramesAndNeverRepeat(@ForAll long seed, @ForAll boolean spoiled) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, 9, Difficulty.EXPERT), seed);
        Player player = new Player(puzzle.givens());
        if (spoiled) {
            player.spoil(puzzle.solution(), new Random(seed));
        }
        Set<List<String>> told = new HashSet<>();
        while (!player.board().isLatin()) {
            Hint hint = LogicHints.oneStep(player.position(), puzzle.solution());
            assertThat(hint.type()).isNotEqualTo(Hint.Type.SAFE_MOVE);
            assertOneNewStep(hint, told);
            player.apply(hint);
            assertThat(puzzle.solution().completes(player.board())).isTrue();
        }
    }

    @Property(tries = 20, seed = "18")
    void hintsOfOneStepFinishASpoiledOpenPuzzle(@ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.OPEN, 10, Difficulty.EXPERT), seed);
        Player player = new Player(puzzle.givens());
        player.spoil(puzzle.solution(), new Random(seed));
        Set<List<String>> told = new HashSet<>();
        Square completion = puzzle.solution();
        while (!player.board().isLatin()) {
            OpenHints.Advice advice = OpenHints.oneStep(player.position(), () -> player.history, completion, AMPLE)
                    .orElseThrow();
            completion = advice.completion();
            assertOneNewStep(advice.hint(), told);
            player.apply(advice.hint());
        }
    }

    /** Counts the frames as the page shows them: where to look, the headline and the reasons, and the move. */
    private static void assertOneNewStep(Hint hint, Set<List<String>> told) {
        List<String> reasons = Stream.concat(Stream.of(hint.why().headline()), hint.why().frames().stream())
                .map(Frame::text)
                .distinct()
                .toList();
        assertThat(hint.techniques()).hasSizeLessThanOrEqualTo(1);
        assertThat(reasons.size() + 2).isLessThanOrEqualTo(9);
        assertThat(told.add(reasons)).as("told for the first time: %s", reasons).isTrue();
    }

    /** The first frame is the assumption, and the last the conclusion. */
    private static void assertArrowsFollow(Candidate assumed, List<Frame> frames) {
        Set<Candidate> supposed = new HashSet<>(Set.of(assumed));
        Set<Candidate> ruledOut = new HashSet<>();
        Set<Candidate> causes = new HashSet<>();
        List<Arrow> before = List.of();
        for (int link = 1; link < frames.size() - 1; link++) {
            Highlight shown = frames.get(link).highlight();
            assertThat(shown.arrows()).filteredOn(Arrow::earlier).hasSameSizeAs(before);
            assertThat(shown.arrows()).hasSizeGreaterThan(before.size());
            for (Arrow arrow :
                    shown.arrows().subList(before.size(), shown.arrows().size())) {
                assertThat(arrow.link()).isEqualTo(link);
                assertThat(List.of(
                                arrow.from().row() == arrow.to().row(),
                                arrow.from().col() == arrow.to().col(),
                                arrow.from().symbol() == arrow.to().symbol()))
                        .containsOnlyOnce(false);
                boolean removes = arrow.role() == ArrowRole.REMOVE;
                assertThat(removes ? supposed : ruledOut).contains(arrow.from());
                (removes ? ruledOut : supposed).add(arrow.to());
                causes.add(arrow.from());
            }
            assertThat(shown.candidates())
                    .containsAll(supposed.stream()
                            .map(move -> new Mark(move, MarkRole.ASSUME))
                            .toList())
                    .containsAll(ruledOut.stream()
                            .map(gone -> new Mark(gone, MarkRole.REMOVE))
                            .toList());
            before = shown.arrows();
        }
        assertThat(causes).containsAll(supposed);
    }

    private static void assertForced(Square board, int cell, int symbol) {
        for (int other = 1; other <= board.order(); other++) {
            assertThat(PlainBacktracker.isCompletable(board.with(cell, other))).isEqualTo(other == symbol);
        }
    }

    private static void assertKeepsTheMoveBack(Hint hint) {
        assertThat(hint.where().headline().highlight().candidates()).isEmpty();
        assertThat(hint.why().frames())
                .flatExtracting(frame -> frame.highlight().candidates())
                .noneMatch(mark -> mark.role() == MarkRole.PLACE);
        assertThat(hint.move().frames()).allMatch(frame -> frame.text().length() <= 160);
    }
}
