package io.quasigrid.engine.square;

import io.quasigrid.engine.Internal;

/**
 * Recognises a square in another form. A paratopy reorders the rows, reorders the columns, renames the symbols, and may
 * exchange those three roles, as transposing does with the first two. It turns a puzzle into the same puzzle.
 */
@Internal
public final class Paratopy {
    /** The largest order that {@link #embeds} takes. */
    public static final int MAX_ORDER = Long.SIZE;

    /** For each of the six conjugates. A step is one look-up or one change to a domain. */
    private static final long STEPS = 5_000_000;

    private Paratopy() {}

    /**
     * A hash that no paratopy changes. Squares that share it are nearly always paratopic, unless all their lines look
     * alike, as those of full squares do. It may be stored: later releases give the same value.
     */
    public static long invariant(Square square) {
        int order = square.order();
        long[] colours = Triples.of(square).colours();
        long invariant = order;
        for (int axis = 0; axis < Triples.AXES; axis++) {
            long sum = 0;
            for (int index = 0; index < order; index++) {
                sum += colours[axis * order + index];
            }
            invariant += Triples.mix(sum);
        }
        return invariant;
    }

    /**
     * Whether some paratopy takes every symbol of {@code pattern} to an equal one of {@code host}, which may hold more,
     * duplicates among them. This is subgraph isomorphism, so the search stops after a fixed amount of work.
     *
     * @throws IllegalArgumentException if both are of one order above {@link #MAX_ORDER}
     */
    public static Match embeds(Square pattern, Square host) {
        if (pattern.order() != host.order() || pattern.holes() < host.holes()) {
            return Match.NO;
        }
        if (host.order() > MAX_ORDER) {
            throw new IllegalArgumentException("The order may be at most " + MAX_ORDER + ", not " + host.order() + ".");
        }
        if (pattern.filledFrom(host).equals(host)) {
            return Match.YES;
        }
        Triples hostTriples = Triples.of(host);
        Match match = Match.NO;
        for (Triples conjugate : Triples.of(pattern).conjugates()) {
            Match found = new EmbeddingSearch(conjugate, hostTriples, STEPS).run();
            if (found == Match.YES) {
                return found;
            }
            match = found == Match.UNKNOWN ? found : match;
        }
        return match;
    }

    /** The answer of a search that may run out of steps. */
    public enum Match {
        YES,
        NO,
        UNKNOWN
    }
}
