package io.quasigrid.engine.logic;

import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** The techniques, written the slow and obvious way on a cube of booleans. It shares no code with the engine. */
public final class Oracle {
    private final int n;
    private final boolean[][][] possible;

    private Oracle(int n) {
        this.n = n;
        possible = new boolean[n][n][n];
    }

    public Oracle(Square board) {
        this(board.order());
        for (int r = 0; r < n; r++) {
            for (int c = 0; c < n; c++) {
                Arrays.fill(possible[r][c], true);
            }
        }
        for (int cell = 0; cell < n * n; cell++) {
            if (!board.isBlank(cell)) {
                settle(cell / n, cell % n, board.at(cell) - 1);
            }
        }
    }

    /** The smallest set of techniques that solves the puzzle, with chains of any length. */
    public static Optional<Difficulty> tier(Square givens) {
        Oracle oracle = new Oracle(givens);
        for (Difficulty tier : Difficulty.values()) {
            oracle.exhaust(tier);
            if (oracle.isSolved()) {
                return Optional.of(tier);
            }
        }
        return Optional.empty();
    }

    /** The cells that a single fills on this very board. */
    public static Set<Candidate> singles(Square board) {
        Set<Candidate> moves = new HashSet<>();
        for (int[] single : new Oracle(board).loneCandidates()) {
            if (board.at(single[0], single[1]) == Square.BLANK) {
                moves.add(new Candidate(single[0], single[1], single[2] + 1));
            }
        }
        return moves;
    }

    public boolean allows(Candidate candidate) {
        return possible[candidate.row()][candidate.col()][candidate.symbol() - 1];
    }

    private void exhaust(Difficulty tier) {
        do {
            followSingles();
        } while ((tier != Difficulty.EASY && subsets(2, true))
                || (tier.compareTo(Difficulty.HARD) >= 0 && hardSubsets())
                || (tier == Difficulty.EXPERT && chains()));
    }

    private boolean hardSubsets() {
        return subsets(2, false) || subsets(3, true) || subsets(3, false) || subsets(4, true) || subsets(4, false);
    }

    /** Naked and hidden subsets in rows and columns, or else fish. */
    private boolean subsets(int size, boolean inLines) {
        boolean changed = false;
        for (int index = 0; index < n; index++) {
            int p = index;
            List<BiFunction<Integer, Integer, int[]>> views = inLines
                    ? List.of(
                            (i, j) -> new int[] {p, i, j},
                            (i, j) -> new int[] {p, j, i},
                            (i, j) -> new int[] {i, p, j},
                            (i, j) -> new int[] {j, p, i})
                    : List.of((i, j) -> new int[] {i, j, p}, (i, j) -> new int[] {j, i, p});
            for (var view : views) {
                changed |= confine(view, size, 0, new ArrayList<>(), Set.of());
            }
        }
        return changed;
    }

    private boolean confine(
            BiFunction<Integer, Integer, int[]> view, int size, int from, List<Integer> items, Set<Integer> places) {
        boolean changed = false;
        if (items.size() == size) {
            for (int item = 0; item < n; item++) {
                for (int place : places) {
                    int[] at = view.apply(item, place);
                    if (!items.contains(item) && possible[at[0]][at[1]][at[2]]) {
                        possible[at[0]][at[1]][at[2]] = false;
                        changed = true;
                    }
                }
            }
            return changed;
        }
        for (int item = from; item < n; item++) {
            Set<Integer> own = new HashSet<>();
            for (int place = 0; place < n; place++) {
                int[] at = view.apply(item, place);
                if (possible[at[0]][at[1]][at[2]]) {
                    own.add(place);
                }
            }
            boolean open = own.size() > 1;
            own.addAll(places);
            if (open && own.size() <= size) {
                items.add(item);
                changed |= confine(view, size, item + 1, items, own);
                items.remove(items.size() - 1);
            }
        }
        return changed;
    }

    private boolean chains() {
        boolean changed = false;
        for (int r = 0; r < n; r++) {
            for (int c = 0; c < n; c++) {
                for (int s = 0; s < n; s++) {
                    if (possible[r][c][s] && count(r, c, -1) > 1) {
                        Oracle trial = copy();
                        trial.settle(r, c, s);
                        trial.followSingles();
                        if (trial.isBroken()) {
                            possible[r][c][s] = false;
                            changed = true;
                        }
                    }
                }
            }
        }
        return changed;
    }

    private void followSingles() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int[] single : loneCandidates()) {
                changed |= possible[single[0]][single[1]][single[2]] && settle(single[0], single[1], single[2]);
            }
        }
    }

    private List<int[]> loneCandidates() {
        List<int[]> lone = new ArrayList<>();
        for (int r = 0; r < n; r++) {
            for (int c = 0; c < n; c++) {
                for (int s = 0; s < n; s++) {
                    if (possible[r][c][s] && (count(r, c, -1) == 1 || count(r, -1, s) == 1 || count(-1, c, s) == 1)) {
                        lone.add(new int[] {r, c, s});
                    }
                }
            }
        }
        return lone;
    }

    private boolean settle(int r, int c, int s) {
        int before = count(r, c, -1) + count(r, -1, s) + count(-1, c, s);
        for (int i = 0; i < n; i++) {
            possible[i][c][s] = false;
            possible[r][i][s] = false;
            possible[r][c][i] = false;
        }
        possible[r][c][s] = true;
        return before > 3;
    }

    /** Counts along the coordinate given as -1. */
    private int count(int r, int c, int s) {
        int count = 0;
        for (int i = 0; i < n; i++) {
            count += possible[r < 0 ? i : r][c < 0 ? i : c][s < 0 ? i : s] ? 1 : 0;
        }
        return count;
    }

    private boolean isBroken() {
        for (int cell = 0; cell < n * n; cell++) {
            int a = cell / n;
            int b = cell % n;
            if (count(a, b, -1) == 0 || count(a, -1, b) == 0 || count(-1, a, b) == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean isSolved() {
        for (int cell = 0; cell < n * n; cell++) {
            if (count(cell / n, cell % n, -1) != 1) {
                return false;
            }
        }
        return !isBroken();
    }

    private Oracle copy() {
        Oracle copy = new Oracle(n);
        for (int cell = 0; cell < n * n; cell++) {
            copy.possible[cell / n][cell % n] = possible[cell / n][cell % n].clone();
        }
        return copy;
    }
}
