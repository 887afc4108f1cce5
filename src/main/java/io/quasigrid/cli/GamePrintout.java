package io.quasigrid.cli;

import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.format.PuzzleForm;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.logic.Depth;
import org.jspecify.annotations.Nullable;

/** How {@code generate --rules} prints a puzzle. */
final class GamePrintout {
    private GamePrintout() {}

    static String json(GeneratedPuzzle made, @Nullable Depth depth, boolean withSolution) {
        CluedPuzzle puzzle = made.puzzle();
        StringBuilder line = new StringBuilder(1024);
        line.append("{\"rules\":\"").append(puzzle.game().name());
        line.append("\",\"order\":").append(puzzle.order());
        line.append(",\"kind\":\"logic\",\"difficulty\":\"").append(made.difficulty());
        PuzzlePrintout.appendRows(line.append("\",\"givens\":"), puzzle.givens());
        line.append(",\"clues\":").append(ClueJson.write(puzzle.clues()));
        if (withSolution) {
            PuzzlePrintout.appendRows(line.append(",\"solution\":"), made.solution());
        }
        if (depth != null) {
            line.append(",\"walls\":").append(depth.walls());
            line.append(",\"guessOdds\":").append(PuzzlePrintout.odds(depth.guessOdds()));
        }
        return line.append("}\n").toString();
    }

    /** With a chosen form, only the puzzle is printed, so that other programs can read the output. */
    static String text(GeneratedPuzzle made, @Nullable Depth depth, @Nullable PuzzleForm chosen, boolean withSolution) {
        CluedPuzzle puzzle = made.puzzle();
        PuzzleForm form = chosen != null ? chosen : PuzzleForm.GRID.holds(puzzle) ? PuzzleForm.GRID : PuzzleForm.ID;
        StringBuilder text = new StringBuilder();
        if (chosen == null) {
            text.append("# ")
                    .append(made.difficulty())
                    .append(' ')
                    .append(puzzle.game().name());
            text.append(" of order ").append(puzzle.order());
            if (depth != null) {
                text.append(": walls ").append(depth.walls());
                text.append(", guess odds ").append(PuzzlePrintout.odds(depth.guessOdds()));
            }
            text.append('\n');
        }
        text.append(form.write(puzzle));
        if (withSolution) {
            text.append("# solution ").append(PuzzleForm.LINE.write(CluedPuzzle.plain(made.solution())));
        }
        return text.append(form == PuzzleForm.GRID ? "\n" : "").toString();
    }
}
