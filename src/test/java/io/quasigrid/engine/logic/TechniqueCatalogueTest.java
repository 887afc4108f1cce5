package io.quasigrid.engine.logic;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.square.Square;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every entry of the catalogue must hold, so that a new one is tested without a line being added here. */
class TechniqueCatalogueTest {
    @Test
    void itIsOrderedByDifficulty() {
        assertThat(Technique.values()).isSortedAccordingTo(Comparator.comparing(Technique::difficulty));
    }

    @ParameterizedTest
    @EnumSource
    void everyFinderIsSoundAlongASolve(Difficulty difficulty) {
        for (long seed = 0; seed < 10; seed++) {
            GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, 10, difficulty), seed);
            CandidateGrid board = new CandidateGrid(10);
            board.load(puzzle.givens().toCells());
            for (Step step : new HumanSolver(puzzle.givens()).solve()) {
                for (Technique technique : Technique.values()) {
                    if (technique.difficulty() == Difficulty.EASY
                            || step.placed().isEmpty()) {
                        assertSound(technique, board, puzzle.solution());
                    }
                }
                step.eliminateOn(board);
                step.placed().ifPresent(move -> board.place(CandidateGrid.pack(move)));
            }
            assertThat(board.holes()).isZero();
        }
    }

    private static void assertSound(Technique technique, CandidateGrid board, Square solution) {
        TechniqueFinder finder = technique.newFinder();
        long before = board.fingerprint();
        Step step = finder == null ? null : finder.find(board);
        assertThat(board.fingerprint())
                .as("the board after looking for %s", technique)
                .isEqualTo(before);
        if (step != null) {
            boolean places = technique.difficulty() == Difficulty.EASY;
            assertThat(step.technique().difficulty()).isEqualTo(technique.difficulty());
            assertThat(step.placed().isPresent()).as("%s places", technique).isEqualTo(places);
            assertThat(step.removed().isEmpty()).as("%s only places", technique).isEqualTo(places);
            assertThat(step.placed().stream()).allMatch(move -> solution.at(move.row(), move.col()) == move.symbol());
            assertThat(step.removed()).noneMatch(gone -> solution.at(gone.row(), gone.col()) == gone.symbol());
        }
    }
}
