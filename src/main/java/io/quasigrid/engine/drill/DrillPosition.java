package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.generate.Rearrangement;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deductions;
import io.quasigrid.engine.logic.HumanSolver;
import io.quasigrid.engine.logic.Step;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A logic puzzle part of the way through its solve.
 *
 * @param crossedOut the candidates that earlier steps eliminated, and that no symbol on the board rules out
 */
@Internal
public record DrillPosition(Square board, Square solution, List<Candidate> crossedOut) {
    public DrillPosition {
        crossedOut = List.copyOf(crossedOut);
    }

    /** Reads what {@link #encode} wrote. */
    public static DrillPosition decode(String text) {
        String[] words = text.split(" ", -1);
        int order = (int) Math.sqrt(words[0].length());
        int[] board = words[0].chars().map(c -> c < 'a' ? c - 'A' + 1 : 0).toArray();
        int[] solution =
                words[0].chars().map(c -> Character.toLowerCase(c) - 'a' + 1).toArray();
        List<Candidate> crossedOut = Arrays.stream(words)
                .skip(1)
                .map(word -> new Candidate(word.charAt(0) - 'a', word.charAt(1) - 'a', word.charAt(2) - 'a' + 1))
                .toList();
        return new DrillPosition(Square.of(order, board), Square.of(order, solution), crossedOut);
    }

    /**
     * The stored form, in which "a" is the first row, column or symbol. The first word is the solution row by row, with
     * capitals for filled cells. Each further word is the row, column and symbol of a crossed-out candidate.
     */
    public String encode() {
        StringBuilder text = new StringBuilder();
        for (int cell = 0; cell < board.cellCount(); cell++) {
            text.append((char) ((board.isBlank(cell) ? 'a' : 'A') + solution.at(cell) - 1));
        }
        for (Candidate gone : crossedOut) {
            text.append(' ')
                    .append((char) ('a' + gone.row()))
                    .append((char) ('a' + gone.col()))
                    .append((char) ('a' + gone.symbol() - 1));
        }
        return text.toString();
    }

    public int order() {
        return board.order();
    }

    /** A grid of the symbols that each cell could still be. */
    public List<List<List<Integer>>> notes() {
        List<List<Integer>> cells = IntStream.range(0, board.cellCount())
                .<List<Integer>>mapToObj(cell -> new ArrayList<>())
                .toList();
        deductions().candidates().forEach(note -> cells.get(note.cell(order())).add(note.symbol()));
        return IntStream.range(0, order())
                .mapToObj(row -> cells.subList(row * order(), (row + 1) * order()))
                .toList();
    }

    public boolean hasNote(Candidate candidate) {
        return deductions().candidates().contains(candidate);
    }

    boolean isInSolution(Candidate candidate) {
        return solution.at(candidate.row(), candidate.col()) == candidate.symbol();
    }

    Deductions deductions() {
        return new Deductions(board, crossedOut);
    }

    /** The steps of the hint, or none if its move takes more than one elimination. */
    List<Step> shortHint() {
        HumanSolver solver = new HumanSolver(board);
        crossedOut.forEach(solver::strike);
        return solver.nextMove(1);
    }

    DrillPosition after(Step step) {
        Square next = step.placed()
                .map(move -> board.with(move.cell(order()), move.symbol()))
                .orElse(board);
        List<Candidate> gone = new ArrayList<>(crossedOut);
        gone.addAll(step.removed());
        gone.removeIf(candidate -> !next.isBlank(candidate.cell(order()))
                || candidate.blockerOn(next).isPresent());
        return new DrillPosition(next, solution, gone);
    }

    DrillPosition shuffled(RandomGenerator random) {
        return map(Rearrangement.random(order(), random));
    }

    /** The conjugate in which rows become columns, columns symbols, and symbols rows. */
    DrillPosition conjugate() {
        return map(at -> new Candidate(at.symbol() - 1, at.row(), at.col() + 1));
    }

    private DrillPosition map(Rearrangement image) {
        return new DrillPosition(
                image.applyTo(board),
                image.applyTo(solution),
                crossedOut.stream().map(image::move).toList());
    }
}
