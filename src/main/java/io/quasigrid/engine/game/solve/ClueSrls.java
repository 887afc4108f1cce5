package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.Clue;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.House;
import io.quasigrid.engine.game.Masks;
import io.quasigrid.engine.generate.Shuffles;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.solve.SrlsSettings;
import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * SRLS for squares with clues; see docs/internals/games.md. Every row stays a permutation, and a move swaps two cells
 * of a row. A conflict is a pair of equal symbols in a column or box, or a broken clue.
 */
@Internal
public final class ClueSrls {
    private static final SrlsSettings SETTINGS = SrlsSettings.PUBLISHED;
    private static final int MOST_RANDOM_TENURE = 10;

    /** A swap's score is its change in conflicts times this, plus its change in cells outside their domains. */
    private static final int CONFLICT_WEIGHT = 8;

    private final int order;
    private final RandomGenerator random;
    private final int[] domains;
    private final int[] symbols;

    /** For each row, its cells that the reduction did not fix. */
    private final int[][] unfixed;

    /** For each cell, where the counts of its houses begin in {@link #counts}. Rows are left out. */
    private final int[][] countsOfCell;

    private final int[] counts;
    private final Clue[] clues;
    private final int[][] cluesOfCell;
    private final boolean[] clueBroken;
    private final boolean[] conflicting;

    /** For each cell, how many of its clues are broken. */
    private final int[] brokenClues;

    private final long[] tabuUntil;

    private int conflicts;
    private long iteration;

    /** A solution, and the swaps that it took. */
    public record Completion(Square solution, long iterations) {}

    private ClueSrls(Board reduced, long seed) {
        order = reduced.order();
        random = new SplittableRandom(seed);
        domains = reduced.candidates();
        symbols = reduced.toSquare().toCells();
        clues = reduced.clues().list().toArray(new Clue[0]);
        clueBroken = new boolean[clues.length];
        brokenClues = new int[symbols.length];
        conflicting = new boolean[symbols.length];
        tabuUntil = new long[symbols.length * (order + 1)];
        List<House> houses = reduced.houses().all();
        counts = new int[houses.size() * (order + 1)];
        unfixed = new int[order][0];
        countsOfCell = new int[symbols.length][0];
        cluesOfCell = new int[symbols.length][0];
        for (int cell = 0; cell < symbols.length; cell++) {
            if (symbols[cell] == Square.BLANK) {
                unfixed[cell / order] = appended(unfixed[cell / order], cell);
            }
        }
        for (int house = order; house < houses.size(); house++) {
            for (int cell : houses.get(house).cells()) {
                countsOfCell[cell] = appended(countsOfCell[cell], house * (order + 1));
            }
        }
        for (int clue = 0; clue < clues.length; clue++) {
            for (int cell : clues[clue].cells()) {
                cluesOfCell[cell] = appended(cluesOfCell[cell], clue);
            }
        }
    }

    /** The result is empty if the swaps run out, or if the reduction shows that there is no solution. */
    public static Optional<Completion> complete(CluedPuzzle puzzle, long seed, long mostIterations) {
        Board board = new Board(puzzle);
        if (!reduce(board)) {
            return Optional.empty();
        }
        return board.holes() == 0
                ? Optional.of(new Completion(board.toSquare(), 0))
                : new ClueSrls(board, seed).search(mostIterations);
    }

    /** Makes each clue and each house arc consistent, and applies every other pattern short of chains. */
    private static boolean reduce(Board board) {
        Eliminator eliminator = new Eliminator(board);
        List<Repertoire.Entry> patterns = Repertoire.beyondEasy(board.clues().game());
        boolean changed = true;
        while (changed && board.propagate() && board.holes() > 0) {
            changed = patterns.stream()
                    .anyMatch(entry ->
                            entry.technique().difficulty() != Difficulty.EXPERT && eliminator.apply(entry.finder()));
        }
        return !board.isBroken();
    }

    private Optional<Completion> search(long mostIterations) {
        dealRows();
        int[] best = symbols.clone();
        int bestConflicts = conflicts;
        int restarts = 0;
        for (; conflicts > 0 && iteration < mostIterations; iteration++) {
            if (iteration % 1024 == 0) {
                Checkpoints.reachOrCancel();
            }
            move(bestConflicts);
            int threshold = Math.min(
                    SETTINGS.maxThreshold(), SETTINGS.firstThreshold() + restarts / SETTINGS.restartsPerStep());
            if (conflicts <= bestConflicts) {
                bestConflicts = conflicts;
                System.arraycopy(symbols, 0, best, 0, best.length);
            } else if (conflicts - bestConflicts > threshold) {
                System.arraycopy(best, 0, symbols, 0, best.length);
                Arrays.fill(tabuUntil, 0);
                countConflicts();
                restarts++;
            }
        }
        return conflicts == 0 ? Optional.of(new Completion(Square.of(order, symbols), iteration)) : Optional.empty();
    }

    private void dealRows() {
        for (int[] cells : unfixed) {
            int missing = 0;
            for (int cell : cells) {
                missing |= domains[cell];
            }
            for (int index : Shuffles.permutation(cells.length, random)) {
                symbols[cells[index]] = Masks.lowest(missing);
                missing &= missing - 1;
            }
        }
        countConflicts();
    }

    private void countConflicts() {
        Arrays.fill(counts, 0);
        conflicts = 0;
        for (int cell = 0; cell < symbols.length; cell++) {
            for (int house : countsOfCell[cell]) {
                conflicts += counts[house + symbols[cell]]++;
            }
        }
        for (int clue = 0; clue < clues.length; clue++) {
            clueBroken[clue] = clues[clue].isBrokenBy(symbols);
            conflicts += clueBroken[clue] ? 1 : 0;
        }
    }

    private void move(int bestConflicts) {
        int drawn = markConflictingCells();
        Choice free = new Choice();
        Choice tabu = new Choice();
        Choice ofDrawn = new Choice();
        for (int[] cells : unfixed) {
            for (int first = 0; first < cells.length; first++) {
                for (int second = first + 1; second < cells.length; second++) {
                    int one = cells[first];
                    int other = cells[second];
                    if (conflicting[one] || conflicting[other]) {
                        boolean forbidden = isTabu(one, symbols[other]) || isTabu(other, symbols[one]);
                        evaluate(one, other, forbidden ? tabu : free, one == drawn || other == drawn ? ofDrawn : null);
                    }
                }
            }
        }
        Choice chosen = tabu.score < free.score && conflicts + tabu.change < bestConflicts ? tabu : free;
        swap(chosen.ties == 0 || (chosen.change > 0 && tabu.change > 0) ? ofDrawn : chosen);
    }

    private void evaluate(int one, int other, Choice choice, @Nullable Choice also) {
        int change = houseChange(one, other);
        int tieBreak = domainChange(one, other);
        // Reading the clues costs most, and is skipped if the swap could not win even by mending all of them.
        if (also == null
                && (change - brokenClues[one] - brokenClues[other]) * CONFLICT_WEIGHT + tieBreak > choice.score) {
            return;
        }
        change += clueChange(one, other);
        choice.offer(one, other, change, change * CONFLICT_WEIGHT + tieBreak);
        if (also != null) {
            also.offer(one, other, change, change * CONFLICT_WEIGHT + tieBreak);
        }
    }

    /** Gives a random one of the conflicting cells. Some unfixed cell takes part in every conflict. */
    private int markConflictingCells() {
        int drawn = -1;
        int count = 0;
        for (int[] cells : unfixed) {
            for (int cell : cells) {
                boolean inConflict = false;
                for (int house : countsOfCell[cell]) {
                    inConflict |= counts[house + symbols[cell]] > 1;
                }
                brokenClues[cell] = 0;
                for (int clue : cluesOfCell[cell]) {
                    brokenClues[cell] += clueBroken[clue] ? 1 : 0;
                }
                inConflict |= brokenClues[cell] > 0;
                conflicting[cell] = inConflict;
                drawn = inConflict && random.nextInt(++count) == 0 ? cell : drawn;
            }
        }
        return drawn;
    }

    private int houseChange(int one, int other) {
        int first = symbols[one];
        int second = symbols[other];
        int change = 0;
        for (int index = 0; index < countsOfCell[one].length; index++) {
            int here = countsOfCell[one][index];
            int there = countsOfCell[other][index];
            if (here != there) {
                change += counts[here + second]
                        - counts[here + first]
                        + counts[there + first]
                        - counts[there + second]
                        + 2;
            }
        }
        return change;
    }

    private int clueChange(int one, int other) {
        int change = 0;
        exchange(one, other);
        for (int clue : cluesOfCell[one]) {
            change += clueChange(clue);
        }
        for (int clue : cluesOfCell[other]) {
            change += Arrays.binarySearch(cluesOfCell[one], clue) < 0 ? clueChange(clue) : 0;
        }
        exchange(one, other);
        return change;
    }

    private int clueChange(int clue) {
        return (clues[clue].isBrokenBy(symbols) ? 1 : 0) - (clueBroken[clue] ? 1 : 0);
    }

    private int domainChange(int one, int other) {
        return allows(one, symbols[one])
                + allows(other, symbols[other])
                - allows(one, symbols[other])
                - allows(other, symbols[one]);
    }

    private int allows(int cell, int symbol) {
        return domains[cell] >> (symbol - 1) & 1;
    }

    private boolean isTabu(int cell, int symbol) {
        return tabuUntil[cell * (order + 1) + symbol] > iteration;
    }

    private void swap(Choice choice) {
        conflicts += choice.change;
        exchange(choice.one, choice.other);
        recordSwap(choice.one, symbols[choice.other]);
        recordSwap(choice.other, symbols[choice.one]);
    }

    private void recordSwap(int cell, int oldSymbol) {
        for (int house : countsOfCell[cell]) {
            counts[house + oldSymbol]--;
            counts[house + symbols[cell]]++;
        }
        for (int clue : cluesOfCell[cell]) {
            clueBroken[clue] = clues[clue].isBrokenBy(symbols);
        }
        if (conflicting[cell]) {
            tabuUntil[cell * (order + 1) + oldSymbol] =
                    iteration + 1 + (long) (SETTINGS.alpha() * conflicts) + 1 + random.nextInt(MOST_RANDOM_TENURE);
        }
    }

    private void exchange(int one, int other) {
        int symbol = symbols[one];
        symbols[one] = symbols[other];
        symbols[other] = symbol;
    }

    private static int[] appended(int[] values, int value) {
        int[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = value;
        return longer;
    }

    /** The best of the swaps offered so far. Each of several equal ones has the same chance. */
    private final class Choice {
        int one;
        int other;
        int change = Integer.MAX_VALUE / 2;
        int score = Integer.MAX_VALUE;
        int ties;

        void offer(int first, int second, int conflictChange, int swapScore) {
            if (swapScore < score) {
                score = swapScore;
                ties = 0;
            }
            if (swapScore == score && random.nextInt(++ties) == 0) {
                one = first;
                other = second;
                change = conflictChange;
            }
        }
    }
}
