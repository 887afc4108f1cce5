package io.quasigrid.site.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.platform.web.Problem;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
    /** With no room to wait the refusal must not wait either, or this would take a day. */
    @ParameterizedTest
    @CsvSource({"0, P1D", "1, PT0.01S"})
    void refusesWhileFullAndOpensAgainAfterAFailure(int waiters, Duration longestWait) {
        Gate gate = new Gate(1, waiters, longestWait);
        assertThatThrownBy(() -> gate.pass(() -> gate.pass(() -> "second")))
                .isInstanceOfSatisfying(
                        Problem.class, busy -> assertThat(busy.status()).isEqualTo(503));
        assertThat(gate.pass(() -> "third")).isEqualTo("third");
    }
}
