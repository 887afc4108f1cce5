package io.quasigrid.cli;

import io.quasigrid.platform.database.Database;
import io.quasigrid.platform.database.SetupException;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.platform.web.TrustedProxies;
import io.quasigrid.site.account.PasswordLength;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Validates the environment before anything starts, so that a mistake is reported in one line. {@link Database}
 * validates its own variables.
 */
final class ServeSettings {
    private static final String HOST = "QUARKUS_HTTP_HOST";
    private static final String PORT = "QUARKUS_HTTP_PORT";
    private static final String OWN_PREFIX = "QUASIGRID_";

    static final List<Setting> ALL = List.of(
            Setting.matching(HOST, "an address or a name of this machine", "[\\w.:%\\[\\]-]+"),
            Setting.number(PORT, 0, 65_535),
            Setting.number("QUARKUS_DATASOURCE_JDBC_MAX_SIZE", 2, 10_000),
            Setting.matching("QUASIGRID_DATA", "a folder's path, on one line", ".+"),
            new Setting("QUASIGRID_ADMIN_PASSWORD", PasswordLength.RANGE + " long", PasswordLength::fits, true),
            flag("QUASIGRID_ADMIN_NEEDS_PASSKEY"),
            Setting.parsedBy("QUASIGRID_ZONE", "a zone such as Europe/Paris", ZoneId::of),
            new Setting(
                    "QUASIGRID_LANGUAGE",
                    "one of " + Languages.offered().stream().map(Language::tag).collect(Collectors.joining(", ")),
                    tag -> Languages.ofTag(tag).isPresent(),
                    false),
            Setting.matching(
                    "QUASIGRID_PUBLIC_URL",
                    "an address such as https://puzzles.example.org",
                    "(?i)https?://([\\p{L}\\w.-]+|\\[[0-9a-f:.]+])(:[0-9]{1,5})?(/[^\\s?#]*)?"),
            Setting.parsedBy(
                    "QUASIGRID_TRUSTED_PROXIES",
                    "addresses, CIDR ranges or known host names, with commas between them",
                    TrustedProxies::parse),
            new Setting(
                    "QUASIGRID_METRICS_TOKEN",
                    "one line with no space at its end, to fit in a header",
                    token -> token.matches("\\P{Cntrl}*[^\\p{Cntrl} ]"),
                    true),
            Setting.matching("QUASIGRID_RATE_LIMITS", "on or off", "(?i)on|off"),
            Setting.number("QUASIGRID_JOB_THREADS", 0, 1024),
            flag("QUASIGRID_PRACTICE_STOCK"),
            flag("QUASIGRID_DEEP_DAILIES"),
            Setting.number("QUASIGRID_DAYS_MADE_AHEAD", 0, 14),
            flag("QUASIGRID_COURSE"),
            Setting.number("QUASIGRID_MIN_MILLIS_PER_HOLE", 0, Integer.MAX_VALUE),
            Setting.number("QUASIGRID_BCRYPT_COST", 4, 31));

    private final Map<String, String> values;

    /** A system property overrides its environment variable, as it does in Quarkus. */
    ServeSettings(Map<String, String> environment, Properties properties) {
        values = new HashMap<>(environment);
        for (String name : properties.stringPropertyNames()) {
            values.put(Setting.variableOf(name), properties.getProperty(name));
        }
        // An empty QUASIGRID_ variable counts as unset, but an empty QUARKUS_ variable does not.
        values.entrySet()
                .removeIf(entry -> entry.getKey().startsWith(OWN_PREFIX)
                        && entry.getValue().isEmpty());
        for (Setting setting : ALL) {
            String value = values.get(setting.variable());
            if (value != null) {
                setting.check(value);
            }
        }
    }

    /**
     * Warnings about variables that have no effect. They are not errors, because Kubernetes and scripts set such names.
     */
    List<String> warnings() {
        Stream<String> unknown = values.keySet().stream()
                .filter(name -> name.startsWith(OWN_PREFIX))
                .filter(name ->
                        ALL.stream().noneMatch(setting -> setting.variable().equals(name)))
                .map(name -> name + " is ignored, because there is no such setting. docs/hosting.md lists them.");
        Stream<String> withoutUrl = Stream.of(Database.USER_VARIABLE, Database.PASSWORD_VARIABLE)
                .filter(name -> isSet(name) && !isSet(Database.URL_VARIABLE))
                .map(name ->
                        name + " is ignored: without " + Database.URL_VARIABLE + ", the embedded database is used.");
        return Stream.concat(unknown, withoutUrl).sorted().toList();
    }

    void requireFreePort() {
        String host = values.getOrDefault(HOST, "127.0.0.1");
        int port = Integer.parseInt(values.getOrDefault(PORT, "8080").strip());
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (UnknownHostException e) {
            throw new SetupException(HOST + " names " + host + ", which is not a known host.", e);
        } catch (IOException e) {
            boolean taken =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use");
            throw new SetupException(
                    taken
                            ? "Port " + port + " is already in use. Set " + PORT + " to another one."
                            : "Cannot listen on " + host + ", port " + port + ": " + e.getMessage() + ". Check " + HOST
                                    + " and " + PORT + ".",
                    e);
        }
    }

    private boolean isSet(String variable) {
        return !values.getOrDefault(variable, "").isBlank();
    }

    private static Setting flag(String name) {
        return Setting.matching(name, "true or false", "(?i)true|false|on|off|yes|no|y|n|1|0");
    }
}
