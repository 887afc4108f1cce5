package io.quasigrid.engine.format;

import java.util.List;

/** The cells of one row as text, and the line that they came from. */
record Row(int line, List<String> cells) {
    int width() {
        return cells.size();
    }

    boolean isEmpty() {
        return cells.stream().allMatch(String::isEmpty);
    }

    FormatException mistake(String clause) {
        return FormatException.at(line, clause);
    }
}
