package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import java.util.List;

/** The phrases from which hints are made. They count from 1, and mark symbols as {@link Frame} says. */
@Internal
public final class Wording {
    private static final List<String> NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private Wording() {}

    /** "row 3, column 5" */
    public static String cell(Candidate candidate) {
        return "row " + (candidate.row() + 1) + ", column " + (candidate.col() + 1);
    }

    public static String symbol(Candidate candidate) {
        return number(Axis.SYMBOL, candidate.symbol());
    }

    /** "three", or "12" */
    public static String count(int count) {
        return count < NUMBERS.size() ? NUMBERS.get(count) : Integer.toString(count);
    }

    public static String capitalized(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "row 3" or "rows 2, 4 and 7": the rows in which these candidates lie. */
    public static String rows(List<Candidate> candidates) {
        return all(Axis.ROW, candidates);
    }

    /** "1, 4 or 6": these candidates' symbols. */
    public static String anySymbol(List<Candidate> candidates) {
        return any(Axis.SYMBOL, candidates);
    }

    /** "row 3", "column 3" or "3" */
    static String one(Axis axis, int index) {
        return prefix(axis, false) + number(axis, index + 1);
    }

    /** "columns 2 and 5" or "1, 4 and 6": where these candidates lie along an axis. */
    static String all(Axis axis, List<Candidate> candidates) {
        List<String> numbers = numbers(axis, candidates);
        return prefix(axis, numbers.size() > 1) + joined(numbers, " and ");
    }

    /** "column 2 or 5" or "1, 4 or 6" */
    static String any(Axis axis, List<Candidate> candidates) {
        return prefix(axis, false) + joined(numbers(axis, candidates), " or ");
    }

    static String noun(Axis axis) {
        return switch (axis) {
            case ROW -> "row";
            case COL -> "column";
            case SYMBOL -> "symbol";
        };
    }

    /** What a line decides: "row 3, column 5", "the 7 of row 3" or "the 7 of column 5". */
    static String subject(Line line) {
        return line.along() == Axis.SYMBOL
                ? cell(line.at(0))
                : "the " + one(Axis.SYMBOL, line.second()) + " of " + house(line);
    }

    /** The row or column that holds one symbol's places. */
    static String house(Line line) {
        return one(line.along() == Axis.COL ? Axis.ROW : Axis.COL, line.first());
    }

    private static String number(Axis axis, int number) {
        return axis == Axis.SYMBOL ? "{" + number + "}" : Integer.toString(number);
    }

    private static String prefix(Axis axis, boolean plural) {
        return axis == Axis.SYMBOL ? "" : noun(axis) + (plural ? "s " : " ");
    }

    private static List<String> numbers(Axis axis, List<Candidate> candidates) {
        return candidates.stream()
                .map(candidate -> candidate.on(axis) + 1)
                .distinct()
                .sorted()
                .map(number -> number(axis, number))
                .toList();
    }

    private static String joined(List<String> words, String lastJoint) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + lastJoint + words.get(last);
    }
}
