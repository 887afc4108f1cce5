package io.quasigrid.platform.backup;

import static io.quasigrid.platform.backup.ScratchDatabases.newDatabase;
import static io.quasigrid.platform.backup.ScratchDatabases.restored;
import static io.quasigrid.platform.backup.ScratchDatabases.site;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.platform.database.DatabaseAddress;
import io.quasigrid.platform.database.SetupException;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupTest {
    @Inject
    Jdbi jdbi;

    @Inject
    TestClock clock;

    private Path folder;
    private Path file;

    @BeforeEach
    void makeAFolder() throws IOException {
        folder = Files.createTempDirectory("backup");
        file = folder.resolve("site.zip");
    }

    @AfterEach
    void removeTheFolder() throws IOException {
        FileUtils.deleteDirectory(folder.toFile());
    }

    @Test
    void restoresToIdenticalDataAndGoesOnWithFreshIds() throws IOException {
        clock.freshDay();
        Device player = Device.registered("Зоя\\N " + Device.uniqueName());
        player.solve(player.dailies().get(0), Duration.ofMinutes(1));
        long unfinished = player.dailies().get(1);
        player.move(
                player.start(unfinished).getLong("id"),
                0,
                Device.winningMoves(unfinished).subList(0, 1));
        Manifest original = Backup.write(site(), file);
        assertThat(original.tables())
                .filteredOn(table -> table.rows() > 0)
                .extracting(Manifest.Table::name)
                .contains("player", "move_batch");

        DatabaseAddress copy = restored(file);
        assertThat(Backup.write(copy, folder.resolve("copy.zip"))).isEqualTo(original);
        try (Handle sql = Jdbi.open(copy::connect);
                Handle source = jdbi.open()) {
            assertThat(new SchemaCatalog(sql).foreignKeys())
                    .containsExactlyInAnyOrderElementsOf(new SchemaCatalog(source).foreignKeys());
            assertThat(sql.select("SELECT nextval('player_id_seq') > max(id) FROM player")
                            .mapTo(boolean.class)
                            .one())
                    .isTrue();
        }
    }

    /** A migration that reshapes a table must say here where its old rows went. */
    @Test
    void everyReleasedSchemaMigratesWithAllItsRows() throws IOException {
        File[] fixtures = new File("src/test/resources/fixtures").listFiles();
        assertThat(fixtures).isNotEmpty();
        for (File fixture : fixtures) {
            DatabaseAddress database = restored(fixture.toPath());
            try (BackupFile backup = BackupFile.open(fixture.toPath());
                    Handle sql = Jdbi.open(database::connect)) {
                Map<Manifest.Table, List<String>> before = new HashMap<>();
                backup.manifest().tables().forEach(table -> before.put(table, rowsOf(sql, table)));
                Restore.migrations(database).load().migrate();
                before.forEach((table, rows) -> {
                    assertThat(rows).as(table.name()).hasSize((int) table.rows());
                    assertThat(rowsOf(sql, table)).as(table.name()).containsExactlyInAnyOrderElementsOf(rows);
                });
            }
        }
    }

    @Test
    void theFirstReleasesDailiesAreMarkedForReplacementButForThoseThatAnAdminSwapped() throws IOException {
        DatabaseAddress database = restored(Path.of("src/test/resources/fixtures/release-1.zip"));
        try (Handle sql = Jdbi.open(database::connect)) {
            sql.execute("DELETE FROM audit_entry WHERE action = 'Swapped a daily'");
            String day = sql.select("SELECT CAST(max(day) AS text) FROM daily")
                    .mapTo(String.class)
                    .one();
            sql.execute(
                    "INSERT INTO audit_entry (done_at, actor_id, actor_name, action, detail) VALUES (now(), 1, 'admin', ?, ?)",
                    "Swapped a daily",
                    "The hard puzzle of " + day);

            Restore.migrations(database).load().migrate();

            assertThat(sql.select("SELECT day || ' ' || slot FROM daily WHERE NOT outdated")
                            .mapTo(String.class)
                            .list())
                    .containsExactly(day + " 3");
        }
    }

    @Test
    void overwritesNeitherAFileNorADatabase() throws IOException {
        Backup.write(site(), file);
        assertThatThrownBy(() -> Backup.write(site(), file)).hasMessageContaining("exists already");
        try (BackupFile backup = BackupFile.open(file)) {
            assertThatThrownBy(() -> Restore.into(site(), backup)).hasMessageContaining("not empty");
        }
    }

    @Test
    void refusesADamagedFile() throws IOException {
        Backup.write(site(), file);
        edit("tables/daily.tsv", rows -> rows.substring(1));
        assertThatThrownBy(() -> BackupFile.open(file)).hasMessageContaining("daily does not match its checksum");
        Files.writeString(file, "not a zip");
        assertThatThrownBy(() -> BackupFile.open(file))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("not a whole Quasigrid backup");
    }

    @Test
    void refusesAManifestThatWouldRestoreLess() throws IOException {
        Backup.write(site(), file);
        edit(Manifest.ENTRY, json -> json.replaceFirst("\\{\\s*\"name\" : \"help\"[^}]*},", ""));
        assertThatThrownBy(() -> restored(file)).hasMessageContaining("lacks the table help");
        edit(Manifest.ENTRY, json -> json.replace("\"format\" : 1", "\"format\" : null"));
        assertThatThrownBy(() -> restored(file)).hasMessageContaining("names no format");
    }

    @Test
    void refusesAManifestThatChangedOnDisk() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(
                    "{\"format\": 1, \"schemaVersion\": \"7\", \"tables\": [], \"sequences\": {\"player_id_seq\": 900}}"
                            .getBytes(ISO_8859_1));
        }
        BackupFile.open(file).close();
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace(": 900", ": 100"), ISO_8859_1);
        assertThatThrownBy(() -> BackupFile.open(file))
                .hasMessageContaining("manifest.json does not match its checksum");
    }

    @Test
    void refusesANewerSchema() throws IOException {
        Backup.write(site(), file);
        edit(Manifest.ENTRY, json -> json.replaceFirst("(\"schemaVersion\" : \")", "$1999"));
        assertThatThrownBy(() -> restored(file)).hasMessageContaining("newer Quasigrid");
    }

    @Test
    void aRestoreThatFailsLeavesTheDatabaseEmpty() throws IOException {
        Backup.write(site(), file);
        edit(Manifest.ENTRY, json -> json.replace("\"grid_order\"", "\"no_such_column\""));
        DatabaseAddress empty = newDatabase();
        try (BackupFile backup = BackupFile.open(file);
                Handle sql = Jdbi.open(empty::connect)) {
            assertThatThrownBy(() -> Restore.into(empty, backup)).hasMessageContaining("no_such_column");
            assertThat(new SchemaCatalog(sql).tables()).isEmpty();
        }
    }

    private static List<String> rowsOf(Handle sql, Manifest.Table table) {
        return sql.select(
                        "SELECT CAST(ROW(" + SchemaCatalog.quoted(table.columns()) + ") AS text) FROM " + table.name())
                .mapTo(String.class)
                .list();
    }

    private void edit(String entry, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
    }
}
