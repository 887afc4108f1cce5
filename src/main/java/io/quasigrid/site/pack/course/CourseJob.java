package io.quasigrid.site.pack.course;

import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.pack.making.InMemoryPack;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes the course when no other job is due. A node that stops first loses its puzzles, and the next begins again. */
@Singleton
final class CourseJob {
    /** Each run is short, so that other jobs can run in between. */
    private static final Duration RUN_LENGTH = Duration.ofSeconds(2);

    private static final Duration REST = Duration.ofSeconds(3);

    private final Course course;
    private boolean wanted;
    private @Nullable InMemoryPack unfinished;

    CourseJob(Course course, @ConfigProperty(name = "quasigrid.course", defaultValue = "true") boolean enabled) {
        this.course = course;
        this.wanted = enabled;
    }

    @Produces
    Job job() {
        return Job.whenIdle(REST, "make-course", this::work);
    }

    /** Returns whether there is more to do. */
    synchronized boolean work() {
        if (!wanted || course.wasMade()) {
            wanted = false;
            unfinished = null;
            return false;
        }
        InMemoryPack pack = unfinished == null ? new InMemoryPack(Syllabus.stages()) : unfinished;
        unfinished = pack;
        long start = System.nanoTime();
        try {
            while (!pack.isComplete() && System.nanoTime() - start < RUN_LENGTH.toNanos()) {
                pack.drawOne();
            }
        } catch (CancellationException otherWorkIsDue) {
            return true;
        }
        if (pack.isComplete()) {
            course.publish(pack);
        }
        return !pack.isComplete();
    }
}
