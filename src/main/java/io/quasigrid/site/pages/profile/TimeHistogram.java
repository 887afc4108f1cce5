package io.quasigrid.site.pages.profile;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Everyone's times at one of the five dailies, with a player's median among them.
 *
 * @param bars of {@code barMillis} each, except the last, which takes all the slower times too
 * @param percentSlower of the times, how many in a hundred are slower than the player's median
 */
record TimeHistogram(
        String daily, long barMillis, List<Bar> bars, int solves, long yourMedianMillis, int percentSlower) {
    private static final int BARS = 12;
    /** Widths at which the axis has round labels. */
    private static final List<Integer> BAR_SECONDS = List.of(5, 10, 20, 30, 60, 120, 300, 600);

    /** Both arrays are sorted, and neither is empty. */
    static TimeHistogram of(String daily, long[] everyone, long[] own) {
        long most = everyone[everyone.length * 9 / 10];
        long width = 1000L
                * BAR_SECONDS.stream()
                        .filter(seconds -> 1000L * seconds * BARS > most)
                        .findFirst()
                        .orElse(Collections.max(BAR_SECONDS));
        int[] counts = new int[BARS];
        Arrays.stream(everyone).forEach(millis -> counts[barOf(millis, width)]++);
        int tallest = Arrays.stream(counts).max().orElseThrow();
        long median = SolveTimes.median(own);
        List<Bar> bars = IntStream.range(0, BARS)
                .mapToObj(bar -> new Bar(
                        bar * width,
                        counts[bar],
                        bar == barOf(median, width),
                        Math.max(2, 100 * counts[bar] / tallest)))
                .toList();
        long slower = Arrays.stream(everyone).filter(millis -> millis > median).count();
        return new TimeHistogram(daily, width, bars, everyone.length, median, (int) (100 * slower / everyone.length));
    }

    private static int barOf(long millis, long width) {
        return (int) Math.min(millis / width, BARS - 1);
    }

    /** {@code height} is a percentage, and is at least 2 so that an empty bar is visible. */
    record Bar(
            long fromMillis,
            int count,
            boolean yours,
            @JsonIgnore int height) {}
}
