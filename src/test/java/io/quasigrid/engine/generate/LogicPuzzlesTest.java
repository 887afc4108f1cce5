package io.quasigrid.engine.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Oracle;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LogicPuzzlesTest {

    @Provide
    Arbitrary<PuzzleSpec> specs() {
        return Combinators.combine(
                        Arbitraries.of(4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16),
                        Arbitraries.of(Difficulty.class),
                        Arbitraries.of(Symmetry.class))
                .as((order, difficulty, symmetry) -> logic(order, difficulty).withSymmetry(symmetry))
                .filter(PuzzleSpec::isMakeable);
    }

    @Property(tries = 120, seed = "4", shrinking = ShrinkingMode.OFF)
    void aPuzzleIsUniqueAndNeedsExactlyItsTier(@ForAll("specs") PuzzleSpec spec, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(spec, seed);

        assertThat(puzzle.solution().completes(puzzle.givens())).isTrue();
        assertThat(puzzle.grade().difficulty()).isEqualTo(spec.difficulty());
        // The oracle's rules are sound, so reaching a solution by them proves it the only one.
        assertThat(Oracle.tier(puzzle.givens())).contains(spec.difficulty());
        if (spec.order() <= 12) {
            assertThat(PlainBacktracker.solutions(puzzle.givens())).isOne();
        }
        assertThat(Grader.grade(puzzle.givens())).isEqualTo(puzzle);
    }

    @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
    void noStepRemovesTheTrueSymbolAndThePathIsPleasant(@ForAll("specs") PuzzleSpec spec, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(spec, seed);
        Square solution = puzzle.solution();

        List<Step> path = new HumanSolver(puzzle.givens()).solve();

        for (Step step : path) {
            assertThat(step.removed()).noneMatch(gone -> solution.at(gone.row(), gone.col()) == gone.symbol());
            step.placed().ifPresent(move -> assertThat(move.symbol()).isEqualTo(solution.at(move.row(), move.col())));
            assertThat(step.links()).isLessThanOrEqualTo(Technique.MAX_CHAIN_LINKS);
        }
        assertThat(path.stream().filter(step -> step.placed().isPresent()))
                .hasSize(puzzle.givens().holes());
        assertThat(path.subList(0, LogicDigger.OPENING_SINGLES))
                .allMatch(step -> step.placed().isPresent());
        for (int cell = 0; cell < solution.cellCount(); cell++) {
            int partner = spec.symmetry().partner(cell, spec.order());
            assertThat(puzzle.givens().isBlank(cell)).isEqualTo(puzzle.givens().isBlank(partner));
        }
    }

    /** Visits every position that any order of singles can reach. */
    @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
    void anEasyPuzzleAlwaysOffersSeveralMoves(@ForAll @IntRange(min = 4, max = 5) int order, @ForAll long seed) {
        Square givens = Generator.generate(logic(order, Difficulty.EASY), seed).givens();
        Set<Square> seen = new HashSet<>();
        for (Queue<Square> boards = new ArrayDeque<>(List.of(givens)); !boards.isEmpty(); ) {
            Square board = boards.remove();
            Set<Candidate> moves = Oracle.singles(board);
            assertThat(moves.size()).isGreaterThanOrEqualTo(Math.min(BottleneckRemover.MOVES_ON_OFFER, board.holes()));
            moves.stream()
                    .map(move -> board.with(move.cell(order), move.symbol()))
                    .filter(seen::add)
                    .forEach(boards::add);
        }
    }

    @Property(tries = 30, seed = "7", shrinking = ShrinkingMode.OFF)
    void aLargerEasyPuzzleOffersSeveralMovesToAPlayerWhoOverlooksSome(
            @ForAll @IntRange(min = 6, max = 10) int order, @ForAll long seed) {
        Square board = Generator.generate(logic(order, Difficulty.EASY), seed).givens();
        // First come, last served: the oldest moves on offer stay unplayed for as long as possible.
        List<Candidate> offered = new ArrayList<>();
        while (board.holes() > 0) {
            Oracle.singles(board).stream()
                    .filter(move -> !offered.contains(move))
                    .forEach(offered::add);
            assertThat(offered.size())
                    .isGreaterThanOrEqualTo(Math.min(BottleneckRemover.MOVES_ON_OFFER, board.holes()));
            Candidate move = offered.remove(offered.size() - 1);
            board = board.with(move.cell(order), move.symbol());
        }
    }

    @Test
    void aRequiredTechniqueIsUsed() {
        PuzzleSpec spec = logic(12, Difficulty.HARD).requiring(Technique.SWORDFISH);
        assertThat(new HumanSolver(Generator.generate(spec, 1).givens()).solve())
                .extracting(Step::technique)
                .contains(Technique.SWORDFISH);
    }

    @Test
    void whatCannotBeMadeIsRefusedByName() {
        assertThatThrownBy(() -> Generator.generate(logic(4, Difficulty.HARD), 1))
                .isInstanceOf(UnmakeableException.class)
                .hasMessageContaining("hard logic puzzle of order 4")
                .hasMessageEndingWith("Try an order from 6 to 16.");
        assertThat(logic(17, Difficulty.EASY).refusal()).contains("Logic puzzles come in orders 4 to 16, not 17.");
        assertThat(logic(9, Difficulty.MEDIUM).requiring(Technique.X_WING).refusal())
                .contains("No medium puzzle needs the technique X-wing, which belongs to hard puzzles.");
        assertThat(logic(9, Difficulty.EASY).withHoles(30).isMakeable()).isFalse();
    }

    @Test
    void anInterruptStopsGeneration() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Generator.generate(logic(9, Difficulty.EXPERT), 1))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static PuzzleSpec logic(int order, Difficulty difficulty) {
        return new PuzzleSpec(Kind.LOGIC, order, difficulty);
    }
}
