package io.quasigrid.engine.logic;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Walls and odds straight from their definitions, with the square as an exact cover of needs by options. It shares no
 * code with the engine, finds chains another way, and breaks ties between steps at random.
 */
public final class DepthOracle {
    private static final int MET = -1;
    private static final int CHAIN_CAP = 6;

    private final int n;
    /** Options are (row * n + column) * n + symbol. Needs are cells, then symbols of rows, then symbols of columns. */
    private final boolean[] possible;

    private final int[] optionsLeft;

    private DepthOracle(int n, boolean[] possible, int[] optionsLeft) {
        this.n = n;
        this.possible = possible;
        this.optionsLeft = optionsLeft;
    }

    private static DepthOracle afterSingles(Square givens) {
        int n = givens.order();
        DepthOracle board = new DepthOracle(n, new boolean[n * n * n], new int[3 * n * n]);
        Arrays.fill(board.possible, true);
        Arrays.fill(board.optionsLeft, n);
        for (int cell = 0; cell < n * n; cell++) {
            if (!givens.isBlank(cell)) {
                board.take(cell * n + givens.at(cell) - 1);
            }
        }
        board.playSingles();
        return board;
    }

    /** For a puzzle that the techniques solve. */
    public static int walls(Square givens, Random random) {
        DepthOracle board = afterSingles(givens);
        int walls = 0;
        while (board.fewestOptions() > 1) {
            walls++;
            while (board.fewestOptions() > 1) {
                List<List<Integer>> steps = board.simplestSteps(Integer.MAX_VALUE);
                steps.get(random.nextInt(steps.size())).forEach(board::strike);
            }
            board.playSingles();
        }
        return walls;
    }

    /** The share of so many games that the blind or the careful player finishes. */
    public static double odds(Square givens, boolean careful, int games, Random random) {
        DepthOracle start = afterSingles(givens);
        start.deduce(careful);
        int wins = 0;
        for (int game = 0; game < games; game++) {
            DepthOracle board = start.copy();
            while (board.fewestOptions() > 1) {
                List<Integer> choices = board.narrowestOptions();
                board.take(choices.get(random.nextInt(choices.size())));
                board.deduce(careful);
            }
            wins += board.fewestOptions() == MET ? 1 : 0;
        }
        return (double) wins / games;
    }

    private void deduce(boolean careful) {
        playSingles();
        while (careful && fewestOptions() > 1) {
            List<List<Integer>> steps = simplestSteps(CHAIN_CAP);
            if (steps.isEmpty()) {
                return;
            }
            steps.forEach(step -> step.forEach(this::strike));
            playSingles();
        }
    }

    /** Each step as the options that it strikes out. */
    private List<List<Integer>> simplestSteps(int mostLinks) {
        List<List<Integer>> steps = new ArrayList<>();
        for (int size = 2; size <= 4; size++) {
            // Subsets in rows and columns come before fish of the same size.
            for (int[][] strides : new int[][][] {
                {{n * n, n, 1}, {n * n, 1, n}, {n, n * n, 1}, {n, 1, n * n}}, {{1, n * n, n}, {1, n, n * n}}
            }) {
                for (int[] stride : strides) {
                    for (int plane = 0; plane < n; plane++) {
                        addSubsets(plane * stride[0], stride[1], stride[2], size, steps);
                    }
                }
                if (!steps.isEmpty()) {
                    return steps;
                }
            }
        }
        int shortest = mostLinks;
        for (int option = 0; option < possible.length; option++) {
            int links = possible[option] ? linksToRefute(option) : -1;
            if (links >= 0 && links <= shortest) {
                if (links < shortest) {
                    steps.clear();
                }
                shortest = links;
                steps.add(List.of(option));
            }
        }
        return steps;
    }

    private void addSubsets(int base, int itemStride, int placeStride, int size, List<List<Integer>> steps) {
        int[] placesOf = new int[n];
        int open = 0;
        for (int item = 0; item < n; item++) {
            for (int place = 0; place < n; place++) {
                placesOf[item] |= possible[base + item * itemStride + place * placeStride] ? 1 << place : 0;
            }
            open |= placesOf[item] == 0 ? 0 : 1 << item;
        }
        for (int items = open; items != 0; items = (items - 1) & open) {
            if (Integer.bitCount(items) != size) {
                continue;
            }
            int places = 0;
            for (int item = 0; item < n; item++) {
                places |= (items >> item & 1) == 1 ? placesOf[item] : 0;
            }
            List<Integer> struck = new ArrayList<>();
            for (int item = 0; item < n && Integer.bitCount(places) == size; item++) {
                for (int place = 0; place < n; place++) {
                    if ((items >> item & 1) == 0 && ((placesOf[item] & places) >> place & 1) == 1) {
                        struck.add(base + item * itemStride + place * placeStride);
                    }
                }
            }
            if (!struck.isEmpty()) {
                steps.add(struck);
            }
        }
    }

    /** Always follows the single that rests on fewest moves. Gives -1 if singles reach no contradiction. */
    private int linksToRefute(int assumed) {
        DepthOracle trial = copy();
        BitSet[] struckBy = new BitSet[possible.length];
        BitSet support = new BitSet();
        int shortest = Integer.MAX_VALUE;
        for (int move = assumed, count = 0; move >= 0 && support.cardinality() < shortest; count++) {
            support.set(count);
            for (int need : needsOf(move)) {
                for (int rival : optionsOf(need)) {
                    struckBy[rival] = trial.possible[rival] && rival != move ? support : struckBy[rival];
                }
            }
            trial.take(move);
            move = -1;
            for (int need = 0; need < optionsLeft.length; need++) {
                if (trial.optionsLeft[need] == 0 || trial.optionsLeft[need] == 1) {
                    BitSet causes = new BitSet();
                    optionsOf(need).stream()
                            .filter(rival -> struckBy[rival] != null)
                            .forEach(rival -> causes.or(struckBy[rival]));
                    if (trial.optionsLeft[need] == 0) {
                        shortest = Math.min(shortest, causes.cardinality() - 1);
                    } else if (move < 0 || causes.cardinality() < support.cardinality()) {
                        move = trial.optionsOf(need).get(0);
                        support = causes;
                    }
                }
            }
        }
        return shortest == Integer.MAX_VALUE ? -1 : shortest;
    }

    private void playSingles() {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int need = 0; need < optionsLeft.length; need++) {
                if (optionsLeft[need] == 0) {
                    return;
                }
                if (optionsLeft[need] == 1) {
                    take(optionsOf(need).get(0));
                    moved = true;
                }
            }
        }
    }

    /** {@link #MET} if the square is full. */
    private int fewestOptions() {
        int fewest = MET;
        for (int left : optionsLeft) {
            fewest = left != MET && (fewest == MET || left < fewest) ? left : fewest;
        }
        return fewest;
    }

    /** The needs have equally many options, so a uniform pick from this list is a uniform need and then option. */
    private List<Integer> narrowestOptions() {
        List<Integer> options = new ArrayList<>();
        int fewest = fewestOptions();
        for (int need = 0; need < optionsLeft.length; need++) {
            if (optionsLeft[need] == fewest) {
                options.addAll(optionsOf(need));
            }
        }
        return options;
    }

    private void take(int option) {
        for (int need : needsOf(option)) {
            for (int index = 0; index < n; index++) {
                strike(optionOf(need, index));
            }
        }
        for (int need : needsOf(option)) {
            optionsLeft[need] = MET;
        }
    }

    private void strike(int option) {
        if (possible[option]) {
            possible[option] = false;
            for (int need : needsOf(option)) {
                optionsLeft[need]--;
            }
        }
    }

    private int[] needsOf(int option) {
        int symbol = option % n;
        return new int[] {option / n, n * n + option / n / n * n + symbol, 2 * n * n + option / n % n * n + symbol};
    }

    private int optionOf(int need, int index) {
        int first = need / n % n;
        int second = need % n;
        return need < n * n
                ? need * n + index
                : need < 2 * n * n ? (first * n + index) * n + second : (index * n + first) * n + second;
    }

    private List<Integer> optionsOf(int need) {
        List<Integer> options = new ArrayList<>();
        for (int index = 0; index < n; index++) {
            if (possible[optionOf(need, index)]) {
                options.add(optionOf(need, index));
            }
        }
        return options;
    }

    private DepthOracle copy() {
        return new DepthOracle(n, possible.clone(), optionsLeft.clone());
    }
}
