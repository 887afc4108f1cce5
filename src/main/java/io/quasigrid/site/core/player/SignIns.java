package io.quasigrid.site.core.player;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quasigrid.platform.database.HotSql;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.platform.language.RequestLanguage;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Sign-ins: a random token in a cookie, and its hash in the database, where every node sees it and its revocation. */
@Singleton
public final class SignIns {
    /** Counted from the last day of use. */
    static final Duration LIFETIME = Duration.ofDays(180);

    private static final Duration RENEWAL = Duration.ofDays(1);
    private static final String COOKIE = "quasigrid";
    private static final String FIND = """
            SELECT p.id, p.name, p.password_hash IS NOT NULL, p.admin, s.renewed_at, p.language, s.created_at, s.proof
            FROM sign_in s JOIN player p ON p.id = s.player_id
            WHERE s.token_hash = ? AND NOT p.banned""";

    private final Jdbi jdbi;
    private final HotSql hotSql;
    private final Clock clock;
    private final CurrentVertxRequest current;
    private final AdminSignInPolicy adminPolicy;

    SignIns(Jdbi jdbi, HotSql hotSql, Clock clock, CurrentVertxRequest current, AdminSignInPolicy adminPolicy) {
        this.jdbi = jdbi;
        this.hotSql = hotSql;
        this.clock = clock;
        this.current = current;
        this.adminPolicy = adminPolicy;
    }

    /**
     * A subquery for the id of the player who holds a sign-in, for a statement that cannot spare a round trip to look the
     * viewer up. {@code tokenHash} is SQL. It takes {@link #renewalCutoff} as its argument, and is null if a renewal is due.
     */
    public static String holderOf(String tokenHash) {
        return """
                (SELECT p.id FROM sign_in s JOIN player p ON p.id = s.player_id
                 WHERE s.token_hash = %s AND NOT p.banned AND s.renewed_at >= ?)""".formatted(tokenHash);
    }

    public void begin(long playerId) {
        begin(playerId, SignInProof.ORDINARY);
    }

    /** Signs this device in with a new token and revokes its old one, which prevents session fixation. */
    public void begin(long playerId, SignInProof proof) {
        revokeThisDevice();
        String token = Secrets.newToken();
        Instant now = clock.instant();
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO sign_in (token_hash, player_id, created_at, renewed_at, proof) VALUES (?, ?, ?, ?, ?)",
                Secrets.hash(token),
                playerId,
                now,
                now,
                proof.name()));
        RoutingContext request = current.getCurrent();
        // If the transaction fails, the device must keep the token that it had.
        request.addHeadersEndHandler(ignored -> {
            if (request.response().getStatusCode() < 400) {
                setCookie(request, token, LIFETIME);
            }
        });
    }

    public void end() {
        revokeThisDevice();
        setCookie(current.getCurrent(), "", Duration.ZERO);
    }

    public void revokeAll(long playerId) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM sign_in WHERE player_id = ?", playerId));
    }

    public int deviceCount(long playerId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT count(*) FROM sign_in WHERE player_id = ? AND renewed_at > ?",
                        playerId,
                        clock.instant().minus(LIFETIME))
                .mapTo(int.class)
                .one());
    }

    /** The hash of this request's token, which has not been checked and may be invalid. */
    public Optional<byte[]> currentTokenHash() {
        return tokenOf(current.getCurrent()).map(Secrets::hash);
    }

    public Instant renewalCutoff() {
        return clock.instant().minus(RENEWAL);
    }

    static Optional<String> tokenOf(RoutingContext request) {
        return Optional.ofNullable(request.request().getCookie(COOKIE)).map(Cookie::getValue);
    }

    /** The player whose valid token this is. Using it renews it, at most once a day, and brings the language that they chose, perhaps on another device. */
    Optional<PlayerPrincipal> resume(String token, RoutingContext request) {
        Instant now = clock.instant();
        byte[] hash = Secrets.hash(token);
        Optional<SignIn> found = hotSql.select(FIND, row -> read(row, now), hash).stream()
                .findFirst()
                .filter(signIn -> signIn.renewedAt().plus(LIFETIME).isAfter(now));
        if (found.isPresent() && found.get().renewedAt().plus(RENEWAL).isBefore(now)) {
            jdbi.useHandle(sql -> sql.execute("""
                    WITH renewed AS (UPDATE sign_in SET renewed_at = ? WHERE token_hash = ? RETURNING player_id)
                    UPDATE player SET last_seen_at = ? FROM renewed WHERE id = renewed.player_id""", now, hash, now));
            setCookie(request, token, LIFETIME);
        }
        found.flatMap(signIn -> Languages.ofTag(signIn.language())).ifPresent(RequestLanguage::choose);
        return found.map(SignIn::principal);
    }

    private SignIn read(ResultSet row, Instant now) throws SQLException {
        AdminAccess access = row.getBoolean(4)
                ? adminPolicy.accessOf(
                        SignInProof.valueOf(row.getString(8)),
                        Duration.between(row.getTimestamp(7).toInstant(), now))
                : AdminAccess.NOT_AN_ADMIN;
        return new SignIn(
                new PlayerPrincipal(row.getLong(1), row.getString(2), row.getBoolean(3), access),
                row.getTimestamp(5).toInstant(),
                row.getString(6));
    }

    private void revokeThisDevice() {
        tokenOf(current.getCurrent())
                .ifPresent(token -> jdbi.useHandle(
                        sql -> sql.execute("DELETE FROM sign_in WHERE token_hash = ?", Secrets.hash(token))));
    }

    /** SecurityHeaders adds SameSite. Under TLS it adds Secure, and HostCookiePrefix the prefix. */
    private static void setCookie(RoutingContext request, String token, Duration life) {
        request.response()
                .addCookie(Cookie.cookie(COOKIE, token)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setMaxAge(life.toSeconds()));
    }

    private record SignIn(
            PlayerPrincipal principal,
            Instant renewedAt,
            @Nullable String language) {}
}
