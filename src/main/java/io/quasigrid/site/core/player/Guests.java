package io.quasigrid.site.core.player;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Creates a guest player for an anonymous visitor who begins to play. */
@Singleton
public final class Guests {
    private static final Limit NEW_GUESTS = new Limit(Message.of("player.tooManyGuests"), 120, Duration.ofMinutes(20));

    private final Viewer viewer;
    private final Players players;
    private final SignIns signIns;
    private final RateLimits limits;

    Guests(Viewer viewer, Players players, SignIns signIns, RateLimits limits) {
        this.viewer = viewer;
        this.players = players;
        this.signIns = signIns;
        this.limits = limits;
    }

    /** The player making this request; a stranger becomes a guest and gets a cookie. Call it once a request. */
    public PlayerPrincipal currentOrNew() {
        return viewer.principal().orElseGet(this::admit);
    }

    private PlayerPrincipal admit() {
        limits.perAddress(NEW_GUESTS);
        for (int collisions = 0; ; collisions++) {
            PlayerName name = GuestNames.pick(Language.current(), ThreadLocalRandom.current(), collisions);
            Optional<Long> id = players.insertIfFree(name);
            if (id.isPresent()) {
                signIns.begin(id.get());
                return new PlayerPrincipal(id.get(), name.text(), false, AdminAccess.NOT_AN_ADMIN);
            }
        }
    }
}
