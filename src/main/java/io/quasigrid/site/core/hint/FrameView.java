package io.quasigrid.site.core.hint;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.platform.language.Language;
import java.util.List;
import java.util.Locale;

/**
 * A frame of an explanation as JSON has it, in the language of the request and counting from 1.
 *
 * @param marked the text with every symbol in braces, for players who show symbols as letters or shapes
 */
public record FrameView(String text, String marked, HighlightView highlight) {

    public static FrameView of(Frame frame) {
        Highlight shown = frame.highlight();
        String marked = Language.current().paragraph(frame.sentences());
        return new FrameView(
                Frame.unmarked(marked),
                marked,
                new HighlightView(
                        shown.rows().stream().map(row -> row + 1).toList(),
                        shown.cols().stream().map(col -> col + 1).toList(),
                        shown.cells().stream()
                                .map(cell -> new CellView(cell.row() + 1, cell.col() + 1, lower(cell.role())))
                                .toList(),
                        shown.candidates().stream().map(FrameView::candidate).toList(),
                        shown.arrows().stream().map(FrameView::arrow).toList()));
    }

    private static CandidateView candidate(Highlight.Mark mark) {
        Candidate at = mark.candidate();
        return new CandidateView(at.row() + 1, at.col() + 1, at.symbol(), lower(mark.role()));
    }

    private static ArrowView arrow(Highlight.Arrow arrow) {
        return new ArrowView(
                arrow.link(), EndView.of(arrow.from()), EndView.of(arrow.to()), lower(arrow.role()), arrow.earlier());
    }

    private static String lower(Enum<?> role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    public record HighlightView(
            List<Integer> rows,
            List<Integer> cols,
            List<CellView> cells,
            List<CandidateView> candidates,
            List<ArrowView> arrows) {}

    public record CellView(int row, int col, String role) {}

    public record CandidateView(int row, int col, int value, String role) {}

    public record ArrowView(int link, EndView from, EndView to, String role, boolean earlier) {}

    public record EndView(int row, int col, int value) {
        static EndView of(Candidate at) {
            return new EndView(at.row() + 1, at.col() + 1, at.symbol());
        }
    }
}
