package io.quasigrid.site.core.play;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Caches the attempt that each device last opened or saved on this node, which saves its next move two reads. An entry may be
 * stale: the statement that saves the move checks its version and the device's sign-in.
 */
@Singleton
final class RecentAttempts {
    /** About 25,000 boards of order 9, in some 25 MB. */
    private static final int MAX_CELLS = 2_000_000;

    private final Cache<ByteBuffer, Attempt> byTokenHash = Caffeine.newBuilder()
            .maximumWeight(MAX_CELLS)
            .<ByteBuffer, Attempt>weigher(
                    (device, attempt) -> attempt.board().givens().cellCount())
            .executor(Runnable::run)
            .build();
    /** Removes the entry, so that one which turns out to be stale is tried only once. */
    Optional<Attempt> take(byte[] tokenHash, long attemptId) {
        return Optional.ofNullable(byTokenHash.asMap().remove(ByteBuffer.wrap(tokenHash)))
                .filter(attempt -> attempt.id() == attemptId);
    }

    void put(byte[] tokenHash, Attempt attempt) {
        if (!attempt.solved()) {
            byTokenHash.put(ByteBuffer.wrap(tokenHash), attempt);
        }
    }
}
