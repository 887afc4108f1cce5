package io.quasigrid.site.account;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.platform.limits.Callers;
import org.junit.jupiter.api.Test;

class PasswordCheckTest {
    private final Callers callers = new Callers();
    private final PasswordCheck check = new PasswordCheck(null, null, callers.limits);

    @Test
    void oneNetworkCannotLockAnAccountOut() {
        tryTenTimesFrom("192.0.2.1");
        for (int more = 0; more < 200; more++) {
            assertThatThrownBy(() -> check.throttle("ADA")).hasMessageStartingWith("Too many");
        }

        callers.comeFrom("192.0.2.2");
        assertThatCode(() -> check.throttle("Ada")).doesNotThrowAnyException();
    }

    @Test
    void allNetworksTogetherGetAHundredTriesAtOneName() {
        for (int network = 1; network <= 10; network++) {
            tryTenTimesFrom("192.0.2." + network);
        }

        callers.comeFrom("192.0.2.11");
        assertThatThrownBy(() -> check.throttle("Ada")).hasMessageStartingWith("Too many tries for this name.");
        assertThatCode(() -> check.throttle("Grace")).doesNotThrowAnyException();
    }

    private void tryTenTimesFrom(String address) {
        callers.comeFrom(address);
        for (int tries = 0; tries < 10; tries++) {
            check.throttle("Ada");
        }
    }
}
