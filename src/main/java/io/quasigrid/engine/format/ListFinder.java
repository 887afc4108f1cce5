package io.quasigrid.engine.format;

import io.quasigrid.engine.format.CellList.Evidence;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a list of (row, column, symbol): one on each line, or one in each pair of brackets. */
final class ListFinder {
    private static final int MAX_TITLE_LINES = 6;
    private static final List<Pattern> NAMES = Stream.of(
                    "rows?|[rix]",
                    "col(?:umn)?s?|[cjy]",
                    "val(?:ue)?|sym(?:bol)?|trt|treat(?:ment)?|digit|num(?:ber)?|letter|entry|[vsk]")
            .map(names -> Pattern.compile(names, Pattern.CASE_INSENSITIVE))
            .toList();
    private static final Pattern ORDER =
            Pattern.compile("(?i)\\b(?:n|order|size)[\"']? ?[:=( ] *+[\"']?(\\d{1,3})\\b(?!\\.\\.)");
    /** x[0][3] = 2, x[0, 3] = 2 and (0, 3): 2. */
    private static final Pattern ASSIGNMENT =
            Pattern.compile("[\\[(](\\d{1,3})(?:]\\[|, ?)(\\d{1,3})[\\])] ?[:=] ?(\"?\\w++\"?)");

    private static final Pattern GROUP = Pattern.compile("((?:\\b\\w++)?[(\\[{<])([^()\\[\\]{}<>]*+)[)\\]}>]");
    private static final Pattern FIELD =
            Pattern.compile("\\b(\\w++)[\"']?\\s*+[:=]\\s*+(?:[\"']([^\"']*+)|([^\\s,/]++))");
    private static final Pattern COMMENT = Pattern.compile("(?:[%#]|//)[^\n\"']*+");

    private ListFinder() {}

    static Optional<CellList> inText(String text, List<TextLine> lines) {
        return ModelReader.read(text)
                .or(() -> inBrackets(text))
                .or(() -> Stream.of(CellSplitter.values())
                        .filter(splitter -> splitter != CellSplitter.CHARACTERS)
                        .filter(splitter ->
                                lines.stream().limit(MAX_TITLE_LINES).anyMatch(line -> isStart(splitter.split(line))))
                        .flatMap(
                                splitter -> inRows(SplitText.of(lines, splitter).rows()).stream())
                        .findFirst());
    }

    /** A table whose heading names the three columns, or whose rows are three numbers each. */
    static Optional<CellList> inRows(List<Row> table) {
        List<Row> rows = table.stream().filter(row -> !row.isEmpty()).toList();
        int start = (int) rows.stream()
                .limit(MAX_TITLE_LINES)
                .takeWhile(row -> !isStart(row))
                .count();
        if (start >= rows.size() - 1 || start == MAX_TITLE_LINES) {
            return Optional.empty();
        }
        int order = statedOrder(String.join(
                " ",
                rows.stream().limit(start).flatMap(row -> row.cells().stream()).toList()));
        List<Integer> columns = columnsOf(rows.get(start).cells());
        List<Row> entries = rows.stream()
                .skip(columns.isEmpty() ? start : start + 1)
                .map(row -> columns.isEmpty() ? filled(row) : pick(row, columns))
                .toList();
        boolean found = columns.isEmpty()
                ? rows.stream().limit(start).allMatch(ListFinder::isTitle)
                        && entries.stream().allMatch(ListFinder::isTriple)
                        && rows.get(rows.size() - 1).line() - rows.get(start).line() < entries.size()
                : entries.stream().filter(ListFinder::isTriple).count() * 2 > entries.size();
        return found
                ? Optional.of(new CellList(entries, order, columns.isEmpty() ? Evidence.SHAPE : Evidence.NAMES))
                : Optional.empty();
    }

    /** The SmartLab challenge's format, whose first line is the order. A longer number is a square on one line. */
    static Optional<CellList> afterOrder(List<TextLine> lines) {
        List<String> header = lines.get(0).words();
        // A spreadsheet pads the order to three fields. With three lines, or any other padding, it is a grid's row.
        int fields = lines.get(0).text().split("[,;|\t]", -1).length;
        boolean gridRow = fields == 3 ? lines.size() == 3 : fields == lines.size() || fields > 3;
        if (header.size() != 1 || !header.get(0).matches("[1-9]\\d{0,2}(\\.0+)?") || (fields > 1 && gridRow)) {
            return Optional.empty();
        }
        List<Row> entries = lines.stream()
                .skip(1)
                .map(line -> new Row(line.number(), line.words()))
                .filter(row -> row.width() > 0)
                .toList();
        boolean gridOfThree = CellText.isNumber(header.get(0), 3)
                && entries.size() == 3
                && entries.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> !cell.matches("[012](\\.0+)?"));
        return gridOfThree || entries.stream().filter(row -> row.width() == 3).count() * 2 < entries.size()
                ? Optional.empty()
                : Optional.of(new CellList(
                        entries, CellText.order(header.get(0), lines.get(0).number()), Evidence.FORMAT));
    }

    /** Tuples, facts, objects or XML elements. Each neighbour of an entry is an entry too, so that none is lost. */
    private static Optional<CellList> inBrackets(String source) {
        String plain = COMMENT.matcher(source).replaceAll("");
        String text = ASSIGNMENT.matcher(plain).replaceAll("($1,$2,$3)");
        List<List<Row>> runs = new ArrayList<>();
        long names = ASSIGNMENT.matcher(plain).results().count();
        String opener = "";
        int line = 1;
        int end = 0;
        for (Matcher group = GROUP.matcher(text); group.find(); end = group.end()) {
            String between = text.substring(end, group.start());
            if (!group.group(1).equals(opener) || !between.matches("[\\s,;.]*+")) {
                runs.add(new ArrayList<>());
            }
            opener = group.group(1);
            line += TextLine.breaks(between);
            List<MatchResult> fields = FIELD.matcher(group.group(2)).results().toList();
            List<Integer> columns =
                    columnsOf(fields.stream().map(field -> field.group(1)).toList());
            Row entry = columns.isEmpty()
                    ? new Row(line, new TextLine(line, group.group(2)).words())
                    : pick(
                            new Row(
                                    line,
                                    fields.stream()
                                            .map(field -> field.group(field.group(2) == null ? 3 : 2))
                                            .toList()),
                            columns);
            boolean fact = opener.length() > 1 && text.startsWith(".", group.end());
            names += isTriple(entry) && (fact || !columns.isEmpty()) ? 1 : 0;
            runs.get(runs.size() - 1).add(entry);
            line += TextLine.breaks(group.group());
        }
        // One or two named cells may be a remark on a grid.
        boolean named = names > 2;
        // Beside a matrix, a list is something else, such as hints.
        boolean matrix = runs.stream()
                        .flatMap(List::stream)
                        .filter(row -> row.width() > 3 && !row.hasWords())
                        .count()
                > 2;
        runs.removeIf(run -> run.stream().filter(ListFinder::isTriple).count() * 2 <= run.size());
        if (matrix
                || runs.isEmpty()
                || (!named && (runs.size() > 1 || runs.get(0).size() + names < 2))) {
            return Optional.empty();
        }
        if (runs.size() > 1
                || text.chars()
                                .map(mark -> "([{".indexOf(mark) >= 0 ? 1 : ")]}".indexOf(mark) >= 0 ? -1 : 0)
                                .sum()
                        > 0) {
            throw runs.get(runs.size() - 1).get(0).mistake(Message.of("format.triples.broken"));
        }
        return Optional.of(new CellList(runs.get(0), statedOrder(source), named ? Evidence.NAMES : Evidence.SHAPE));
    }

    private static int statedOrder(String text) {
        Matcher order = ORDER.matcher(text);
        return order.find() ? CellText.order(order.group(1), 1 + TextLine.breaks(text.substring(0, order.start()))) : 0;
    }

    /** Where the row, the column and the symbol stand among these names. It is empty unless each has one place. */
    private static List<Integer> columnsOf(List<String> names) {
        List<Integer> columns = new ArrayList<>();
        for (Pattern name : NAMES) {
            int[] places = IntStream.range(0, names.size())
                    .filter(col -> name.matcher(names.get(col)).matches())
                    .toArray();
            if (places.length != 1) {
                return List.of();
            }
            columns.add(places[0]);
        }
        return columns;
    }

    private static Row pick(Row row, List<Integer> columns) {
        return new Row(
                row.line(),
                columns.stream()
                        .filter(col -> col < row.width())
                        .map(row.cells()::get)
                        .toList());
    }

    private static Row filled(Row row) {
        return new Row(
                row.line(), row.cells().stream().filter(cell -> !cell.isEmpty()).toList());
    }

    /** A line with two numbers is rather an entry with a mistake, which must not be passed over. */
    private static boolean isTitle(Row row) {
        return row.hasWords()
                && row.cells().stream()
                                .filter(cell -> CellText.number(cell).isPresent())
                                .count()
                        < 2;
    }

    private static boolean isStart(Row row) {
        return isTriple(filled(row)) || !columnsOf(row.cells()).isEmpty();
    }

    private static boolean isTriple(Row row) {
        return row.width() == 3
                && row.cells().stream()
                        .limit(2)
                        .allMatch(cell -> CellText.number(cell).isPresent());
    }
}
