package io.quasigrid.site.core.puzzle;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DepthMeasuringJobTest {
    @Inject
    TestClock clock;

    @Inject
    DepthMeasuringJob job;

    @Inject
    Jdbi jdbi;

    @Test
    void olderPuzzlesGetTheMeasuresThatNewOnesAreStoredWith() {
        LocalDate today = clock.freshDay();
        new Device().dailies();
        List<Map<String, Object>> stored = measures(today);
        assertThat(stored).extracting(row -> row.get("walls")).hasSize(5).doesNotContainNull();
        assertThat(stored).filteredOn(row -> row.get("careful_odds") != null).containsExactly(stored.get(4));
        jdbi.useHandle(sql -> sql.execute("""
                UPDATE puzzle SET walls = NULL, guess_odds = NULL, careful_odds = NULL
                WHERE id IN (SELECT puzzle_id FROM daily WHERE day = ?)""", today));
        new Device().get("/why").then().statusCode(200);

        job.measureBatch();

        assertThat(measures(today)).isEqualTo(stored);
    }

    private List<Map<String, Object>> measures(LocalDate day) {
        return jdbi.withHandle(sql -> sql.select("""
                SELECT walls, guess_odds, careful_odds FROM daily JOIN puzzle ON id = puzzle_id
                WHERE day = ? ORDER BY slot""", day).mapToMap().list());
    }
}
