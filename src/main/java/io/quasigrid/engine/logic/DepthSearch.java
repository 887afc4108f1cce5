package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.square.Square;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Best-first search over the givens for a puzzle that meets a {@link DepthTarget}.
 *
 * <p>To expand a puzzle, it removes each given in turn and enumerates the solutions of what is left. Adding as a given
 * any candidate that few enough of those solutions hold makes a new puzzle, whose solutions are known without another
 * search. The solution changes along the way, so the result may share nothing with the start. Not thread-safe.
 */
@Internal
public final class DepthSearch {
    private static final int QUEUE_SIZE = 8;
    /** The search gives up after this many expansions in a row that find nothing clearly better. */
    private static final int PATIENCE = 80;

    private static final double CLEARLY_BETTER = 0.01;
    /** It also gives up after so many puzzles have failed the full check, which is slow. */
    private static final int MOST_CHECKS = 150;

    private static final int MOST_OPEN_SOLUTIONS = 12;
    private static final int MAX_NODES = 500;
    private static final int REPLACEMENTS_PER_GIVEN = 12;
    /** Puzzles that differ only in their opening singles would otherwise fill the queue. */
    private static final int PUZZLES_PER_FIRST_WALL = 2;
    /** A given whose removal left too many solutions usually does so in the next puzzle too. */
    private static final int RETRY_ONE_IN = 5;

    /** @param essential the givens whose removal left too many solutions to list, in the puzzle that it came from */
    @SuppressWarnings("ArrayRecordComponent") // Entries are compared by score and serial alone.
    private record Entry(int[] cells, double score, BitSet essential, int serial) {}

    private final int order;
    private final int fewestSolutions;
    private final int mostSolutions;
    private final RandomGenerator random;
    private final ToDoubleFunction<Square> fullCheck;
    private final SolutionSet solutions;
    private final DepthScore score;
    private final CandidateGrid board;
    private final int[] replacements;

    private final TreeSet<Entry> queue = new TreeSet<>(
            Comparator.comparingDouble(Entry::score).thenComparing(Entry::serial, Comparator.reverseOrder()));
    private final Set<Long> seenPuzzles = new HashSet<>();
    private final Map<Long, Integer> seenFirstWalls = new HashMap<>();
    private Optional<Square> found = Optional.empty();
    private double best = DepthScore.REJECTED;
    private int patience = PATIENCE;
    private int checksLeft = MOST_CHECKS;

    private DepthSearch(DepthTarget target, RandomGenerator random, ToDoubleFunction<Square> fullCheck) {
        this.random = random;
        this.fullCheck = fullCheck;
        order = target.order();
        fewestSolutions = target.open() ? 2 : 1;
        mostSolutions = target.open() ? MOST_OPEN_SOLUTIONS : 1;
        solutions = new SolutionSet(order);
        score = new DepthScore(target, solutions, random);
        board = new CandidateGrid(order);
        replacements = new int[order * order * order];
    }

    /**
     * Empty if the search stalls, since a new start is then quicker than going on.
     *
     * @param start a puzzle with one solution
     * @param fullCheck is called for each puzzle that seems to meet the target. It returns 0 to accept the puzzle, or
     *     else how far it falls short, on the scale of {@link DepthTarget#oddsShortfall}
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<Square> from(
            Square start, DepthTarget target, RandomGenerator random, ToDoubleFunction<Square> fullCheck) {
        DepthSearch search = new DepthSearch(target, random, fullCheck);
        search.queue.add(new Entry(start.toCells(), DepthScore.NO_WALL, new BitSet(), 0));
        while (!search.isOver() && search.patience-- > 0 && !search.queue.isEmpty()) {
            Entry entry = search.queue.first();
            search.queue.remove(entry);
            search.expand(entry);
        }
        return search.found;
    }

    private boolean isOver() {
        return found.isPresent() || checksLeft == 0;
    }

    private void expand(Entry entry) {
        BitSet essential = (BitSet) entry.essential().clone();
        for (int cell = 0; cell < order * order && !isOver(); cell++) {
            if (entry.cells()[cell] != 0 && (!essential.get(cell) || random.nextInt(RETRY_ONE_IN) == 0)) {
                Checkpoints.reachOrCancel();
                int[] rest = entry.cells().clone();
                rest[cell] = 0;
                essential.set(cell, !solutions.enumerate(rest, MAX_NODES));
                if (!essential.get(cell)) {
                    offer(rest, solutions.all(), essential);
                    offerWithOneMore(rest, essential);
                    offerWithSeveralMore(rest, essential);
                }
            }
        }
    }

    private void offerWithOneMore(int[] rest, BitSet essential) {
        int count = 0;
        for (int cell = 0; cell < rest.length; cell++) {
            for (int symbol = 0; symbol < order && rest[cell] == 0; symbol++) {
                long live = solutions.holding(cell, symbol);
                if (live != solutions.all() && isRightNumber(live)) {
                    replacements[count++] = cell * order + symbol;
                }
            }
        }
        for (int tries = 0; tries < REPLACEMENTS_PER_GIVEN && count > 0; tries++) {
            int index = random.nextInt(count);
            int cell = replacements[index] / order;
            int symbol = replacements[index] % order;
            replacements[index] = replacements[--count];
            int[] cells = rest.clone();
            cells[cell] = symbol + 1;
            offer(cells, solutions.holding(cell, symbol), essential);
        }
    }

    /** The only move that adds givens. Without it the search ends among puzzles that have few neighbours. */
    private void offerWithSeveralMore(int[] rest, BitSet essential) {
        long live = solutions.all();
        long kept = 1L << random.nextInt(Long.bitCount(live));
        int[] cells = rest.clone();
        while (Long.bitCount(live) > mostSolutions) {
            int cell = random.nextInt(cells.length);
            int symbol = solutions.symbolAt(cell, kept);
            if ((live & ~solutions.holding(cell, symbol)) != 0) {
                live &= solutions.holding(cell, symbol);
                cells[cell] = symbol + 1;
            }
        }
        offer(cells, live, essential);
    }

    private boolean isRightNumber(long live) {
        return Long.bitCount(live) >= fewestSolutions && Long.bitCount(live) <= mostSolutions;
    }

    private void offer(int[] cells, long live, BitSet essential) {
        if (isOver() || !isRightNumber(live)) {
            return;
        }
        board.load(cells);
        int holes = board.holes();
        if (!seenPuzzles.add(board.fingerprint())) {
            return;
        }
        board.placeSingles();
        if (board.holes() > 0 && seenFirstWalls.merge(board.fingerprint(), 1, Integer::sum) > PUZZLES_PER_FIRST_WALL) {
            return;
        }
        double limit =
                queue.size() < QUEUE_SIZE ? DepthScore.NO_WALL : queue.last().score();
        double shortfall = score.of(board, holes, live, limit);
        if (shortfall == 0) {
            shortfall = check(Square.of(order, cells));
        }
        if (shortfall <= limit) {
            enqueue(new Entry(cells, shortfall, essential, seenPuzzles.size()));
        }
    }

    private double check(Square givens) {
        checksLeft--;
        double shortfall = fullCheck.applyAsDouble(givens);
        found = shortfall == 0 ? Optional.of(givens) : found;
        return shortfall;
    }

    private void enqueue(Entry entry) {
        queue.add(entry);
        if (queue.size() > QUEUE_SIZE) {
            queue.pollLast();
        }
        if (entry.score() < best - CLEARLY_BETTER) {
            best = entry.score();
            patience = PATIENCE;
        }
    }
}
