package io.quasigrid.site.core.play;

import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A player's grid. Entries, notes and tints are separate layers: a value hides its cell's notes and leaves them whole. */
public final class Board {
    private final Square givens;
    private final Clues clues;
    private final Square entries;
    private final BitSet notes;
    private final TintLayer tints;

    private Board(Square givens, Clues clues, Square entries, BitSet notes, TintLayer tints) {
        this.givens = givens;
        this.clues = clues;
        this.entries = entries;
        this.notes = notes;
        this.tints = tints;
    }

    static Board stored(Square givens, Clues clues, Square entries, byte[] notes, byte[] tints) {
        return new Board(givens, clues, entries, BitSet.valueOf(notes), TintLayer.stored(givens.order(), tints));
    }

    public Square givens() {
        return givens;
    }

    public Clues clues() {
        return clues;
    }

    public Square entries() {
        return entries;
    }

    /** Givens and entries together. */
    public Square filled() {
        return givens.filledFrom(entries);
    }

    /** The symbols pencilled into a cell, in order. */
    public List<Integer> notesAt(int cell) {
        int order = givens.order();
        return notes.get(cell * order, (cell + 1) * order).stream()
                .mapToObj(bit -> bit + 1)
                .toList();
    }

    /** Any valid completion wins; a logic puzzle has only one. */
    boolean isSolved() {
        return clues.areMetBy(filled());
    }

    List<List<List<Integer>>> noteRows() {
        int order = givens.order();
        return IntStream.range(0, order)
                .mapToObj(row -> IntStream.range(row * order, (row + 1) * order)
                        .mapToObj(this::notesAt)
                        .toList())
                .toList();
    }

    byte[] notesToBytes() {
        return notes.toByteArray();
    }

    TintLayer tints() {
        return tints;
    }

    /** The board after all the moves; one bad move refuses them all. */
    Board after(List<Move> moves) {
        int order = givens.order();
        int[] values = entries.toCells();
        BitSet pencilled = (BitSet) notes.clone();
        for (int index = 0; index < moves.size(); index++) {
            Move move = moves.get(index);
            int cell = checkedCell(move, index);
            if (move.value() != null) {
                values[cell] = inRange(move.value(), Square.BLANK, "value", index);
            }
            if (move.notes() != null) {
                checkNotes(move.notes(), index);
                pencilled.clear(cell * order, (cell + 1) * order);
                move.notes().forEach(symbol -> pencilled.set(cell * order + symbol - 1));
            }
            if (move.tint() != null) {
                checkTint(move.tint(), index);
            }
        }
        return new Board(givens, clues, Square.of(order, values), pencilled, tints.after(moves));
    }

    /** The moves that add another board's entries, notes and tints to this one. The winning move is left to the player. */
    List<Move> movesToTakeIn(Board other, boolean otherWinsCollisions) {
        int order = givens.order();
        Square combined = otherWinsCollisions ? other.entries.filledFrom(entries) : entries.filledFrom(other.entries);
        List<Move> placements = new ArrayList<>();
        List<Move> moves = new ArrayList<>(tints.movesToTakeIn(other.tints));
        for (int cell = 0; cell < givens.cellCount(); cell++) {
            SortedSet<Integer> pencilled = new TreeSet<>(notesAt(cell));
            if (pencilled.addAll(other.notesAt(cell))) {
                moves.add(Move.note(cell / order + 1, cell % order + 1, List.copyOf(pencilled)));
            }
            if (combined.at(cell) != entries.at(cell)) {
                placements.add(Move.place(cell / order + 1, cell % order + 1, combined.at(cell)));
            }
        }
        boolean wouldSolve = clues.areMetBy(givens.filledFrom(combined));
        moves.addAll(placements.subList(wouldSolve ? 1 : 0, placements.size()));
        return moves;
    }

    private int checkedCell(Move move, int index) {
        if (move == null || (move.value() == null && move.notes() == null && move.tint() == null)) {
            throw Problem.badRequest(Message.of("attempt.move.empty").with("move", moveNumber(index)));
        }
        int row = inRange(move.row(), 1, "row", index);
        int col = inRange(move.col(), 1, "col", index);
        int cell = (row - 1) * givens.order() + col - 1;
        if (!givens.isBlank(cell) && (move.value() != null || move.notes() != null)) {
            throw Problem.badRequest(Message.of("attempt.move.given")
                    .with("move", moveNumber(index))
                    .with("row", row)
                    .with("col", col));
        }
        return cell;
    }

    private void checkNotes(List<Integer> symbols, int index) {
        if (symbols.size() > givens.order()) {
            throw Problem.badRequest(Message.of("attempt.move.tooManyNotes").with("move", moveNumber(index)));
        }
        for (Integer symbol : symbols) {
            inRange(symbol == null ? 0 : symbol, 1, "note", index);
        }
    }

    private void checkTint(Tint tint, int index) {
        if (tint.colour() < 1 || tint.colour() > Tint.COLOURS) {
            throw outOfRange(index, "colour", tint.colour(), 1, Tint.COLOURS);
        }
        checkNotes(tint.notes(), index);
    }

    private int inRange(int number, int least, String field, int index) {
        if (number < least || number > givens.order()) {
            throw outOfRange(index, field, number, least, givens.order());
        }
        return number;
    }

    private static Problem outOfRange(int index, String field, int number, int least, int most) {
        return Problem.badRequest(Message.of("attempt.move.outOfRange")
                .with("move", moveNumber(index))
                .with("field", field)
                .with("number", Integer.toString(number))
                .with("least", least)
                .with("most", most));
    }

    private static String moveNumber(int index) {
        return Integer.toString(index + 1);
    }
}
