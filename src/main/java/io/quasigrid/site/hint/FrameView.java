package io.quasigrid.site.hint;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import java.util.List;
import java.util.Locale;

/**
 * A frame of an explanation as JSON has it, counting from 1.
 *
 * @param marked the text with every symbol in braces, for players who show symbols as letters or shapes
 */
public record FrameView(String text, String marked, HighlightView highlight) {

    public static FrameView of(Frame frame) {
        Highlight shown = frame.highlight();
        return new FrameView(
                frame.text(),
                frame.marked(),
                new HighlightView(
                        shown.rows().stream().map(row -> row + 1).toList(),
                        shown.cols().stream().map(col -> col + 1).toList(),
                        shown.cells().stream()
                                .map(cell -> new CellView(cell.row() + 1, cell.col() + 1, lower(cell.role())))
                                .toList(),
                        shown.candidates().stream().map(FrameView::candidate).toList()));
    }

    private static CandidateView candidate(Highlight.Mark mark) {
        Candidate at = mark.candidate();
        return new CandidateView(at.row() + 1, at.col() + 1, at.symbol(), lower(mark.role()));
    }

    private static String lower(Enum<?> role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    public record HighlightView(
            List<Integer> rows, List<Integer> cols, List<CellView> cells, List<CandidateView> candidates) {}

    public record CellView(int row, int col, String role) {}

    public record CandidateView(int row, int col, int value, String role) {}
}
