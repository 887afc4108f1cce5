package io.quasigrid.site.admin;

import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.Secrets;
import java.time.Clock;
import java.time.Duration;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Issues one-time links that make an admin. It needs only a connection, so it works beside a running site. */
public final class AdminLinks {
    public static final Duration LIFETIME = Duration.ofHours(24);

    private AdminLinks() {}

    /** The path of a link that sets that account's password and makes it an admin, creating it if need be. */
    public static String recovery(Handle sql, PlayerName name, Clock clock) {
        return issue(sql, name.text(), clock);
    }

    static String firstSetup(Handle sql, Clock clock) {
        return issue(sql, null, clock);
    }

    private static String issue(Handle sql, @Nullable String name, Clock clock) {
        String token = Secrets.newToken();
        sql.execute("DELETE FROM admin_link WHERE expires_at <= ?", clock.instant());
        sql.execute(
                "INSERT INTO admin_link (token_hash, name, expires_at) VALUES (?, ?, ?)",
                Secrets.hash(token),
                name,
                clock.instant().plus(LIFETIME));
        return "/admin/setup?token=" + token;
    }
}
