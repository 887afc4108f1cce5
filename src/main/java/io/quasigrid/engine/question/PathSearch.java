package io.quasigrid.engine.question;

import io.quasigrid.engine.generate.Shuffles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest singles that fill a question's cell, and the cheapest such path, by breadth-first search over
 * boards. The cost of a single depends only on the board before it, so each board keeps just its cheapest path.
 */
final class PathSearch {
    /** The limit on work, in singles tried. Only questions of order 7 are known to reach it. */
    private static final int MAX_MOVES = 1_000_000;

    /** How many random orders {@link #shortened} tries. */
    private static final int SHORTENING_ROUNDS = 60;

    private static final long ALL_CELLS = -1L;
    private static final Comparator<List<Single>> SHORTEST_THEN_CHEAPEST = Comparator.<List<Single>>comparingInt(
                    List::size)
            .thenComparingInt(path -> path.stream().mapToInt(Single::effort).sum());

    private final Singles start;
    private final long target;

    /**
     * @param singles empty if none reach the cell
     * @param proven false if the search ran out of work, so that there may be a shorter path
     */
    record Result(List<Single> singles, boolean proven) {}

    private record Node(
            Board board,
            int effort,
            @Nullable Single last,
            @Nullable Node before) {}

    PathSearch(Question question) {
        start = new Singles(Board.of(question.givens()));
        target = Board.bit(question.row(), question.col());
    }

    /** Whether singles reach the cell. Exact if the square has a completion, as no single then undoes another. */
    boolean isReachable() {
        return !greedy(ALL_CELLS).isEmpty();
    }

    /** The best path of at most so many steps. One that is not proven may be longer than that. */
    Result shortest(int maxSteps) {
        Collection<Node> layer = List.of(new Node(start.board(), 0, null, null));
        int moves = 0;
        for (int steps = 1; !layer.isEmpty(); steps++) {
            Node best = cheapestFinish(layer);
            if (best != null || steps == maxSteps) {
                return new Result(pathTo(best), true);
            }
            Map<Board, Node> next = new LinkedHashMap<>();
            for (Node node : layer) {
                Singles singles = start.on(node.board());
                for (Single single : singles.anySymbolFits(target) ? singles.within(ALL_CELLS) : List.<Single>of()) {
                    Node child = extended(node, single);
                    next.merge(child.board(), child, PathSearch::cheaper);
                    moves++;
                }
                if (moves > MAX_MOVES) {
                    return new Result(shortened(), false);
                }
            }
            layer = next.values();
        }
        return new Result(List.of(), true);
    }

    private @Nullable Node cheapestFinish(Collection<Node> layer) {
        Node best = null;
        for (Node node : layer) {
            for (Single single : start.on(node.board()).within(target)) {
                Node finish = extended(node, single);
                best = best == null ? finish : cheaper(best, finish);
            }
        }
        return best;
    }

    private static Node extended(Node node, Single single) {
        return new Node(node.board().with(single.move()), node.effort() + single.effort(), single, node);
    }

    private static Node cheaper(Node first, Node second) {
        return second.effort() < first.effort() ? second : first;
    }

    private static List<Single> pathTo(@Nullable Node end) {
        List<Single> path = new ArrayList<>();
        for (Node node = end; node != null && node.last() != null; node = node.before()) {
            path.add(0, node.last());
        }
        return path;
    }

    /** A good path without a proof: the best of several from which cells were dropped until none could be spared. */
    List<Single> shortened() {
        RandomGenerator random = new SplittableRandom(0);
        List<Single> best = greedy(ALL_CELLS);
        for (int round = 0; round < SHORTENING_ROUNDS && !best.isEmpty(); round++) {
            long allowed = start.board().blanks();
            for (int index : Shuffles.permutation(Long.SIZE, random)) {
                long fewer = allowed & ~(1L << index);
                if (fewer != allowed && !greedy(fewer).isEmpty()) {
                    allowed = fewer;
                }
            }
            List<Single> path = greedy(allowed);
            best = SHORTEST_THEN_CHEAPEST.compare(path, best) < 0 ? path : best;
        }
        return best;
    }

    /** Fills allowed cells, the cheapest first, until the marked one can be filled. Empty if it never can. */
    private List<Single> greedy(long allowed) {
        List<Single> path = new ArrayList<>();
        Singles singles = start;
        while (true) {
            Single next = null;
            for (Single single : singles.within(allowed)) {
                if (Board.bit(single.move().row(), single.move().col()) == target) {
                    path.add(single);
                    return path;
                }
                next = next == null || single.effort() < next.effort() ? single : next;
            }
            if (next == null) {
                return List.of();
            }
            path.add(next);
            singles = singles.after(next.move());
        }
    }
}
