package io.quasigrid.engine.question;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The definitions of a single, a shortest path, its cost and a completion, in plain loops and apart from the engine. */
final class Oracle {
    static final int UNREACHABLE = 1_000_000;

    private Oracle() {}

    /** Symbols written at random wherever they fit, so that the square may have any number of completions. */
    static Question randomQuestion(int order, int givens, RandomGenerator random) {
        Square board = Square.empty(order);
        int marked = random.nextInt(order * order);
        for (int tries = 0; tries < 1000 && board.cellCount() - board.holes() < givens; tries++) {
            Candidate move = Candidate.inCell(random.nextInt(order * order), order, 1 + random.nextInt(order));
            if (move.cell(order) != marked && fits(board, move)) {
                board = with(board, move);
            }
        }
        return new Question(board, marked / order, marked % order);
    }

    static Square with(Square board, Candidate move) {
        return board.with(move.cell(board.order()), move.symbol());
    }

    static boolean fits(Square board, Candidate move) {
        for (int other = 0; other < board.order(); other++) {
            if (board.at(move.row(), other) == move.symbol() || board.at(other, move.col()) == move.symbol()) {
                return false;
            }
        }
        return board.at(move.row(), move.col()) == Square.BLANK;
    }

    static boolean isSingle(Square board, Candidate move) {
        return fits(board, move) && (inCell(board, move) == 1 || inRow(board, move) == 1 || inColumn(board, move) == 1);
    }

    static StepKind kindOf(Square board, Candidate single) {
        if (inCell(board, single) > 1) {
            return StepKind.ONLY_PLACE;
        }
        Square after = with(board, single);
        boolean fillsLine = IntStream.range(0, board.order()).allMatch(col -> after.at(single.row(), col) != 0)
                || IntStream.range(0, board.order()).allMatch(row -> after.at(row, single.col()) != 0);
        return fillsLine ? StepKind.LAST_BLANK : StepKind.ROW_AND_COLUMN;
    }

    static int costOf(Square givens, Square board, Candidate single) {
        StepKind kind = kindOf(board, single);
        if (kind != StepKind.ONLY_PLACE) {
            return (kind == StepKind.LAST_BLANK ? 1 : 2) + inCell(givens, single) - 1;
        }
        int byRow = inRow(board, single) == 1 ? inRow(givens, single) : UNREACHABLE;
        int byColumn = inColumn(board, single) == 1 ? inColumn(givens, single) : UNREACHABLE;
        return 4 + Math.min(byRow, byColumn) - 1;
    }

    /** By breadth-first search. */
    static int fewestSteps(Question question) {
        Set<Square> boards = Set.of(question.givens());
        for (int steps = 1; !boards.isEmpty(); steps++) {
            Set<Square> next = new HashSet<>();
            for (Square board : boards) {
                for (Candidate single : singles(board)) {
                    if (single.cell(board.order()) == question.cell()) {
                        return steps;
                    }
                    next.add(with(board, single));
                }
            }
            boards = next;
        }
        return UNREACHABLE;
    }

    /** By trying every sequence of so many singles. */
    static int leastCost(Question question, Square board, int steps) {
        int least = UNREACHABLE;
        for (Candidate single : singles(board)) {
            if ((single.cell(board.order()) == question.cell()) == (steps == 1)) {
                int rest = steps == 1 ? 0 : leastCost(question, with(board, single), steps - 1);
                least = Math.min(least, costOf(question.givens(), board, single) + rest);
            }
        }
        return least;
    }

    /** The symbols that some completion has in the marked cell. */
    static List<Integer> possibleAnswers(Question question) {
        return IntStream.rangeClosed(1, question.order())
                .filter(symbol -> fits(question.givens(), question.filledWith(symbol))
                        && completions(question.givens().with(question.cell(), symbol), 1) > 0)
                .boxed()
                .toList();
    }

    /** Counts up to {@code most}, by backtracking on the cell that has the fewest symbols left. */
    static int completions(Square board, int most) {
        int narrowest = -1;
        int fewest = UNREACHABLE;
        for (int cell = 0; cell < board.cellCount() && fewest > 1; cell++) {
            int symbols = board.isBlank(cell) ? inCell(board, Candidate.inCell(cell, board.order(), 1)) : UNREACHABLE;
            if (symbols < fewest) {
                narrowest = cell;
                fewest = symbols;
            }
        }
        if (narrowest < 0) {
            return 1;
        }
        int found = 0;
        for (int symbol = 1; symbol <= board.order() && found < most; symbol++) {
            if (fits(board, Candidate.inCell(narrowest, board.order(), symbol))) {
                found += completions(board.with(narrowest, symbol), most - found);
            }
        }
        return found;
    }

    private static List<Candidate> singles(Square board) {
        List<Candidate> singles = new ArrayList<>();
        for (int cell = 0; cell < board.cellCount(); cell++) {
            for (int symbol = 1; board.isBlank(cell) && symbol <= board.order(); symbol++) {
                Candidate move = Candidate.inCell(cell, board.order(), symbol);
                if (isSingle(board, move)) {
                    singles.add(move);
                }
            }
        }
        return singles;
    }

    private static int inCell(Square board, Candidate move) {
        return countFitting(board, index -> new Candidate(move.row(), move.col(), index + 1));
    }

    private static int inRow(Square board, Candidate move) {
        return countFitting(board, index -> new Candidate(move.row(), index, move.symbol()));
    }

    private static int inColumn(Square board, Candidate move) {
        return countFitting(board, index -> new Candidate(index, move.col(), move.symbol()));
    }

    private static int countFitting(Square board, IntFunction<Candidate> options) {
        int count = 0;
        for (int index = 0; index < board.order(); index++) {
            count += fits(board, options.apply(index)) ? 1 : 0;
        }
        return count;
    }
}
