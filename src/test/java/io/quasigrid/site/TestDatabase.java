package io.quasigrid.site;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quasigrid.platform.database.Database;
import java.io.File;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.assertj.core.util.Files;

/** A real, empty PostgreSQL for the site's tests, which share it. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    private File folder;
    private Database database;

    @Override
    public Map<String, String> start() {
        folder = Files.newTemporaryFolder();
        database = Database.embedded(folder.toPath());
        return Map.of(
                "quarkus.datasource.jdbc.url", database.address().url(),
                "quarkus.datasource.username", database.address().user(),
                "quarkus.datasource.password", database.address().password());
    }

    @Override
    public void stop() {
        database.close();
        FileUtils.deleteQuietly(folder);
    }
}
