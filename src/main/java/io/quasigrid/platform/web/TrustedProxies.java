package io.quasigrid.platform.web;

import io.quasigrid.platform.logging.ThrottledLog;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Finds a request's client address, scheme and host, using the X-Forwarded headers if a trusted proxy sent them.
 * Quarkus's own forwarding is not used, because X-Forwarded-Proto makes it erase the port from Host before any filter
 * can read it.
 */
@Singleton
public final class TrustedProxies {
    private static final Pattern HOST_NAME = Pattern.compile("(?=.*[A-Za-z])[A-Za-z0-9_.-]+");

    private final ThrottledLog log = new ThrottledLog(TrustedProxies.class, Duration.ofHours(1));
    private final List<CidrAddress> ranges;

    public TrustedProxies(@ConfigProperty(name = "quasigrid.trusted-proxies") Optional<String> setting) {
        ranges = parse(setting.orElse(""));
    }

    /** @throws IllegalArgumentException if an item is not an address, a CIDR range or a known host */
    public static List<CidrAddress> parse(String list) {
        return Arrays.stream(list.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .flatMap(TrustedProxies::rangesOf)
                .toList();
    }

    public String clientAddress(HttpServerRequest request) {
        return forwarded(request, "x-forwarded-for")
                .map(TrustedProxies::withoutPort)
                .orElseGet(() -> request.remoteAddress().host());
    }

    boolean isTls(HttpServerRequest request) {
        return forwarded(request, "x-forwarded-proto")
                .map("https"::equalsIgnoreCase)
                .or(() -> forwarded(request, "x-forwarded-ssl").map("on"::equalsIgnoreCase))
                .orElseGet(() -> "https".equals(request.scheme()));
    }

    /** The host that the client asked for, with its port unless that is a default one. */
    String host(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null) {
            return "localhost";
        }
        int port = authority.port() >= 0
                ? authority.port()
                : forwarded(request, "x-forwarded-port")
                        .filter(text -> text.matches("[0-9]{1,5}"))
                        .map(Integer::parseInt)
                        .orElse(-1);
        return authority.host() + (port < 0 || port == 80 || port == 443 ? "" : ":" + port);
    }

    /** The header's first value, which is the one about the client. */
    private Optional<String> forwarded(HttpServerRequest request, String header) {
        String values = request.getHeader(header);
        if (values == null) {
            return Optional.empty();
        }
        String peer = request.remoteAddress().host();
        InetAddress address = Inet.parseInetAddress(peer);
        if (address != null && ranges.stream().anyMatch(range -> range.matches(address))) {
            return Optional.of(values.split(",", 2)[0].strip());
        }
        log.warn(
                "untrusted",
                "Ignoring the X-Forwarded headers that " + peer
                        + " sends. If that is your proxy, add it to QUASIGRID_TRUSTED_PROXIES.");
        return Optional.empty();
    }

    private static String withoutPort(String address) {
        HostAndPort parsed = HostAndPort.parseAuthority(address, -1);
        return parsed == null ? address : parsed.host();
    }

    private static Stream<CidrAddress> rangesOf(String item) {
        CidrAddress range = item.contains("/") ? Inet.parseCidrAddress(item) : null;
        if (range != null) {
            return Stream.of(range);
        }
        return addressesOf(item).map(address -> CidrAddress.create(address, address.getAddress().length * Byte.SIZE));
    }

    private static Stream<InetAddress> addressesOf(String item) {
        InetAddress literal = Inet.parseInetAddress(item);
        if (literal != null) {
            return Stream.of(literal);
        }
        if (!HOST_NAME.matcher(item).matches()) {
            throw new IllegalArgumentException(item + " is not an address or a CIDR range.");
        }
        try {
            return Arrays.stream(InetAddress.getAllByName(item));
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(item + " is not a known host.", e);
        }
    }
}
