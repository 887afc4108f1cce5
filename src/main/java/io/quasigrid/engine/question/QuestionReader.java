package io.quasigrid.engine.question;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Phrases;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads questions in every form that {@link SquareReader} knows. A lone "?" marks the cell, as do {@code row} and {@code
 * col} beside {@code givens} in JSON. Any input gives questions that have no duplicates, or a {@link FormatException}.
 */
@Internal
public final class QuestionReader {
    private QuestionReader() {}

    /** The cell to ask for, whatever the text marks. Rows and columns count from 0. */
    public record Cell(int row, int col) {}

    /** The text's only question. */
    public static Question read(byte[] text, @Nullable Cell cell) {
        return questionIn(SquareReader.only(squaresIn(text, Layout.DETECT)), cell);
    }

    /** The squares of a text, each with its own spelling of the symbols, for {@link #questionIn}. */
    public static List<SquareFile> squaresIn(byte[] text, Layout layout) {
        try {
            return SquareReader.readAll(text, Zero.DETECT, layout);
        } catch (FormatException mistake) {
            if (!mistake.isZeroInDoubt()) {
                throw mistake;
            }
            // The doubt comes from taking the "?" for the way that this text writes its blanks.
            return SquareReader.readAll(text, Zero.BLANK, layout);
        }
    }

    public static Question questionIn(SquareFile file, @Nullable Cell cell) {
        Square givens = file.square();
        int order = givens.order();
        if (order < Question.MIN_ORDER || order > Question.MAX_ORDER) {
            throw FormatException.of(Message.of("question.read.order")
                    .with("least", Question.MIN_ORDER)
                    .with("most", Question.MAX_ORDER)
                    .with("order", order));
        }
        givens.firstDuplicate().ifPresent(duplicate -> {
            throw FormatException.of(describe(duplicate, order, file.symbol(duplicate.symbol())));
        });
        Cell marked = cell == null ? markIn(file) : cell;
        Message name = Phrases.cell(new Candidate(marked.row(), marked.col(), 1));
        if (marked.row() < 0 || marked.row() >= order || marked.col() < 0 || marked.col() >= order) {
            throw FormatException.of(
                    Message.of("question.read.outside").with("cell", name).with("order", order));
        }
        int symbol = givens.at(marked.row(), marked.col());
        if (symbol != Square.BLANK) {
            throw FormatException.of(
                    Message.of("question.read.filled").with("cell", name).with("symbol", file.symbol(symbol)));
        }
        return new Question(givens, marked.row(), marked.col());
    }

    /** "Row 2 has C twice, in columns 1 and 4." */
    static Message describe(Square.Duplicate duplicate, int order, String spelling) {
        Candidate first = Candidate.inCell(duplicate.firstCell(), order, duplicate.symbol());
        Candidate second = Candidate.inCell(duplicate.secondCell(), order, duplicate.symbol());
        GridLine line = new GridLine(first, first.row() == second.row());
        return Message.of("question.read.duplicate")
                .with("line", line.name())
                .with("symbol", spelling)
                .with("places", line.crossingsAt(List.of(first, second)));
    }

    private static Cell markIn(SquareFile file) {
        List<Integer> marks = file.markedCells();
        if (marks.isEmpty()) {
            throw FormatException.of(Message.of("question.read.noMark"));
        }
        if (marks.size() > 1) {
            throw FormatException.of(Message.of("question.read.severalMarks").with("count", marks.size()));
        }
        int order = file.square().order();
        return new Cell(marks.get(0) / order, marks.get(0) % order);
    }
}
