package io.quasigrid.site.core.puzzle;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a puzzle stands on the site, as one viewer sees it now.
 *
 * @param collection what it is part of, such as "Sunday 20 December 2026" or a pack's title
 * @param collectionUrl the page that lists that collection
 * @param nextUrl what to play after it, if anything
 * @param rankedUntil an attempt begun now is ranked if solved before this moment; null if it is unranked
 * @param contested whether anyone could still make a ranked solve, so that others' moves must stay secret
 * @param previewed whether it is unranked only because the viewer has {@linkplain Previews previewed} it
 * @param sharedStart the moment from which everybody is timed, as in a race; null if each attempt has its own start
 */
public record Placement(
        String collection,
        String collectionUrl,
        @Nullable String nextUrl,
        @Nullable Instant rankedUntil,
        boolean contested,
        boolean previewed,
        @Nullable Instant sharedStart) {

    /** A {@code rankedUntil} for puzzles that stay ranked. */
    public static final Instant ALWAYS = Instant.parse("9999-01-01T00:00:00Z");

    public Placement(
            String collection,
            String collectionUrl,
            @Nullable String nextUrl,
            @Nullable Instant rankedUntil,
            boolean contested) {
        this(collection, collectionUrl, nextUrl, rankedUntil, contested, false, null);
    }

    Placement afterPreview() {
        return new Placement(collection, collectionUrl, nextUrl, null, contested, true, sharedStart);
    }
}
