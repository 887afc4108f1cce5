package io.quasigrid.site.solver.own;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.solver.workbench.GameOffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An analysis without anything of the solution. It has a {@code grade} if the puzzle can be played, else a reason. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record AnalysisView(
        Uniqueness uniqueness,
        @Nullable GradeView grade,
        @Nullable String reason,
        List<Cell> blamed,
        @Nullable GameOffer offer) {

    static AnalysisView of(Analysis analysis, CluedPuzzle puzzle) {
        int order = puzzle.order();
        GameOffer offer = GameOffer.of(puzzle, analysis.uniqueness());
        if (analysis instanceof Analysis.Playable playable) {
            return new AnalysisView(analysis.uniqueness(), GradeView.of(playable.puzzle()), null, List.of(), offer);
        }
        Analysis.Unplayable unplayable = (Analysis.Unplayable) analysis;
        List<Cell> blamed = unplayable.blame().cells().stream()
                .map(cell -> new Cell(cell / order + 1, cell % order + 1))
                .toList();
        return new AnalysisView(
                analysis.uniqueness(), null, Language.current().paragraph(unplayable.reason()), blamed, offer);
    }

    record Cell(int row, int col) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record GradeView(
            Kind kind,
            Difficulty difficulty,
            String label,
            List<String> techniques,
            int walls,
            double guessOdds,
            @Nullable Double carefulOdds) {

        static GradeView of(MeasuredPuzzle measured) {
            GradedPuzzle puzzle = measured.graded();
            Difficulty difficulty = puzzle.grade().difficulty();
            Depth depth = measured.depth();
            return new GradeView(
                    puzzle.kind(),
                    difficulty,
                    measured.level().label(),
                    measured.techniques().stream()
                            .map(NamedTechnique::titleMessage)
                            .map(Language.current()::text)
                            .toList(),
                    depth.walls(),
                    depth.guessOdds(),
                    depth.carefulOdds());
        }
    }
}
