package io.quasigrid.engine.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lists the givens of the benchmark models in MiniZinc and XCSP3. A model with any further rule is not read. */
final class ModelReader {
    private static final Pattern VARIABLE = Pattern.compile("\\bvar (\\d{1,3}) ?\\.\\. ?(\\d{1,3}) ?: ?\\w++ ?;");
    private static final Pattern CONSTRAINT = Pattern.compile("\\bconstraint\\s++(all_?different)?");
    private static final Pattern XCSP =
            Pattern.compile("size=\"\\[(\\d{1,3})]\\[\\1]\"[^<>]{0,200}+>[\\s\\d.]*+</array>\\s*+</variables>\\s*+"
                    + "<constraints>\\s*+<allDifferent>\\s*+<matrix>[^<]*+</matrix>\\s*+</allDifferent>\\s*+<instantiation[^<>]*+>\\s*+"
                    + "<list>([^<]*+)</list>\\s*+<values>([^<]*+)</values>\\s*+</instantiation>\\s*+</constraints>");

    private ModelReader() {}

    static Optional<CellList> read(String text) {
        Matcher xcsp = XCSP.matcher(text);
        return xcsp.find() ? instantiation(xcsp, 1 + TextLine.breaks(text.substring(0, xcsp.start(2)))) : domains(text);
    }

    private static Optional<CellList> instantiation(Matcher xcsp, int line) {
        List<String> cells = new TextLine(line, xcsp.group(2)).words();
        List<String> values = new TextLine(line, xcsp.group(3)).words();
        List<Row> entries = IntStream.range(0, Math.min(cells.size(), values.size()))
                .mapToObj(index -> cells.get(index).replaceAll("^\\w++|[\\[\\]]", " ") + values.get(index))
                .map(entry -> new Row(line, new TextLine(line, entry).words()))
                .toList();
        return Optional.of(new CellList(entries, CellText.order(xcsp.group(1), line), CellList.Evidence.FORMAT))
                .filter(list -> cells.size() == values.size());
    }

    /** There is a variable for each cell, row by row, whose domain is one symbol or all of them. */
    private static Optional<CellList> domains(String text) {
        List<MatchResult> cells = VARIABLE.matcher(text).results().toList();
        int order = (int) Math.sqrt(cells.size());
        int[] spans = cells.stream()
                .mapToInt(cell -> Integer.parseInt(cell.group(2)) - Integer.parseInt(cell.group(1)))
                .toArray();
        if (order < 2
                || order * order != cells.size()
                || IntStream.of(spans).anyMatch(span -> span != 0 && span != order - 1)
                || CONSTRAINT
                                .matcher(text)
                                .results()
                                .mapToInt(rule -> rule.group(1) == null ? order * 3 : 1)
                                .sum()
                        != 2 * order) {
            return Optional.empty();
        }
        List<Row> entries = IntStream.range(0, cells.size())
                .filter(cell -> spans[cell] == 0)
                .mapToObj(cell -> new Row(
                        1,
                        List.of(
                                Phrases.plain(cell / order),
                                Phrases.plain(cell % order),
                                cells.get(cell).group(1))))
                .toList();
        return Optional.of(new CellList(entries, CellText.order(Phrases.plain(order), 1), CellList.Evidence.FORMAT));
    }
}
