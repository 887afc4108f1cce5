package io.quasigrid.site.core.play;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Caches the attempt that each device last opened or saved on this node, so that the device's next move needs to read
 * neither the sign-in nor the attempt. A stale entry does no harm, because the statement that saves the move checks the
 * version and the sign-in.
 */
@Singleton
final class RecentAttempts {
    /** This many cells make about 25,000 boards of order 9, and take about 25 MB. */
    private static final int MAX_CELLS = 2_000_000;

    private final Cache<ByteBuffer, Attempt> byTokenHash = Caffeine.newBuilder()
            .maximumWeight(MAX_CELLS)
            .<ByteBuffer, Attempt>weigher(
                    (device, attempt) -> attempt.board().givens().cellCount())
            .executor(Runnable::run)
            .build();

    /** Returns the device's entry and removes it, so that an entry which turns out to be stale is tried only once. */
    Optional<Attempt> take(byte[] tokenHash, long attemptId) {
        return Optional.ofNullable(byTokenHash.asMap().remove(ByteBuffer.wrap(tokenHash)))
                .filter(attempt -> attempt.id() == attemptId);
    }

    /** The attempt must be unsolved, because a group commit does not check that. */
    void put(byte[] tokenHash, Attempt attempt) {
        byTokenHash.put(ByteBuffer.wrap(tokenHash), attempt);
    }
}
