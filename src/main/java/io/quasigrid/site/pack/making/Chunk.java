package io.quasigrid.site.pack.making;

import org.jspecify.annotations.Nullable;

/**
 * A range of a pack's positions with work left in it, as a worker found it.
 *
 * @param refill whether it fills the gaps that duplicates left
 * @param seed the pack's, or null if the pack is imported
 */
record Chunk(
        long id,
        long packId,
        int nextPosition,
        int lastPosition,
        boolean refill,
        @Nullable Long seed) {}
