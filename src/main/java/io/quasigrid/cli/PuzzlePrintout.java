package io.quasigrid.cli;

import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How {@code generate} prints a puzzle. Every value is a number or a fixed word, so nothing needs escaping. */
final class PuzzlePrintout {
    private PuzzlePrintout() {}

    /** Written by hand: loading a JSON library would take longer than making a thousand puzzles. */
    static String json(GradedPuzzle puzzle, @Nullable Depth depth, boolean withSolution) {
        Grade grade = puzzle.grade();
        StringJoiner techniques = new StringJoiner("\",\"", "[\"", "\"]").setEmptyValue("[]");
        grade.techniques().forEach(technique -> techniques.add(technique.slug()));
        StringBuilder line = new StringBuilder(512);
        line.append("{\"order\":").append(puzzle.givens().order());
        line.append(",\"kind\":\"").append(puzzle.kind());
        line.append("\",\"difficulty\":\"").append(grade.difficulty());
        appendRows(line.append("\",\"givens\":"), puzzle.givens());
        if (withSolution) {
            appendRows(line.append(",\"solution\":"), puzzle.solution());
        }
        line.append(",\"effort\":").append(grade.effort());
        line.append(",\"techniques\":").append(techniques);
        line.append(",\"holes\":").append(puzzle.givens().holes());
        line.append(",\"holeRatio\":").append(rounded(grade.holeRatio()));
        line.append(",\"estimated\":").append(grade.estimated());
        line.append(",\"verified\":").append(grade.verified());
        line.append(",\"graderVersion\":").append(grade.graderVersion());
        if (depth != null) {
            line.append(",\"walls\":").append(depth.walls());
            line.append(",\"guessOdds\":").append(odds(depth.guessOdds()));
            if (depth.carefulOdds() != null) {
                line.append(",\"carefulOdds\":").append(odds(depth.carefulOdds()));
            }
        }
        return line.append("}\n").toString();
    }

    static String text(GradedPuzzle puzzle, @Nullable Depth depth, boolean withSolution) {
        Grade grade = puzzle.grade();
        StringBuilder text = new StringBuilder(512);
        text.append("# ").append(grade.difficulty()).append(' ').append(puzzle.kind());
        text.append(" puzzle of order ").append(puzzle.givens().order());
        text.append(": ")
                .append(puzzle.givens().holes())
                .append(" holes, ratio ")
                .append(rounded(grade.holeRatio()));
        if (grade.estimated()) {
            text.append(", difficulty estimated from the ratio");
        } else {
            text.append(", effort ").append(grade.effort());
        }
        for (Technique technique : grade.techniques()) {
            text.append(", ").append(technique.slug());
        }
        if (depth != null) {
            text.append("; walls ").append(depth.walls());
            text.append(", guess odds ").append(odds(depth.guessOdds()));
            if (depth.carefulOdds() != null) {
                text.append(", careful odds ").append(odds(depth.carefulOdds()));
            }
        }
        text.append(grade.verified() ? "\n" : "\n# It has a solution, but SRLS found none within its limit of work.\n");
        appendGrid(text, puzzle.givens());
        if (withSolution) {
            appendGrid(text.append("# solution\n"), puzzle.solution());
        }
        return text.append('\n').toString();
    }

    static void appendRows(StringBuilder line, Square square) {
        for (int cell = 0; cell < square.cellCount(); cell++) {
            line.append(cell == 0 ? "[[" : cell % square.order() == 0 ? "],[" : ",")
                    .append(square.at(cell));
        }
        line.append("]]");
    }

    private static void appendGrid(StringBuilder text, Square square) {
        int width = Integer.toString(square.order()).length();
        for (int cell = 0; cell < square.cellCount(); cell++) {
            String symbol = square.isBlank(cell) ? "." : Integer.toString(square.at(cell));
            text.append(" ".repeat(width - symbol.length())).append(symbol);
            text.append((cell + 1) % square.order() == 0 ? '\n' : ' ');
        }
    }

    static String odds(double odds) {
        return String.format(Locale.ROOT, "%.4f", odds);
    }

    private static double rounded(double ratio) {
        return Math.rint(ratio * 1000) / 1000;
    }
}
