package io.quasigrid.engine.drill;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Oracle;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What one use of a technique yields, worked out from its definition on a plain set of candidates. */
final class StepOracle {
    private static final int ROW = 0;
    private static final int COL = 1;
    private static final int SYMBOL = 2;

    /** More than any row, column or symbol in a drill. */
    private static final int BASE = 13;

    private final Set<Candidate> notes = new HashSet<>();

    StepOracle(Square board, List<Candidate> crossedOut) {
        Oracle oracle = new Oracle(board);
        for (int cell = 0; cell < board.cellCount(); cell++) {
            for (int symbol = 1; symbol <= board.order(); symbol++) {
                Candidate note = Candidate.inCell(cell, board.order(), symbol);
                if (board.isBlank(cell) && oracle.allows(note) && !crossedOut.contains(note)) {
                    notes.add(note);
                }
            }
        }
    }

    Set<Candidate> notes() {
        return notes;
    }

    /** The symbols that a single places, or the notes that any other technique crosses out. */
    Set<Candidate> yieldOf(Technique technique) {
        return switch (technique) {
            case NAKED_SINGLE -> singles(notes, SYMBOL);
            case HIDDEN_SINGLE -> singles(notes, ROW, COL);
            case NAKED_PAIR -> subsets(2, ROW, COL, COL, ROW);
            case NAKED_TRIPLE -> subsets(3, ROW, COL, COL, ROW);
            case NAKED_QUAD -> subsets(4, ROW, COL, COL, ROW);
            case HIDDEN_PAIR -> subsets(2, ROW, SYMBOL, COL, SYMBOL);
            case HIDDEN_TRIPLE -> subsets(3, ROW, SYMBOL, COL, SYMBOL);
            case HIDDEN_QUAD -> subsets(4, ROW, SYMBOL, COL, SYMBOL);
            case X_WING -> subsets(2, SYMBOL, ROW, SYMBOL, COL);
            case SWORDFISH -> subsets(3, SYMBOL, ROW, SYMBOL, COL);
            case JELLYFISH -> subsets(4, SYMBOL, ROW, SYMBOL, COL);
            case XY_WING -> notesWhere(note -> fails(notes, note, 2, SYMBOL));
            case MIXED_WING -> notesWhere(note -> fails(notes, note, 2, ROW, COL, SYMBOL));
            case CHAIN -> notesWhere(this::failsAtLast);
            default -> throw new AssertionError("StepOracle does not know " + technique + ".");
        };
    }

    Set<Candidate> singlesWithout(Set<Candidate> gone) {
        return singles(notesWhere(note -> !gone.contains(note)), ROW, COL, SYMBOL);
    }

    private Set<Candidate> notesWhere(Predicate<Candidate> test) {
        return notes.stream().filter(test).collect(Collectors.toSet());
    }

    private Set<Candidate> subsets(int size, int plane, int items, int otherPlane, int otherItems) {
        Set<Candidate> gone = new HashSet<>();
        for (int[] view : new int[][] {{plane, items}, {otherPlane, otherItems}}) {
            notes.stream()
                    .collect(Collectors.groupingBy(note -> on(note, view[0])))
                    .values()
                    .forEach(inPlane -> confine(inPlane, size, view[1], 3 - view[0] - view[1], gone));
        }
        return gone;
    }

    /** Tries every set of so many items, as a bit mask. */
    private static void confine(List<Candidate> plane, int size, int items, int places, Set<Candidate> gone) {
        int open = plane.stream().mapToInt(note -> 1 << on(note, items)).reduce(0, (a, b) -> a | b);
        for (int chosen = open; chosen != 0; chosen = (chosen - 1) & open) {
            int taken = 0;
            for (Candidate note : plane) {
                taken |= (chosen >> on(note, items) & 1) << on(note, places);
            }
            if (Integer.bitCount(chosen) == size && Integer.bitCount(taken) == size) {
                for (Candidate note : plane) {
                    if ((chosen >> on(note, items) & 1) == 0 && (taken >> on(note, places) & 1) == 1) {
                        gone.add(note);
                    }
                }
            }
        }
    }

    /** A move settles one constraint on each axis. If any other loses all its candidates, that is a dead end. */
    private static boolean fails(Collection<Candidate> before, Candidate move, int links, int... axes) {
        List<Candidate> after = placing(before, move);
        return openConstraints(after, axes) < openConstraints(before, axes) - axes.length
                || (links > 0 && singles(after, axes).stream().anyMatch(next -> fails(after, next, links - 1, axes)));
    }

    private boolean failsAtLast(Candidate assumed) {
        Collection<Candidate> board = notes;
        for (Candidate move = assumed; move != null; ) {
            if (fails(board, move, 0, ROW, COL, SYMBOL)) {
                return true;
            }
            board = placing(board, move);
            move = singles(board, ROW, COL, SYMBOL).stream().findAny().orElse(null);
        }
        return false;
    }

    private static List<Candidate> placing(Collection<Candidate> board, Candidate move) {
        List<Candidate> left = new ArrayList<>(board);
        left.removeIf(note -> note.row() == move.row()
                ? note.col() == move.col() || note.symbol() == move.symbol()
                : note.col() == move.col() && note.symbol() == move.symbol());
        return left;
    }

    private static Set<Candidate> singles(Collection<Candidate> board, int... axes) {
        int[] options = new int[3 * BASE * BASE];
        Set<Candidate> singles = new HashSet<>();
        for (int axis : axes) {
            for (Candidate note : board) {
                options[constraint(note, axis)]++;
            }
            for (Candidate note : board) {
                if (options[constraint(note, axis)] == 1) {
                    singles.add(note);
                }
            }
        }
        return singles;
    }

    private static int openConstraints(Collection<Candidate> board, int... axes) {
        BitSet open = new BitSet(3 * BASE * BASE);
        for (Candidate note : board) {
            for (int axis : axes) {
                open.set(constraint(note, axis));
            }
        }
        return open.cardinality();
    }

    /** A number for the candidates that differ from this one only along the axis, of which exactly one is true. */
    private static int constraint(Candidate note, int axis) {
        return (axis * BASE + on(note, (axis + 1) % 3)) * BASE + on(note, (axis + 2) % 3);
    }

    private static int on(Candidate note, int axis) {
        return axis == ROW ? note.row() : axis == COL ? note.col() : note.symbol();
    }
}
