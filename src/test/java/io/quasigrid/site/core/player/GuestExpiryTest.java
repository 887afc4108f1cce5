package io.quasigrid.site.core.player;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GuestExpiryTest {
    @Inject
    TestClock clock;

    @Inject
    GuestExpiry expiry;

    @Inject
    Jdbi jdbi;

    @Inject
    Players players;

    @Inject
    Departures departures;

    @Test
    void guestsStayAsLongAsTheirCookieAndSolversForEver() {
        clock.freshDay();
        Device looked = new Device();
        Device moved = new Device();
        Device trained = new Device();
        Device solved = new Device();
        List.of("/api/drills", "/api/sprints", "/api/questions").forEach(route -> trained.post(route, "{}"));
        long puzzle = looked.dailies().get(0);
        looked.start(puzzle);
        moved.move(
                moved.start(puzzle).getLong("id"),
                0,
                Device.winningMoves(puzzle).subList(0, 1));
        solved.solve(puzzle, Duration.ofMinutes(1));
        List<String> names = List.of(
                looked.name(),
                moved.name(),
                trained.name(),
                solved.name(),
                Device.registered(Device.uniqueName()).name());

        assertThat(survivorsAfter(179, names)).containsExactlyInAnyOrderElementsOf(names);
        assertThat(survivorsAfter(2, names)).containsExactlyInAnyOrderElementsOf(names.subList(3, 5));
    }

    @Test
    void everyExpiredGuestFiresPlayerLeavingOnce() {
        clock.freshDay();
        List<Long> guests = IntStream.range(0, 250)
                .mapToObj(guest -> players.create(PlayerName.parse(Device.uniqueName())))
                .toList();
        long account = new Device().register(Device.uniqueName()).jsonPath().getLong("id");
        clock.advance(SignIns.LIFETIME.plusDays(1));

        expiry.expire();

        assertThat(departures.playerIds).containsOnlyOnceElementsOf(guests).doesNotContain(account);
        assertThat(Player.count("id in ?1", guests)).isZero();
    }

    private List<String> survivorsAfter(int days, List<String> names) {
        clock.advance(Duration.ofDays(days));
        expiry.expire();
        return jdbi.withHandle(sql -> sql.createQuery("SELECT name FROM player WHERE name IN (<names>)")
                .bindList("names", names)
                .mapTo(String.class)
                .list());
    }

    @Singleton
    static class Departures {
        final Queue<Long> playerIds = new ConcurrentLinkedQueue<>();

        void record(@Observes PlayerLeaving leaving) {
            playerIds.add(leaving.playerId());
        }
    }
}
