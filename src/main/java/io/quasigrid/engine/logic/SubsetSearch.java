package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;

/**
 * Searches for k items that have only k places among them, so that no other item can take those places. Pairs, triples,
 * quads and fish are all this one rule, with different things as the items and the places.
 */
@Internal
public abstract class SubsetSearch {
    /** For each item, a bit mask of its places, or 0 if it is settled. A subclass fills this before each search. */
    protected final int[] placesOf = new int[CandidateGrid.MAX_ORDER];

    protected final int size;
    private int itemCount;

    protected SubsetSearch(int size) {
        this.size = size;
    }

    /** Receives the bit masks of a subset that eliminates something, and says whether the search should stop. */
    protected abstract boolean found(int items, int places);

    /** Searches the first {@code count} items, and says whether {@link #found} stopped the search. */
    protected final boolean searchItems(int count) {
        itemCount = count;
        int open = 0;
        int narrow = 0;
        for (int item = 0; item < count; item++) {
            int places = placesOf[item];
            if (places != 0) {
                open++;
                narrow |= Integer.bitCount(places) <= size ? 1 << item : 0;
            }
        }
        // A subset of over half the open items implies a smaller one in the complementary view, which is tried first.
        return open >= 2 * size && extend(narrow, 0, 0, size);
    }

    private boolean extend(int choices, int items, int places, int missing) {
        if (missing == 0) {
            return eliminates(items, places) && found(items, places);
        }
        for (int rest = choices; Integer.bitCount(rest) >= missing; ) {
            int item = Integer.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            int joined = places | placesOf[item];
            if (Integer.bitCount(joined) <= size && extend(rest, items | 1 << item, joined, missing - 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean eliminates(int items, int places) {
        // Fewer places than items is a contradiction, which a chain will show more clearly.
        if (Integer.bitCount(places) < size) {
            return false;
        }
        for (int item = 0; item < itemCount; item++) {
            if ((items >> item & 1) == 0 && (placesOf[item] & places) != 0) {
                return true;
            }
        }
        return false;
    }
}
