package io.quasigrid.engine.logic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs, triples, quads and fish, which are one rule: when k items have only k places among them, no other item can
 * take those places. The techniques differ only in k and in the {@link SubsetView}.
 */
final class SubsetFinder {
    private record Rule(Technique technique, int size, SubsetView view) {}

    private static final List<Rule> RULES = rules();

    private final int[] placesOf;
    private Rule rule = RULES.get(0);
    private int plane;
    private int foundItems;
    private int foundPlaces;
    /** While set, each find is applied to this board and the search goes on. */
    private @Nullable CandidateGrid everyFindTo;

    SubsetFinder(int order) {
        placesOf = new int[order];
    }

    private static List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        Technique[][] bySize = {
            {Technique.NAKED_PAIR, Technique.HIDDEN_PAIR, Technique.X_WING},
            {Technique.NAKED_TRIPLE, Technique.HIDDEN_TRIPLE, Technique.SWORDFISH},
            {Technique.NAKED_QUAD, Technique.HIDDEN_QUAD, Technique.JELLYFISH}
        };
        for (int size = 2; size <= 4; size++) {
            int index = 0;
            for (SubsetView view : SubsetView.values()) {
                rules.add(new Rule(bySize[size - 2][index++ / 2], size, view));
            }
        }
        return List.copyOf(rules);
    }

    /** Looks for the simplest subset that strikes something out, on a board that has no single. */
    boolean find(CandidateGrid board, Technique hardest) {
        for (int index = 0; index < RULES.size(); index++) {
            rule = RULES.get(index);
            if (rule.technique().compareTo(hardest) > 0) {
                break;
            }
            for (plane = 0; plane < placesOf.length; plane++) {
                if (findInPlane(board)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Strikes out, on {@code copy}, what every subset of one difficulty allows on {@code board}, and says whether there
     * was any.
     */
    boolean applyAll(CandidateGrid board, Difficulty difficulty, CandidateGrid copy) {
        everyFindTo = copy;
        foundItems = 0;
        for (int index = 0; index < RULES.size(); index++) {
            rule = RULES.get(index);
            for (plane = 0; plane < placesOf.length && rule.technique().difficulty() == difficulty; plane++) {
                findInPlane(board);
            }
        }
        everyFindTo = null;
        return foundItems != 0;
    }

    private boolean findInPlane(CandidateGrid board) {
        int size = rule.size();
        int first = rule.view().line(board, plane, 0);
        int stride = rule.view().line(board, plane, 1) - first;
        int open = 0;
        int narrow = 0;
        for (int item = 0; item < placesOf.length; item++) {
            int places = board.mask(first + item * stride);
            placesOf[item] = places;
            if (places != 0) {
                open++;
                narrow |= Integer.bitCount(places) <= size ? 1 << item : 0;
            }
        }
        // More than half a plane's items leave a smaller subset in the opposite view, which came earlier.
        return open >= 2 * size && extend(narrow, 0, 0, size);
    }

    private boolean extend(int choices, int items, int places, int missing) {
        if (missing == 0) {
            return accept(items, places);
        }
        for (int rest = choices; Integer.bitCount(rest) >= missing; ) {
            int item = Integer.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            int joined = places | placesOf[item];
            if (Integer.bitCount(joined) <= rule.size() && extend(rest, items | 1 << item, joined, missing - 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean accept(int items, int places) {
        // Fewer places than items is a contradiction, which a chain will show more clearly.
        if (Integer.bitCount(places) < rule.size()) {
            return false;
        }
        for (int item = 0; item < placesOf.length; item++) {
            if ((items >> item & 1) == 0 && (placesOf[item] & places) != 0) {
                foundItems = items;
                foundPlaces = places;
                if (everyFindTo != null) {
                    apply(everyFindTo);
                }
                return everyFindTo == null;
            }
        }
        return false;
    }

    /** Strikes out what the last find allows. */
    void apply(CandidateGrid board) {
        for (int item = 0; item < placesOf.length; item++) {
            if ((foundItems >> item & 1) == 0) {
                int line = rule.view().line(board, plane, item);
                for (int rest = placesOf[item] & foundPlaces; rest != 0; rest &= rest - 1) {
                    board.remove(board.candidateOn(line, rest));
                }
            }
        }
    }

    /** The last find, as a step. */
    Step step(CandidateGrid board) {
        List<Candidate> confined = new ArrayList<>();
        List<Candidate> removed = new ArrayList<>();
        for (int item = 0; item < placesOf.length; item++) {
            List<Candidate> inPlaces = board.listOn(rule.view().line(board, plane, item), foundPlaces);
            ((foundItems >> item & 1) != 0 ? confined : removed).addAll(inPlaces);
        }
        return new SubsetStep(rule.technique(), rule.view(), confined, removed);
    }
}
