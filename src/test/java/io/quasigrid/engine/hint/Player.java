package io.quasigrid.engine.hint;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A board that tests write on, spoil, and apply hints to. */
final class Player {
    final Square givens;
    final List<Integer> history = new ArrayList<>();
    final List<List<Integer>> notes;
    private final int order;
    private Square entries;

    Player(Square givens) {
        this.givens = givens;
        order = givens.order();
        entries = Square.empty(order);
        notes = new ArrayList<>(Collections.nCopies(givens.cellCount(), List.of()));
    }

    Position position() {
        return new Position(givens, entries, notes);
    }

    Square board() {
        return givens.filledFrom(entries);
    }

    void write(int cell, int symbol) {
        if (!givens.isBlank(cell)) {
            throw new AssertionError("Cell " + cell + " is a given.");
        }
        entries = entries.with(cell, symbol);
        history.add(cell);
    }

    /** Fills some cells: with the solution's symbol, with one that breaks no rule, with any at all, or with notes. */
    void spoil(Square solution, Random random) {
        List<Integer> holes = new ArrayList<>(IntStream.range(0, givens.cellCount())
                .filter(givens::isBlank)
                .boxed()
                .toList());
        Collections.shuffle(holes, random);
        int care = 4 + random.nextInt(20);
        for (int cell : holes.subList(0, random.nextInt(holes.size()))) {
            List<Integer> allowed = allowed(cell);
            switch (random.nextInt(care)) {
                case 0 -> write(cell, 1 + random.nextInt(order));
                case 1, 2 -> write(cell, allowed.isEmpty() ? 0 : allowed.get(random.nextInt(allowed.size())));
                case 3, 4, 5 ->
                    notes.set(
                            cell,
                            allowed.stream()
                                    .filter(symbol -> random.nextInt(4) > 0)
                                    .toList());
                default -> write(cell, solution.at(cell));
            }
        }
    }

    void pencilEverything() {
        IntStream.range(0, notes.size()).filter(board()::isBlank).forEach(cell -> notes.set(cell, allowed(cell)));
    }

    void apply(Hint hint) {
        for (Hint.Edit edit : hint.edits()) {
            if (edit instanceof Hint.Write write) {
                write(write.row() * order + write.col(), write.symbol());
            } else if (edit instanceof Hint.Pencil pencil) {
                notes.set(pencil.row() * order + pencil.col(), pencil.notes());
            }
        }
    }

    static List<Hint.Write> writes(Hint hint) {
        return hint.edits().stream()
                .filter(Hint.Write.class::isInstance)
                .map(Hint.Write.class::cast)
                .toList();
    }

    private List<Integer> allowed(int cell) {
        Square board = board();
        return IntStream.rangeClosed(1, order)
                .filter(symbol ->
                        Candidate.inCell(cell, order, symbol).blockerOn(board).isEmpty())
                .boxed()
                .toList();
    }
}
