package io.quasigrid.platform.limits;

import io.quasigrid.engine.text.Message;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Limits the rate of all requests from one client address. Static files and the routes under /q/ are exempt. */
@Singleton
public final class AddressRateLimitFilter {
    private static final Limit REQUESTS = new Limit(Message.of("error.tooManyRequests"), 6000, Duration.ofMinutes(1));

    private final RateLimits limits;

    AddressRateLimitFilter(RateLimits limits) {
        this.limits = limits;
    }

    @ServerRequestFilter(preMatching = true)
    public void spend() {
        limits.perAddress(REQUESTS);
    }
}
