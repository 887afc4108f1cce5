package io.quasigrid.platform.limits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.TrustedProxies;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Enforces rate limits with token buckets, which each node keeps in its own memory. A request that finds its bucket
 * empty gets 429, with the time to wait.
 */
@Singleton
public final class RateLimits {
    private static final int MAX_BUCKETS = 100_000;

    private final Cache<Key, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(MAX_BUCKETS)
            .expireAfterAccess(Duration.ofHours(1))
            .build();
    private final boolean enabled;
    private final TimeMeter time;
    private final CurrentVertxRequest request;
    private final TrustedProxies proxies;

    RateLimits(
            @ConfigProperty(name = "quasigrid.rate-limits", defaultValue = "on") String setting,
            Clock clock,
            CurrentVertxRequest request,
            TrustedProxies proxies) {
        this.enabled = !setting.equalsIgnoreCase("off");
        this.time = new ClockMeter(clock);
        this.request = request;
        this.proxies = proxies;
    }

    /**
     * Spends one token from the bucket of the caller's address. Such a limit must be generous enough for a classroom,
     * whose pupils all share one address.
     */
    public void perAddress(Limit limit) {
        perAddress(limit, "");
    }

    /**
     * Works like {@link #perAddress(Limit)}, but gives the address a separate bucket for each {@code subject}, such as
     * the account name whose password it tries.
     */
    public void perAddress(Limit limit, Object subject) {
        if (enabled) {
            String address = proxies.clientAddress(request.getCurrent().request());
            per(limit, List.of(ClientNetworks.of(address), subject));
        }
    }

    /** Spends one token from the bucket of {@code holder}, which may be a player's id, for example. */
    public void per(Limit limit, Object holder) {
        if (!enabled) {
            return;
        }
        ConsumptionProbe probe =
                buckets.get(new Key(limit, holder), key -> newBucket(limit)).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1;
            throw Problem.of(
                            429,
                            Message.of("error.rateLimit")
                                    .with("refusal", limit.refusal())
                                    .with("seconds", seconds))
                    .retryAfter(Duration.ofSeconds(seconds));
        }
    }

    private Bucket newBucket(Limit limit) {
        return Bucket.builder()
                .addLimit(bandwidth -> bandwidth.capacity(limit.count()).refillGreedy(limit.count(), limit.period()))
                .withCustomTimePrecision(time)
                .build();
    }

    private record Key(Limit limit, Object holder) {}

    private record ClockMeter(Clock clock) implements TimeMeter {
        @Override
        public long currentTimeNanos() {
            return TimeUnit.MILLISECONDS.toNanos(clock.millis());
        }

        @Override
        public boolean isWallClockBased() {
            return true;
        }
    }
}
