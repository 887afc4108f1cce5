package io.quasigrid.cli;

import io.quasigrid.platform.database.SetupException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;

/** Checks the environment before Quarkus reads it, so that a mistake gets one line and not a stack trace. */
final class ServeSettings {
    private final String host;
    private final int port;
    private final String trustedProxies;

    ServeSettings(Map<String, String> environment) {
        host = System.getProperty("quarkus.http.host", environment.getOrDefault("QUARKUS_HTTP_HOST", "127.0.0.1"));
        port = portOf(System.getProperty("quarkus.http.port", environment.getOrDefault("QUARKUS_HTTP_PORT", "8080")));
        trustedProxies = environment.getOrDefault("QUASIGRID_TRUSTED_PROXIES", "");
        requireZone(environment.getOrDefault("QUASIGRID_ZONE", "UTC"));
    }

    void applyToQuarkus() {
        if (!trustedProxies.isBlank()) {
            System.setProperty("quarkus.http.proxy.proxy-address-forwarding", "true");
            System.setProperty("quarkus.http.proxy.allow-x-forwarded", "true");
            System.setProperty("quarkus.http.proxy.trusted-proxies", trustedProxies);
        }
    }

    void requireFreePort() {
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (IOException e) {
            boolean taken =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use");
            throw new SetupException(
                    taken
                            ? "Port " + port + " is already in use. Set QUARKUS_HTTP_PORT to another one."
                            : "Cannot listen on " + host + ", port " + port + ": " + e.getMessage(),
                    e);
        }
    }

    private static int portOf(String text) {
        if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
            throw new SetupException("QUARKUS_HTTP_PORT must be a number from 0 to 65535, not \"" + text + "\".");
        }
        return Integer.parseInt(text);
    }

    private static void requireZone(String name) {
        try {
            var unused = ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new SetupException("QUASIGRID_ZONE must be a zone such as Europe/Paris, not \"" + name + "\".", e);
        }
    }
}
