package io.quasigrid.engine.square;

import io.quasigrid.engine.square.Paratopy.Match;
import java.util.Arrays;

/**
 * Looks for permutations of rows, columns and symbols that take every triple of a pattern to a triple of a host.
 *
 * <p>Each line of the pattern is a variable, whose domain is a bit mask of the host's lines on the same axis. The search
 * keeps every triple arc consistent, and branches by dom/wdeg (Boussemart et al., ECAI 2004).
 */
final class EmbeddingSearch {
    private final int order;
    private final int[][] crossings;

    /** For two lines of the host, the second on the axis after the first's: the third lines of their triples. */
    private final long[][] thirds;

    /** For a line of the host, the lines on the next axis with which it shares a triple. */
    private final long[] seconds;

    private final int[] weights;
    private final long[] initialDomains;
    private final boolean[] changed;
    private long stepsLeft;

    EmbeddingSearch(Triples pattern, Triples host, long steps) {
        order = pattern.order();
        crossings = pattern.crossings();
        stepsLeft = steps;
        int lines = pattern.lineCount();
        int[][] hostCrossings = host.crossings();
        thirds = new long[lines][order];
        seconds = new long[lines];
        for (int line = 0; line < lines; line++) {
            for (int pair = 0; pair < hostCrossings[line].length; pair += 2) {
                int second = hostCrossings[line][pair] % order;
                seconds[line] |= 1L << second;
                thirds[line][second] |= 1L << (hostCrossings[line][pair + 1] % order);
            }
        }
        weights = new int[lines];
        Arrays.setAll(weights, line -> crossings[line].length);
        changed = new boolean[lines];
        initialDomains = new long[lines];
        // With as many triples on both sides an embedding is an isomorphism, which keeps colours.
        boolean isomorphism = pattern.size() == host.size();
        long[] colours = pattern.colours();
        long[] hostColours = host.colours();
        for (int line = 0; line < lines; line++) {
            for (int index = 0; index < order; index++) {
                int image = axisStart(line) + index;
                if (isomorphism
                        ? colours[line] == hostColours[image]
                        : crossings[line].length <= hostCrossings[image].length) {
                    initialDomains[line] |= 1L << index;
                }
            }
        }
    }

    Match run() {
        Arrays.fill(changed, true);
        if (search(initialDomains)) {
            return Match.YES;
        }
        return stepsLeft < 0 ? Match.UNKNOWN : Match.NO;
    }

    private boolean search(long[] domains) {
        while (stepsLeft >= 0 && propagate(domains)) {
            int line = branchingLine(domains);
            if (line < 0) {
                return true;
            }
            long choice = Long.lowestOneBit(domains[line]);
            long[] chosen = domains.clone();
            narrow(chosen, line, choice);
            if (search(chosen)) {
                return true;
            }
            narrow(domains, line, ~choice);
        }
        Arrays.fill(changed, false);
        return false;
    }

    /** An empty line of the pattern can take whichever line is left over, so it is never chosen. */
    private int branchingLine(long[] domains) {
        int best = -1;
        double bestScore = 0;
        for (int line = 0; line < domains.length; line++) {
            int size = Long.bitCount(domains[line]);
            double score = size > 1 && crossings[line].length > 0 ? (double) weights[line] / size : 0;
            if (score > bestScore) {
                best = line;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean propagate(long[] domains) {
        for (int line = nextChanged(domains); line >= 0; line = nextChanged(domains)) {
            changed[line] = false;
            if (domains[line] == 0) {
                weights[line]++;
                return false;
            }
            if (Long.bitCount(domains[line]) == 1) {
                for (int other = axisStart(line); other < axisStart(line) + order; other++) {
                    if (other != line) {
                        narrow(domains, other, ~domains[line]);
                    }
                }
            }
            for (int pair = 0; pair < crossings[line].length; pair += 2) {
                revise(domains, line, crossings[line][pair], crossings[line][pair + 1]);
            }
        }
        return true;
    }

    /** The smallest domain first, since it prunes most and costs least. */
    private int nextChanged(long[] domains) {
        int best = -1;
        for (int line = 0; line < domains.length; line++) {
            if (changed[line] && (best < 0 || Long.bitCount(domains[line]) < Long.bitCount(domains[best]))) {
                best = line;
            }
        }
        return best;
    }

    /** Keeps the images of the second and third line that some triple of the host supports. */
    private void revise(long[] domains, int first, int second, int third) {
        long supportedSeconds = 0;
        long supportedThirds = 0;
        for (long firsts = domains[first]; firsts != 0; firsts &= firsts - 1) {
            int image = axisStart(first) + Long.numberOfTrailingZeros(firsts);
            for (long rest = domains[second] & seconds[image]; rest != 0; rest &= rest - 1) {
                long supported = thirds[image][Long.numberOfTrailingZeros(rest)] & domains[third];
                supportedSeconds |= supported == 0 ? 0 : Long.lowestOneBit(rest);
                supportedThirds |= supported;
                stepsLeft--;
            }
        }
        narrow(domains, second, supportedSeconds);
        narrow(domains, third, supportedThirds);
    }

    private void narrow(long[] domains, int line, long allowed) {
        changed[line] |= (domains[line] & ~allowed) != 0;
        domains[line] &= allowed;
        stepsLeft--;
    }

    private int axisStart(int line) {
        return line - line % order;
    }
}
