package io.quasigrid.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

/** The queue stores a job by its name, so work that a released site queued runs only while that name exists. */
@QuarkusTest
class ReleasedJobsTest {
    @Inject
    Instance<Job> jobs;

    @Test
    void everyReleasedJobKeepsItsName() {
        assertThat(jobs.stream().map(job -> job.task().getName()))
                .doesNotHaveDuplicates()
                .contains(
                        "clear-own-puzzles",
                        "clear-practice",
                        "compact-move-logs",
                        "delete-empty-groups",
                        "expire-guests",
                        "expire-races",
                        "make-course",
                        "make-dailies",
                        "make-pack",
                        "measure-depth",
                        "note-uptime",
                        "rate-games",
                        "replace-outdated-dailies",
                        "stock-practice",
                        "survey-busy-boards",
                        "survey-quiet-boards");
    }
}
