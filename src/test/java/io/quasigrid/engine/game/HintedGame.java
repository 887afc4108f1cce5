package io.quasigrid.engine.game;

import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.hint.Hint;
import io.quasigrid.engine.hint.LogicHints;
import io.quasigrid.engine.hint.Position;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;

/** Plays a puzzle by hints of one step, with random slips on the way. As a program, it times those hints. */
public final class HintedGame {
    private static final int PUZZLES = 50;
    private static final double TARGET_MILLIS = 50;

    private HintedGame() {}

    public static void main(String[] arguments) {
        boolean met = true;
        for (Game game : Games.withClues()) {
            for (Difficulty difficulty : Difficulty.values()) {
                List<Long> nanos = new ArrayList<>();
                for (int seed = 1000; seed < 1000 + PUZZLES; seed++) {
                    play(
                            GameGenerator.generate(new GameSpec(game, game.usualOrder(), difficulty), seed),
                            new Random(seed),
                            nanos::add);
                }
                Collections.sort(nanos);
                double p99 = nanos.get(nanos.size() * 99 / 100) / 1e6;
                System.out.printf(
                        "%s %s: %d hints, median %.2f ms, p99 %.2f ms%n",
                        game.name(), difficulty, nanos.size(), nanos.get(nanos.size() / 2) / 1e6, p99);
                met &= p99 <= TARGET_MILLIS;
            }
        }
        System.exit(met ? 0 : 1);
    }

    /** The hints that it took. It throws if they do not lead to the solution. */
    public static List<Hint> play(GeneratedPuzzle made, Random random, LongConsumer nanos) {
        Square givens = made.puzzle().givens();
        int order = givens.order();
        int[] entries = new int[givens.cellCount()];
        List<List<Integer>> notes = new ArrayList<>(Collections.nCopies(entries.length, List.of()));
        List<Hint> hints = new ArrayList<>();
        while (!givens.filledFrom(Square.of(order, entries)).equals(made.solution())) {
            int cell = random.nextInt(entries.length);
            boolean slipped = hints.stream().anyMatch(hint -> hint.type() == Hint.Type.MISTAKE);
            if (givens.isBlank(cell) && entries[cell] == 0 && (!slipped || random.nextInt(8) == 0)) {
                entries[cell] = 1 + (made.solution().at(cell) + random.nextInt(order - 1)) % order;
            }
            long started = System.nanoTime();
            Hint hint = LogicHints.oneStep(
                    new Position(
                            givens,
                            Square.of(order, entries),
                            notes,
                            made.puzzle().clues()),
                    made.solution());
            nanos.accept(System.nanoTime() - started);
            for (Hint.Edit edit : hint.edits()) {
                if (edit instanceof Hint.Write write) {
                    entries[write.row() * order + write.col()] = write.symbol();
                } else if (edit instanceof Hint.Pencil pencil) {
                    notes.set(pencil.row() * order + pencil.col(), pencil.notes());
                }
            }
            hints.add(hint);
            if (hints.size() > entries.length * order) {
                throw new AssertionError("Hints do not finish " + made.puzzle());
            }
        }
        return hints;
    }
}
