package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Recognises a square whose symbols are words. Their number tells it from titles and labels, which are words too. */
final class WordGrid {
    /** A word cannot begin a spreadsheet's formula, and holds no separator, so it is safe in every format. */
    private static final Pattern WORD =
            Pattern.compile("(?=.*[\\p{L}\\p{So}])(?![-_+])[-_+\\p{L}\\p{M}\\p{N}\\p{So}]{1,30}");

    private static final int MAX_MARGIN = 8;

    private WordGrid() {}

    /** The distinct symbols in alphabetical order, if they are words. Otherwise it is empty. */
    static NavigableSet<String> wordsOf(List<String> cells) {
        NavigableSet<String> symbols = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> filled = cells.stream()
                .filter(cell -> !CellText.isBlankMark(cell) && !CellText.isNumber(cell, 0))
                .toList();
        symbols.addAll(filled);
        long words = symbols.stream().filter(cell -> !CellText.isCell(cell)).count();
        // Among letters, a word that occurs once is a title or a slip.
        boolean repeated =
                filled.stream().filter(cell -> !CellText.isCell(cell)).count() > words;
        boolean usable = (repeated || (words * 2 >= symbols.size() && symbols.size() > 2))
                && symbols.stream()
                        .allMatch(cell -> CellText.number(cell).isEmpty()
                                && WORD.matcher(cell).matches());
        return usable ? symbols : new TreeSet<>();
    }

    /** The N rows of N cells that hold N words, none of which stands elsewhere but as a label. */
    static Optional<Table> find(SplitText text, Layout layout, boolean unbounded) {
        int width = text.rows().get(text.rows().size() / 2).width();
        List<Row> rows =
                text.rows().stream().filter(row -> row.width() == width).toList();
        if (Math.max(width, text.rows().size()) > Square.MAX_ORDER + MAX_MARGIN
                || text.rows().size() - rows.size() >= rows.size()
                || text.rows().stream().anyMatch(row -> row.width() != width && !text.isTitle(row))
                || rows.stream().noneMatch(Row::hasWords)) {
            return Optional.empty();
        }
        Table table = new Table(rows);
        Table filled = table.filledPart();
        int margin = filled.rows().get(0).firstColumn() - rows.get(0).firstColumn();
        int spare = unbounded ? 1 : 0;
        List<Table> found = new ArrayList<>();
        for (int left = Math.max(0, margin - 1); left <= margin + 1; left++) {
            for (int order = Math.max(2, margin + filled.width() - left), most = order + 1; order <= most; order++) {
                for (int top = 0;
                        top <= MAX_MARGIN && top + order <= table.height() + spare && left + order <= width + spare;
                        top++) {
                    if (explains(text, table, top, left, order)) {
                        found.add(table.part(top, left, order, order));
                    }
                }
            }
        }
        if (found.size() > 1 && layout != Layout.WHOLE && layout != Layout.TRIMMED) {
            throw SquareFinder.marginInDoubt(
                    table.line(),
                    found.get(found.size() - 1).height(),
                    found.get(0).height());
        }
        return found.stream().reduce((first, last) -> layout == Layout.TRIMMED ? last : first);
    }

    private static boolean explains(SplitText text, Table table, int top, int left, int order) {
        NavigableSet<String> words =
                wordsOf(table.part(top, left, order, order).cells().toList());
        List<String> side =
                left == 0 ? List.of() : table.part(top, left - 1, order, 1).column(0);
        // A multiplication table has its symbols as labels.
        boolean headed = top > 0 && table.part(top - 1, left, 1, order).row(0).equals(side) && !side.contains("");
        List<Row> outside = new ArrayList<>(table.rows());
        outside.subList(Math.min(headed ? top - 1 : top, table.height()), Math.min(top + order, table.height()))
                .clear();
        outside.removeIf(Row::isEmpty);
        return words.size() == order
                && outside.size() < order
                && (!side.contains("") || side.stream().allMatch(String::isEmpty))
                && (headed || side.stream().noneMatch(words::contains))
                && outside.stream()
                        .allMatch(row -> row.cells().stream().noneMatch(words::contains)
                                && (text.isTitle(row)
                                        || (top > 0
                                                && row.equals(table.rows().get(top - 1))
                                                && (left > 0 || !row.hasNumbers()))));
    }
}
