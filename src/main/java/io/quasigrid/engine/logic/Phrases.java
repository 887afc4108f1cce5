package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.List;

/** The arguments of the engine's messages. They count from 1, and mark symbols as {@link Frame} says. */
@Internal
public final class Phrases {
    private Phrases() {}

    /** "row 3, column 5" */
    public static Message cell(Candidate candidate) {
        return Message.of("hint.cell").with("row", candidate.row() + 1).with("col", candidate.col() + 1);
    }

    public static String symbol(Candidate candidate) {
        return symbol(candidate.symbol());
    }

    /** "three", or "12" */
    public static Message inWords(int count) {
        return Message.of("hint.inWords").with("count", count);
    }

    /** "row 3" or "rows 2, 4 and 7": the rows in which these candidates lie. */
    public static Message rows(List<Candidate> candidates) {
        return all(Axis.ROW, candidates);
    }

    /** "column 3" or "columns 2, 4 and 7" */
    public static Message columns(List<Candidate> candidates) {
        return all(Axis.COL, candidates);
    }

    /** "row 2, 4 or 7" */
    public static Message anyRow(List<Candidate> candidates) {
        return any(Axis.ROW, candidates);
    }

    /** "column 2, 4 or 7" */
    public static Message anyColumn(List<Candidate> candidates) {
        return any(Axis.COL, candidates);
    }

    /** "1, 4 and 6": these candidates' symbols. */
    public static Message allSymbols(List<Candidate> candidates) {
        return all(Axis.SYMBOL, candidates);
    }

    /** "1, 4 or 6": these candidates' symbols. */
    public static Message anySymbol(List<Candidate> candidates) {
        return any(Axis.SYMBOL, candidates);
    }

    /** "row 3", "column 3" or "3" */
    static Message one(Axis axis, int index) {
        return places(axis, 1, number(axis, index + 1));
    }

    /** "columns 2 and 5" or "1, 4 and 6": where these candidates lie along an axis. */
    static Message all(Axis axis, List<Candidate> candidates) {
        List<Object> numbers = numbers(axis, candidates);
        return places(axis, numbers.size(), Listing.and(numbers));
    }

    /** "column 2 or 5" or "1, 4 or 6" */
    static Message any(Axis axis, List<Candidate> candidates) {
        return places(axis, 1, Listing.or(numbers(axis, candidates)));
    }

    /** The row or column that holds one symbol's places. */
    static Message house(Line line) {
        return one(line.along() == Axis.COL ? Axis.ROW : Axis.COL, line.first());
    }

    private static Message places(Axis axis, int count, Object numbers) {
        return switch (axis) {
            case ROW -> Message.of("hint.rows").with("count", count).with("numbers", numbers);
            case COL -> Message.of("hint.columns").with("count", count).with("numbers", numbers);
            case SYMBOL -> Message.of("verbatim").with("text", numbers);
        };
    }

    private static List<Object> numbers(Axis axis, List<Candidate> candidates) {
        return candidates.stream()
                .map(candidate -> candidate.on(axis) + 1)
                .distinct()
                .sorted()
                .map(number -> number(axis, number))
                .toList();
    }

    private static Object number(Axis axis, int number) {
        return switch (axis) {
            case ROW -> Message.of("hint.rowNumber").with("number", number);
            case COL -> Message.of("hint.columnNumber").with("number", number);
            case SYMBOL -> symbol(number);
        };
    }

    private static String symbol(int symbol) {
        return "{" + symbol + "}";
    }
}
