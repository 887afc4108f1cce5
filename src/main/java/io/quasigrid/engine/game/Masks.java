package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.text.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sets of symbols as bit masks, in which symbol s is bit s - 1, and the words and marks that show them in a hint. */
@Internal
public final class Masks {
    public static final int ALL = -1;

    private Masks() {}

    public static int of(int symbol) {
        return 1 << (symbol - 1);
    }

    /** The symbols from 1 to {@code highest}. There are none if that is 0 or less. */
    public static int upTo(int highest) {
        return highest <= 0 ? 0 : (1 << highest) - 1;
    }

    public static int lowest(int mask) {
        return Integer.numberOfTrailingZeros(mask) + 1;
    }

    public static int highest(int mask) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(mask);
    }

    public static boolean isSingle(int mask) {
        return Integer.bitCount(mask) == 1;
    }

    public static IntStream symbols(int mask) {
        return IntStream.rangeClosed(1, highest(mask)).filter(symbol -> (mask & of(symbol)) != 0);
    }

    /** "1, 4 or 6", with the symbols marked as {@link Frame} says. */
    public static Listing any(int mask) {
        return Listing.or(marked(mask));
    }

    /** "1, 4 and 6" */
    public static Listing all(int mask) {
        return Listing.and(marked(mask));
    }

    /** The candidates among these symbols that the empty ones of these cells have. */
    public static List<Candidate> candidates(Board board, int mask, int... cells) {
        List<Candidate> found = new ArrayList<>();
        for (int cell : cells) {
            for (int rest = board.openAt(cell) & mask; rest != 0; rest &= rest - 1) {
                found.add(Candidate.inCell(cell, board.order(), lowest(rest)));
            }
        }
        return found;
    }

    private static List<String> marked(int mask) {
        return symbols(mask).mapToObj(symbol -> "{" + symbol + "}").toList();
    }
}
