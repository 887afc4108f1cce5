package io.quasigrid.site.account;

import io.netty.util.NetUtil;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quasigrid.platform.web.TrustedProxies;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Logs failed sign-ins in the fixed form that docs/hosting.md gives, for tools such as fail2ban. A line holds nothing
 * that the caller typed, not even the name, since people type passwords there by mistake.
 */
@Singleton
public final class FailedSignInLog {
    static final int LINES_A_MINUTE = 200;
    static final int LINES_A_MINUTE_FOR_AN_ADDRESS = 10;

    private static final Logger LOG = Logger.getLogger(FailedSignInLog.class);

    private final CurrentVertxRequest request;
    private final TrustedProxies proxies;
    private final Clock clock;

    private final Map<String, Integer> linesByAddress = new HashMap<>();
    private Instant minute = Instant.MIN;
    private int lines;
    private boolean omissionReported;

    public enum Reason {
        PASSWORD,
        RECOVERY_CODE,
        PASSKEY,
        ADMIN_LINK,
        BANNED,
        TOO_MANY_TRIES
    }

    FailedSignInLog(CurrentVertxRequest request, TrustedProxies proxies, Clock clock) {
        this.request = request;
        this.proxies = proxies;
        this.clock = clock;
    }

    /** Logs a failure of the current request. {@code playerId} is null if no account is known. */
    public void add(Reason reason, @Nullable Long playerId) {
        // A proxy that is set up wrongly passes on whatever the caller put in the header.
        InetAddress parsed = NetUtil.createInetAddressFromIpAddressString(
                proxies.clientAddress(request.getCurrent().request()));
        String address = parsed == null ? "unknown" : NetUtil.toAddressString(parsed);
        write(
                address,
                "Failed sign-in from " + address + " reason="
                        + reason.name().toLowerCase(Locale.ROOT).replace('_', '-') + " player="
                        + (playerId == null ? "unknown" : playerId));
    }

    private synchronized void write(String address, String line) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MINUTES);
        if (!now.equals(minute)) {
            minute = now;
            linesByAddress.clear();
            lines = 0;
            omissionReported = false;
        }
        if (lines < LINES_A_MINUTE && linesByAddress.merge(address, 1, Integer::sum) <= LINES_A_MINUTE_FOR_AN_ADDRESS) {
            lines++;
            LOG.warn(line);
        } else if (!omissionReported) {
            omissionReported = true;
            LOG.warn("Too many sign-ins are failing for all of this minute's to be logged.");
        }
    }
}
