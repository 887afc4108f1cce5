package io.quasigrid.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.testhelper.ManualScheduler;
import com.github.kagkarlsson.scheduler.testhelper.SettableClock;
import com.github.kagkarlsson.scheduler.testhelper.TestHelper;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RetryPolicyTest {
    private static final String TABLE = "retries_test";

    @Inject
    DataSource dataSource;

    @Inject
    Jdbi jdbi;

    private final SettableClock clock = new SettableClock();
    private final List<String> givenUp = new ArrayList<>();
    private int turns;

    /** A table of its own keeps the site's scheduler away. */
    @BeforeEach
    void createTable() {
        jdbi.useHandle(sql -> sql.execute("CREATE TABLE " + TABLE + " (LIKE scheduled_tasks INCLUDING ALL)"));
    }

    @AfterEach
    void dropTable() {
        jdbi.useHandle(sql -> sql.execute("DROP TABLE " + TABLE));
    }

    @Test
    void workGetsItsFiveTriesHoweverManyOutagesCameFirst() {
        List<String> outages = List.of("08006", "57P01", "53100", "55P03", "25P03", "08006");
        ManualScheduler scheduler = schedulerOf(turn -> turn < outages.size()
                ? new PersistenceException(new SQLException("An outage.", outages.get(turn)))
                : new IllegalStateException("A bug."));

        runToTheEnd(scheduler);

        assertThat(turns).isEqualTo(outages.size() + 5);
        assertThat(givenUp).containsExactly("1");
    }

    @Test
    void workGetsItsFiveTriesHoweverManyNodesDiedWithIt() {
        ManualScheduler scheduler = schedulerOf(turn -> new IllegalStateException("A bug."));
        for (int death = 0; death < 5; death++) {
            jdbi.useHandle(sql -> sql.execute("UPDATE " + TABLE + " SET picked = true, last_heartbeat = 'epoch'"));
            scheduler.runDeadExecutionDetection();
        }

        runToTheEnd(scheduler);

        assertThat(turns).isEqualTo(5);
        assertThat(givenUp).containsExactly("1");
    }

    private ManualScheduler schedulerOf(IntFunction<RuntimeException> failureAtTurn) {
        Job job = Job.inTurns(
                "failing",
                id -> {
                    throw failureAtTurn.apply(turns++);
                },
                givenUp::add);
        var builder = TestHelper.createManualScheduler(dataSource, job.task()).clock(clock);
        builder.tableName(TABLE);
        ManualScheduler scheduler = builder.start();
        scheduler.scheduleIfNotExists(job.task().instance("1"), clock.now());
        return scheduler;
    }

    private void runToTheEnd(ManualScheduler scheduler) {
        for (int poll = 0; poll < 20; poll++) {
            clock.tick(Duration.ofMinutes(1));
            scheduler.runAnyDueExecutions();
        }
        scheduler.stop();
    }
}
