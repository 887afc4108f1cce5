package io.quasigrid.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.site.TestClock;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
    private static final Limit TWO_A_MINUTE = new Limit("tries", 2, Duration.ofMinutes(1));

    @Test
    void refusesOneHolderPastTheLimitUntilATokenReturns() {
        TestClock clock = new TestClock();
        RateLimits limits = new RateLimits("on", clock, null, null);
        limits.per(TWO_A_MINUTE, "a");
        limits.per(TWO_A_MINUTE, "a");
        assertThatThrownBy(() -> limits.per(TWO_A_MINUTE, "a")).hasMessage("Too many tries. Try again in 31 seconds.");

        limits.per(TWO_A_MINUTE, "b");
        clock.advance(Duration.ofSeconds(30));
        limits.per(TWO_A_MINUTE, "a");
    }

    @Test
    void anIpv6SubscriberIsOneNetwork() {
        assertThat(ClientNetworks.of("2001:db8:0:1::1"))
                .isEqualTo(ClientNetworks.of("2001:db8:0:1:ffff::2"))
                .isNotEqualTo(ClientNetworks.of("2001:db8:0:2::1"));
        assertThat(ClientNetworks.of("192.0.2.1")).isNotEqualTo(ClientNetworks.of("192.0.2.2"));
    }
}
