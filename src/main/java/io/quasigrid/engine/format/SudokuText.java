package io.quasigrid.engine.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tidies the forms in which programs for Sudoku save a 9×9: a line of 81 cells beside a name, a rating or its solution,
 * and a grid in a frame of any characters. Each line keeps its number.
 */
final class SudokuText {
    private static final Pattern ONE_LINE = Pattern.compile("(?<![\\w.])(?=[1-9]*+[0.])[0-9.]{81}(?![\\w.])");
    private static final Pattern RULE = Pattern.compile("[-+*=:.'| ]*+");
    private static final Pattern ROW = Pattern.compile("[0-9.Xx]{9}");

    private SudokuText() {}

    /** The text with only the cells left. The result is empty if a line with a digit holds no puzzle or row. */
    static Optional<String> tidied(String text) {
        StringBuilder tidy = new StringBuilder();
        boolean found = false;
        for (String line : text.lines().toList()) {
            List<String> puzzles = ONE_LINE.matcher(line)
                    .results()
                    .limit(2)
                    .map(MatchResult::group)
                    .toList();
            String cells = line.replaceAll("[|: ]", "");
            if (puzzles.size() == 1 || ROW.matcher(cells).matches()) {
                tidy.append((puzzles.isEmpty() ? cells : puzzles.get(0)).replaceAll("[0Xx]", "."));
                found = true;
            } else if (line.contains("--") && RULE.matcher(line).matches()) {
                tidy.append("#");
            } else if (line.startsWith("#") || line.chars().noneMatch(Character::isDigit)) {
                tidy.append(line.isBlank() ? "" : "#");
            } else {
                return Optional.empty();
            }
            tidy.append('\n');
        }
        return found ? Optional.of(tidy.toString()) : Optional.empty();
    }
}
