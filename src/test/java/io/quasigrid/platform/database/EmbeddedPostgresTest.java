package io.quasigrid.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void aFileInPlaceOfTheDataFolderIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("data"));
        assertThatThrownBy(() -> Database.embedded(file))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("QUASIGRID_DATA", "is not a folder");
    }
}
