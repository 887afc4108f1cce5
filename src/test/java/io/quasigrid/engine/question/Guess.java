package io.quasigrid.engine.question;

import java.util.Arrays;
import java.util.List;

/** Ways to pick among the symbols that fit the cell without reasoning, by how often each is given. */
enum Guess {
    ANY,
    MOST_FREQUENT,
    LEAST_FREQUENT,
    MIDDLING;

    /** The share of right answers, if ties are broken at random. */
    double successOn(List<QuestionPath> paths) {
        return paths.stream().mapToDouble(this::chanceOn).average().orElseThrow();
    }

    private double chanceOn(QuestionPath path) {
        int[] counts = new int[path.question().order() + 1];
        Arrays.stream(path.question().givens().toCells()).forEach(symbol -> counts[symbol]++);
        int[] sorted = path.fitting().stream()
                .mapToInt(symbol -> counts[symbol])
                .sorted()
                .toArray();
        List<Integer> picks = path.fitting().stream()
                .filter(symbol -> switch (this) {
                    case ANY -> true;
                    case MOST_FREQUENT -> counts[symbol] == sorted[sorted.length - 1];
                    case LEAST_FREQUENT -> counts[symbol] == sorted[0];
                    case MIDDLING -> counts[symbol] == sorted[sorted.length / 2];
                })
                .toList();
        return picks.contains(path.answer().orElseThrow()) ? 1.0 / picks.size() : 0;
    }
}
