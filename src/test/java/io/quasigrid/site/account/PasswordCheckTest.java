package io.quasigrid.site.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.platform.limits.Callers;
import io.quasigrid.platform.web.TrustedProxies;
import io.quasigrid.site.TestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PasswordCheckTest {
    private final Callers callers = new Callers();
    private final PasswordCheck check = new PasswordCheck(
            null,
            null,
            callers.limits,
            new FailedSignInLog(callers.current, new TrustedProxies(Optional.empty()), new TestClock()));
    private final Logger log = Logger.getLogger(FailedSignInLog.class.getName());
    private final List<String> logged = new ArrayList<>();

    @BeforeEach
    void collectLogLines() {
        log.setFilter(line -> !logged.add(line.getMessage()));
    }

    @AfterEach
    void stopCollecting() {
        log.setFilter(null);
    }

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

    @Test
    void refusedTriesAreLoggedButManyAddressesCannotFloodTheLog() {
        for (int network = 1; network <= 10; network++) {
            tryTenTimesFrom("192.0.2." + network);
        }
        for (int network = 1; network <= 250; network++) {
            callers.comeFrom("198.51.100." + network);
            assertThatThrownBy(() -> check.throttle("Ada")).hasMessageStartingWith("Too many");
        }

        assertThat(logged)
                .hasSize(FailedSignInLog.LINES_A_MINUTE + 1)
                .startsWith("Failed sign-in from 198.51.100.1 reason=too-many-tries player=unknown");
    }

    private void tryTenTimesFrom(String address) {
        callers.comeFrom(address);
        for (int tries = 0; tries < 10; tries++) {
            check.throttle("Ada");
        }
    }
}
