package io.quasigrid.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.platform.web.Problem;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcurrencyLimiterTest {
    /** With no room to wait the refusal must not wait either, or this would take a day. */
    @ParameterizedTest
    @CsvSource({"0, P1D", "1, PT0.01S"})
    void refusesWhileFullAndOpensAgainAfterAFailure(int waiters, Duration longestWait) {
        ConcurrencyLimiter limiter = new ConcurrencyLimiter(1, waiters, longestWait, "Busy.");
        assertThatThrownBy(() -> limiter.run(() -> limiter.run(() -> "second")))
                .isInstanceOfSatisfying(
                        Problem.class, busy -> assertThat(busy.status()).isEqualTo(503))
                .hasMessage("Busy.");
        assertThat(limiter.run(() -> "third")).isEqualTo("third");
    }

    @Test
    void aJobInLineRunsOnceTheOneBeforeItEnds() throws Exception {
        ConcurrencyLimiter limiter = ConcurrencyLimiter.withQueue(1, 1, "Busy.");
        FutureTask<String> second = new FutureTask<>(() -> limiter.run(() -> "second"));
        Thread waiter = new Thread(second);
        boolean overtook = limiter.run(() -> {
            waiter.start();
            while (waiter.isAlive() && waiter.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            assertThatThrownBy(() -> limiter.run(() -> "third")).hasMessage("Busy.");
            return second.isDone();
        });
        assertThat(overtook).isFalse();
        assertThat(second.get(1, TimeUnit.MINUTES)).isEqualTo("second");
    }
}
