package io.quasigrid.cli;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Quasigroups with holes, as generated or after random moves. They are the same ones on every run. */
record BenchFamily(int order, int holes, HolePattern pattern, Moves moves) {
    private static final Pattern NAME =
            Pattern.compile("(\\d{1,3})-(\\d{1,3}(?:\\.\\d+)?)(-balanced)?(?:-(played|impossible))?");
    private static final int MOST_MOVES_PLAYED = 6;
    private static final int MOST_SQUARES_TRIED = 20;
    private static final Budget REFUTATION = Budget.ofIterations(30_000);

    enum Moves {
        NONE,
        /** One to six, after which there may or may not be a completion. */
        PLAYED,
        /** As few as clause learning can refute within its limit. */
        IMPOSSIBLE
    }

    static BenchFamily parse(String name, CommandLine command) {
        Matcher parts = NAME.matcher(name);
        int order = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (order < PuzzleSpec.MIN_OPEN_ORDER
                || order > Square.MAX_ORDER
                || Double.parseDouble(parts.group(2)) >= 100) {
            throw new ParameterException(
                    command,
                    "--family takes an order from 8 to 100 and a percentage filled below 100, such as 50-70,"
                            + " 30-63-balanced or 35-67-balanced-impossible, not '" + name + "'.");
        }
        return new BenchFamily(
                order,
                (int) Math.max(1, Math.round(order * order * (100 - Double.parseDouble(parts.group(2))) / 100)),
                parts.group(3) == null ? HolePattern.RANDOM : HolePattern.BALANCED,
                parts.group(4) == null
                        ? Moves.NONE
                        : Moves.valueOf(parts.group(4).toUpperCase(Locale.ROOT)));
    }

    /** Nothing if no impossible board turns up, as happens far from the phase transition. */
    Optional<Square> board(int number) {
        long seed = Generator.seedAt(holes, number);
        Random random = new Random(seed);
        return switch (moves) {
            case NONE -> Optional.of(square(seed));
            case PLAYED ->
                Optional.of(play(square(seed), 1 + random.nextInt(MOST_MOVES_PLAYED), random)
                        .getLast());
            case IMPOSSIBLE -> impossible(random);
        };
    }

    private Square square(long seed) {
        return Generator.withHoles(order, holes, pattern, seed);
    }

    private Optional<Square> impossible(Random random) {
        for (int tried = 0; tried < MOST_SQUARES_TRIED; tried++) {
            Deque<Square> boards = play(square(random.nextLong()), order, random);
            Square refuted = null;
            // The first board can be completed, so this ends there at the latest.
            while (Completer.clauseLearning(boards.getLast(), REFUTATION, 0) instanceof Answer.Impossible) {
                refuted = boards.removeLast();
            }
            if (refuted != null) {
                return Optional.of(refuted);
            }
        }
        return Optional.empty();
    }

    /** The board at the start and after each of up to {@code count} moves that the reduction does not refute. */
    private Deque<Square> play(Square start, int count, Random random) {
        Deque<Square> boards = new ArrayDeque<>();
        boards.add(start);
        for (int tried = 0; boards.size() <= count && tried < count * start.cellCount(); tried++) {
            int cell = random.nextInt(start.cellCount());
            Square next = boards.getLast().with(cell, 1 + random.nextInt(order));
            if (boards.getLast().isBlank(cell)
                    && !(Completer.exact(next, Budget.ofIterations(0), 0) instanceof Answer.Impossible)) {
                boards.add(next);
            }
        }
        return boards;
    }
}
