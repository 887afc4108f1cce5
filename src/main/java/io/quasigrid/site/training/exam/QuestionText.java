package io.quasigrid.site.training.exam;

import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.square.Square;

/** The stored form of a question: its cells row by row, with a digit for a given, a dot for a blank, and the "?". */
final class QuestionText {
    private QuestionText() {}

    static String encode(Question question) {
        StringBuilder text = new StringBuilder(question.givens().toString().replaceAll("\\s", ""));
        text.setCharAt(question.row() * question.givens().order() + question.col(), '?');
        return text.toString();
    }

    static Question decode(String text) {
        int order = (int) Math.sqrt(text.length());
        int[] cells = text.chars()
                .map(mark -> Math.max(Square.BLANK, Character.digit(mark, 10)))
                .toArray();
        int asked = text.indexOf('?');
        return new Question(Square.of(order, cells), asked / order, asked % order);
    }
}
