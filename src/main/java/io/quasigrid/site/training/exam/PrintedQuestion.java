package io.quasigrid.site.training.exam;

import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.hint.FrameView;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A question written out in letters, with its answer and steps, for pages that need no script. */
record PrintedQuestion(int number, List<List<String>> rows, String answer, List<String> steps) {
    private static final Pattern MARKED_SYMBOL = Pattern.compile("\\{(\\d+)}");

    static PrintedQuestion of(int number, QuestionPath path) {
        int order = path.question().givens().order();
        return new PrintedQuestion(
                number,
                IntStream.range(0, order)
                        .mapToObj(row -> IntStream.range(0, order)
                                .mapToObj(col -> cell(path.question(), row, col))
                                .toList())
                        .toList(),
                letter(path.answer().orElseThrow()),
                path.steps().stream()
                        .flatMap(step -> step.frames().stream())
                        .map(frame -> MARKED_SYMBOL
                                .matcher(FrameView.of(frame).marked())
                                .replaceAll(symbol -> letter(Integer.parseInt(symbol.group(1)))))
                        .toList());
    }

    private static String cell(Question question, int row, int col) {
        if (row == question.row() && col == question.col()) {
            return "?";
        }
        int symbol = question.givens().at(row, col);
        return symbol == Square.BLANK ? "" : letter(symbol);
    }

    private static String letter(int symbol) {
        return Character.toString('A' + symbol - 1);
    }
}
