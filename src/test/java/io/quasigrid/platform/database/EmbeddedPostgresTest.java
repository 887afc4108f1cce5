package io.quasigrid.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {

    @Test
    void onlyMacOsIsAskedToFlushTheDrivesCache() {
        assertThat(EmbeddedPostgres.durabilityOptions("darwin-arm_64")).contains("wal_sync_method=fsync_writethrough");
        // Linux's PostgreSQL would refuse to start with it.
        assertThat(EmbeddedPostgres.durabilityOptions("linux-x86_64")).doesNotContain("wal_sync_method");
    }

    @Test
    void theProgramsOfAnEarlierReleaseAreReplacedByThoseThatTheBuildNames(@TempDir Path folder) throws IOException {
        Path programs = new DataFolder(folder).programs();
        Path earlier = programs.resolve("17.5-" + PostgresPrograms.platform());
        Files.createFile(Files.createDirectories(earlier.resolve("bin")).resolve("postgres"));
        Path hostsOwnFile = Files.createFile(programs.resolve("notes.txt"));

        try (EmbeddedPostgres postgres = EmbeddedPostgres.beginStart(folder)) {
            postgres.awaitStart();
            DatabaseAddress address = postgres.address();
            String running = Jdbi.create(address.url(), address.user(), address.password())
                    .withHandle(sql -> sql.select("SHOW server_version")
                            .mapTo(String.class)
                            .one());

            String system = PostgresPrograms.platform().replaceFirst("-.*", "");
            assertThat(Path.of("pom.xml")).content().contains("<postgres." + system + ".version>" + running + ".");
            assertThat(earlier).doesNotExist();
            assertThat(programs.toFile().list()).hasSize(2);
            assertThat(hostsOwnFile).exists();
        }
    }

    @Test
    void aSystemWithoutTarGetsTheSamePrograms(@TempDir Path folder) throws IOException {
        Path programs = folder.resolve("programs");
        PostgresPrograms.installedIn(programs);
        PostgresPrograms.unpackInJava(folder.resolve("in-java"));

        assertThat(describeFiles(folder.resolve("in-java")))
                .hasSizeGreaterThan(100)
                .isEqualTo(describeFiles(programs.resolve(programs.toFile().list()[0])));
    }

    @Test
    void programsThatCannotRunHereAreNotBlamedOnTheDataFolder(@TempDir Path folder) throws IOException {
        Path programs = new DataFolder(folder).programs();
        PostgresPrograms.installedIn(programs);
        Path postgres = programs.resolve(programs.toFile().list()[0]).resolve("bin/postgres");

        // The system refuses a script without its interpreter just as Alpine refuses a program without glibc's loader.
        Files.writeString(postgres, "#!/lib/no-such-loader\n");
        assertThatThrownBy(() -> Database.embedded(folder))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("glibc", "Alpine", Database.URL_VARIABLE)
                .hasMessageNotContaining("QUASIGRID_DATA");

        assertThat(postgres.toFile().setExecutable(false, false)).isTrue();
        assertThatThrownBy(() -> PostgresPrograms.installedIn(programs)).hasMessageContaining("noexec");
    }

    @Test
    void aFileInPlaceOfTheDataFolderIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("data"));
        assertThatThrownBy(() -> Database.embedded(file))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("QUASIGRID_DATA", "is not a folder");
    }

    private static List<String> describeFiles(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> home.relativize(file) + " " + file.toFile().length() + " " + Files.isSymbolicLink(file)
                            + " " + (file.startsWith(home.resolve("bin")) && Files.isExecutable(file)))
                    .sorted()
                    .toList();
        }
    }
}
