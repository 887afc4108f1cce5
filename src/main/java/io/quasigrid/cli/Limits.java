package io.quasigrid.cli;

import io.quasigrid.engine.solve.Budget;
import java.time.Duration;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The time and threads that a solver gets for one square. */
record Limits(Duration time, int threads) {
    static Limits checked(double seconds, int threads, CommandLine command) {
        if (!(seconds > 0)) {
            throw new ParameterException(command, "--time-limit must be above 0, not " + seconds + ".");
        }
        if (threads < 1 || threads > Budget.MAX_THREADS) {
            throw new ParameterException(
                    command, "--threads must be from 1 to " + Budget.MAX_THREADS + ", not " + threads + ".");
        }
        return new Limits(Duration.ofNanos((long) (seconds * 1e9)), threads);
    }

    Budget budget() {
        return Budget.ofTime(time).withThreads(threads);
    }
}
