package io.quasigrid.engine.format;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Works out which symbols a grid uses: numbers from 0 or 1, letters, digits that go on into letters, or words. */
final class GridSymbols {
    private static final int LETTERS = 26;
    private static final int DIGITS = 10;

    private final List<Row> rows;
    private final List<String> labels;
    private final int order;
    private final List<String> cells;

    private GridSymbols(Table table) {
        rows = table.rows();
        labels = table.labels();
        order = rows.size();
        cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
    }

    /** {@code table} is N rows of N cells. */
    static SquareFile read(Table table, Format format, Zero zero) {
        if (table.height() > Square.MAX_ORDER) {
            throw table.rows()
                    .get(0)
                    .mistake(Message.of("format.grid.tooLarge")
                            .with("order", Phrases.plain(table.height()))
                            .with("most", Square.MAX_ORDER));
        }
        return new GridSymbols(table).read(format, zero).from(Phrases.lines(table.rows()));
    }

    static List<SquareFile> readAll(List<Table> squares, Format format, Zero zero) {
        return squares.stream().map(square -> read(square, format, zero)).toList();
    }

    private SquareFile read(Format format, Zero zero) {
        int stranger = firstCell(cell -> !CellText.isCell(cells.get(cell)));
        if (stranger >= 0) {
            List<String> words = List.copyOf(WordGrid.wordsOf(labels.isEmpty() ? cells : labels));
            // A word that fills far more cells than a symbol can is this file's way of writing a blank.
            if (words.size() == order
                    && words.stream().allMatch(word -> Collections.frequency(cells, word) <= order + 1)) {
                return file(
                        cell -> Math.max(
                                0, 1 + Collections.binarySearch(words, cells.get(cell), String.CASE_INSENSITIVE_ORDER)),
                        format,
                        words);
            }
            throw mistake(
                    stranger,
                    entry -> words.isEmpty()
                            ? Message.of("format.cell.unreadable").with("entry", entry)
                            : Message.of("format.grid.words"));
        }
        int negative = firstCell(cell -> CellText.number(cells.get(cell)).orElse(0) < -1);
        if (negative >= 0) {
            throw mistake(negative, entry -> Message.of("format.cell.negative").with("entry", entry));
        }
        boolean letters = cells.stream().anyMatch(CellText::isLetter);
        // Among letters 0 is the blank, unless blanks have their own mark and the order is one that runs from 0 to Z.
        int least = order > DIGITS && cells.stream().anyMatch(CellText::isBlankMark) ? 0 : 1;
        boolean numbers = cells.stream().anyMatch(cell -> CellText.number(cell).orElse(-1) >= least);
        if (letters && numbers && order < DIGITS) {
            throw mistake(
                    firstCell(cell -> CellText.isLetter(cells.get(cell))),
                    entry -> Message.of("format.cell.letterAmongNumbers").with("entry", entry));
        }
        boolean fromZero = (numbers || !letters) && isZeroASymbol(zero);
        List<String> symbols = letters && !numbers ? alphabet() : numerals(fromZero ? 0 : 1, letters);
        boolean lowerCase = letters
                && cells.stream().filter(CellText::isLetter).allMatch(cell -> Character.isLowerCase(cell.charAt(0)));
        return file(
                cell -> valueOf(cell, symbols, fromZero),
                format,
                symbols.stream()
                        .map(symbol -> lowerCase ? symbol.toLowerCase(Locale.ROOT) : symbol)
                        .toList());
    }

    private SquareFile file(IntUnaryOperator values, Format format, List<String> symbols) {
        return new SquareFile(
                        Square.of(
                                order,
                                IntStream.range(0, cells.size()).map(values).toArray()),
                        format,
                        symbols)
                .marking(IntStream.range(0, cells.size())
                        .filter(cell -> cells.get(cell).equals("?"))
                        .boxed()
                        .toList());
    }

    private int valueOf(int cell, List<String> symbols, boolean fromZero) {
        String text = cells.get(cell);
        if (CellText.isBlankMark(text) || (!fromZero && isZero(cell))) {
            return Square.BLANK;
        }
        int index = symbols.indexOf(
                CellText.isLetter(text)
                        ? text.toUpperCase(Locale.ROOT)
                        : Integer.toString(CellText.number(text).orElseThrow()));
        if (index < 0) {
            throw mistake(
                    cell,
                    entry -> Message.of("format.cell.notASymbol")
                            .with("entry", entry)
                            .with("order", order)
                            .with("first", symbols.get(0))
                            .with("last", symbols.get(order - 1)));
        }
        return index + 1;
    }

    private boolean isZeroASymbol(Zero zero) {
        int firstZero = firstCell(this::isZero);
        if (zero != Zero.DETECT || firstZero < 0) {
            return zero == Zero.SYMBOL;
        }
        String lastLetter = numeral(order, true);
        if (cells.stream().anyMatch(cell -> CellText.isNumber(cell, order) || cell.equalsIgnoreCase(lastLetter))) {
            return false;
        }
        boolean otherBlanks = cells.stream().anyMatch(CellText::isBlankMark);
        if (zeroRepeats() != otherBlanks) {
            return otherBlanks;
        }
        throw FormatException.zeroInDoubt(
                rows.get(firstZero / order).line(),
                otherBlanks
                        ? Message.of("format.doubt.zeroRepeats").with("order", order)
                        : Message.of("format.doubt.zeroOnce").with("order", order));
    }

    private boolean zeroRepeats() {
        int[] zeros = IntStream.range(0, cells.size()).filter(this::isZero).toArray();
        return IntStream.of(zeros).map(cell -> cell / order).distinct().count() < zeros.length
                || IntStream.of(zeros).map(cell -> cell % order).distinct().count() < zeros.length;
    }

    /** The letters in use if there are exactly enough, as with W, X, Y, Z. Otherwise the alphabet from A. */
    private List<String> alphabet() {
        if (order > LETTERS) {
            throw mistake(
                    firstCell(cell -> CellText.isLetter(cells.get(cell))),
                    entry -> Message.of("format.cell.tooFewLetters")
                            .with("entry", entry)
                            .with("order", order));
        }
        List<String> used = (labels.isEmpty() ? cells : labels)
                .stream()
                        .filter(CellText::isLetter)
                        .map(cell -> cell.toUpperCase(Locale.ROOT))
                        .distinct()
                        .sorted()
                        .toList();
        return used.size() == order
                ? used
                : IntStream.range('A', 'A' + order)
                        .mapToObj(Character::toString)
                        .toList();
    }

    private List<String> numerals(int first, boolean intoLetters) {
        return IntStream.range(first, first + order)
                .mapToObj(value -> numeral(value, intoLetters && first + order <= DIGITS + LETTERS))
                .toList();
    }

    private static String numeral(int value, boolean intoLetters) {
        return intoLetters && value >= DIGITS ? Character.toString('A' + value - DIGITS) : Integer.toString(value);
    }

    private boolean isZero(int cell) {
        return CellText.isNumber(cells.get(cell), 0);
    }

    private int firstCell(IntPredicate test) {
        return IntStream.range(0, cells.size()).filter(test).findFirst().orElse(-1);
    }

    private FormatException mistake(int cell, UnaryOperator<Message> faultOfEntry) {
        return rows.get(cell / order)
                .mistake(faultOfEntry.apply(Message.of("format.cell.entry")
                        .with("text", Phrases.quote(cells.get(cell)))
                        .with("row", cell / order + 1)
                        .with("col", cell % order + 1)));
    }
}
