package io.quasigrid.engine.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to split a line of a grid into cells. */
enum CellSplitter {
    // Semicolons come first, because their files may have decimal commas.
    SEMICOLONS(";"),
    COMMAS(","),
    BARS("\\|"),
    TABS("\t"),
    SPACES("[\\s|]+"),
    CHARACTERS("");

    private static final Pattern BRACKETED = Pattern.compile("\\s*+(?:\\[|[({](?=[^,]*+,[^,]*+,))(.*)[\\])}],?\\s*+");

    private final Pattern delimiter;

    CellSplitter(String delimiter) {
        this.delimiter = Pattern.compile(delimiter);
    }

    /** The splitters worth trying on these lines, the likeliest first. */
    static List<CellSplitter> likelyFor(List<TextLine> lines) {
        List<CellSplitter> likely = new ArrayList<>();
        for (CellSplitter splitter : List.of(SEMICOLONS, COMMAS, BARS, TABS)) {
            long having = lines.stream()
                    .filter(line -> splitter.delimiter.matcher(line.text()).find())
                    .count();
            if (having * 2 >= lines.size()) {
                likely.add(splitter);
            }
        }
        // A lone character between spaces is a cell, so such a line is not one of the form "12.4 5.78".
        long spaced = lines.stream()
                .map(line -> SPACES.split(line).cells())
                .filter(words -> words.contains("-1")
                        || (words.size() > 1 && words.stream().anyMatch(CellSplitter::isSpacedCell)))
                .count();
        if (spaced * 2 <= lines.size()) {
            likely.add(CHARACTERS);
        }
        likely.add(SPACES);
        return likely;
    }

    Row split(TextLine line) {
        Matcher bracketed = BRACKETED.matcher(line.text());
        String text = bracketed.matches() ? bracketed.group(1) : line.text();
        List<String> cells =
                switch (this) {
                    case CHARACTERS ->
                        text.codePoints()
                                .filter(each -> !Character.isWhitespace(each) && each != '|' && each != '"')
                                .mapToObj(each -> CellText.shared(Character.toString(each)))
                                .toList();
                    case SPACES ->
                        delimiter
                                .splitAsStream(text)
                                .filter(word -> !word.isEmpty())
                                .map(CellSplitter::unquoted)
                                .toList();
                    default ->
                        Arrays.stream(delimiter.split(text, -1))
                                .map(CellSplitter::unquoted)
                                .toList();
                };
        return new Row(line.number(), cells);
    }

    private static boolean isSpacedCell(String word) {
        return word.length() == 1 || CellText.isNumber(word, -1);
    }

    private static String unquoted(String field) {
        String cell = field.strip();
        if (cell.startsWith("=\"")) {
            cell = cell.substring(1);
        }
        for (String mark : List.of("\"", "'", "**", "`")) {
            if (cell.length() >= 2 * mark.length() && cell.startsWith(mark) && cell.endsWith(mark)) {
                return cell.substring(mark.length(), cell.length() - mark.length())
                        .strip();
            }
        }
        return CellText.shared(cell);
    }
}
