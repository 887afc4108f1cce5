package io.quasigrid.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import jakarta.inject.Inject;
import java.time.Duration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReadOnlyDatabaseTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Inject
    DatabaseAddress address;

    @Test
    void aReadOnlyDatabaseIsAnOutageFromWhichTheSiteRecovers() {
        Device player = new Device();
        long puzzle = player.dailies().get(0);
        long attempt = player.start(puzzle).getLong("id");
        var move = Device.winningMoves(puzzle).subList(0, 1);

        try (Handle host = Jdbi.open(address::connect)) {
            try {
                host.execute("ALTER SYSTEM SET default_transaction_read_only = on");
                host.execute("SELECT pg_reload_conf()");
                await().atMost(PATIENCE).until(() -> readiness() == 503);

                player.move(attempt, 0, move).then().statusCode(503);
                assertThatThrownBy(() -> host.execute("DELETE FROM attempt WHERE false"))
                        .matches(Outages::caused, "no fault of the statement");
                assertThatThrownBy(address::requireWritable)
                        .isInstanceOf(SetupException.class)
                        .hasMessageContaining("read-only");
            } finally {
                host.execute("ALTER SYSTEM RESET default_transaction_read_only");
                host.execute("SELECT pg_reload_conf()");
                await().atMost(PATIENCE).until(() -> readiness() == 200);
            }
        }
        player.move(attempt, 0, move).then().statusCode(200);
    }

    @Test
    void severalHostsMeanThePrimaryUnlessTheUrlSaysOtherwise() {
        String twoHosts = address.url().replaceFirst("//([^/]+)", "//$1,$1");
        assertThat(checked(address.url())).isEqualTo(address.url());
        assertThat(checked(twoHosts)).isEqualTo(twoHosts + "?targetServerType=primary");
        assertThat(checked(twoHosts + "?ssl=false")).isEqualTo(twoHosts + "?ssl=false&targetServerType=primary");
        assertThat(checked(twoHosts + "?targetServerType=any")).isEqualTo(twoHosts + "?targetServerType=any");
    }

    private String checked(String url) {
        return new DatabaseAddress(url, address.user(), address.password())
                .checked()
                .url();
    }

    private static int readiness() {
        return new Device().get("/q/health/ready").statusCode();
    }
}
