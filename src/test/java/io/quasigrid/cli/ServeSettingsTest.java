package io.quasigrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.platform.database.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeSettingsTest {
    private static final List<String> VARIABLES =
            ServeSettings.ALL.stream().map(Setting::variable).toList();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QUARKUS_HTTP_HOST                | ::1                          | http://localhost
            QUARKUS_HTTP_PORT                | 0                            | 65536
            QUARKUS_HTTP_PORT                | 65535                        | ''
            QUARKUS_DATASOURCE_JDBC_MAX_SIZE | 2                            | 1
            QUASIGRID_DATA                   | /srv/données                 | /srv/donn\uFFFD\uFFFDes
            QUASIGRID_ZONE                   | Europe/Paris                 | Atlantis
            QUASIGRID_LANGUAGE               | zh-Hans                      | Klingon
            QUASIGRID_PUBLIC_URL             | https://example.org:8443/    | example.org
            QUASIGRID_PUBLIC_URL             | http://[::1]                 | https://example.org/?page=1
            QUASIGRID_TRUSTED_PROXIES        | ::1, 10.0.0.0/8,fd00::/8     | 10.0.0.0/33
            QUASIGRID_TRUSTED_PROXIES        | localhost,[::1]              | 10.0.0.300
            QUASIGRID_TRUSTED_PROXIES        | ''                           | 10.0.0.1 10.0.0.2
            QUASIGRID_RATE_LIMITS            | OFF                          | false
            QUASIGRID_JOB_THREADS            | 0                            | two
            QUASIGRID_JOB_THREADS            | ''                           | -1
            QUASIGRID_PRACTICE_STOCK         | false                        | ture
            QUASIGRID_DEEP_DAILIES           | off                          | deep
            QUASIGRID_COURSE                 | false                        | later
            QUASIGRID_MIN_MILLIS_PER_HOLE    | 0                            | 0.5
            QUASIGRID_BCRYPT_COST            | 4                            | 32
            """)
    void aBadValueGetsOneLineWithTheVariablesName(String variable, String good, String bad) {
        assertThat(settings(Map.of(variable, good)).warnings()).isEmpty();
        assertThatThrownBy(() -> settings(Map.of(variable, bad)))
                .isInstanceOf(SetupException.class)
                .hasMessageStartingWith(variable + " ")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aBadSecretIsNotRepeated() {
        for (String variable : List.of("QUASIGRID_ADMIN_PASSWORD", "QUASIGRID_METRICS_TOKEN")) {
            assertThatThrownBy(() -> settings(Map.of(variable, "s3cret\n")))
                    .hasMessageStartingWith(variable + " must be")
                    .hasMessageNotContaining("s3cret");
        }
    }

    @Test
    void aSystemPropertyIsCheckedInPlaceOfItsVariable() {
        Properties properties = new Properties();
        properties.setProperty("quasigrid.job-threads", "two");
        assertThatThrownBy(() -> new ServeSettings(Map.of("QUASIGRID_JOB_THREADS", "2"), properties))
                .hasMessageStartingWith("QUASIGRID_JOB_THREADS must be");
    }

    @Test
    void aVariableWithNoEffectIsPointedOut() {
        assertThat(settings(Map.of("QUASIGRID_TIMEZONE", "UTC", "QUARKUS_DATASOURCE_USERNAME", "me", "HOME", "/"))
                        .warnings())
                .map(line -> line.substring(0, line.indexOf(' ')))
                .containsExactly("QUARKUS_DATASOURCE_USERNAME", "QUASIGRID_TIMEZONE");
    }

    @Test
    void everySettingThatTheCodeReadsIsChecked() throws IOException {
        Pattern name = Pattern.compile("(?:name = |Value\\(\\s*)\"(quasigrid\\.[\\w.-]+)\"|\"(QUASIGRID_[A-Z_]+)\"");
        Set<String> read = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !path.endsWith("ServeSettings.java"))
                    .toList()) {
                name.matcher(Files.readString(file))
                        .results()
                        .forEach(found ->
                                read.add(found.group(1) == null ? found.group(2) : Setting.variableOf(found.group(1))));
            }
        }
        assertThat(read)
                .containsExactlyInAnyOrderElementsOf(VARIABLES.stream()
                        .filter(variable -> variable.startsWith("QUASIGRID_"))
                        .toList());
    }

    @Test
    void everySettingIsDocumentedAndReachesTheContainer() throws IOException {
        assertThat(Files.readString(Path.of("docs/hosting.md"))).contains(VARIABLES);
        List<String> fixedByTheImage = List.of("QUARKUS_HTTP_HOST", "QUARKUS_HTTP_PORT", "QUASIGRID_DATA");
        assertThat(Files.readString(Path.of("docker/compose.yaml")))
                .contains(VARIABLES.stream()
                        .filter(variable -> !fixedByTheImage.contains(variable))
                        .map(variable -> variable + ":\n")
                        .toList());
    }

    @Test
    void aCrashAtTheStartIsNotBlamedOnASetting() {
        Throwable crash = new NullPointerException();
        assertThat(StartFailures.explain(crash, Set.of()))
                .isNotInstanceOf(SetupException.class)
                .hasCause(crash);
    }

    private static ServeSettings settings(Map<String, String> environment) {
        return new ServeSettings(environment, new Properties());
    }
}
