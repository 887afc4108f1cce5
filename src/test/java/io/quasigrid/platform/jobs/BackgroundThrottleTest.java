package io.quasigrid.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Checkpoints;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.platform.limits.RequestLoad;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BackgroundThrottleTest {
    private RequestLoad load = RequestLoad.SATURATED;
    private boolean inTransaction;
    private long nanos;
    private long paused;

    @Test
    void workKeepsAShareOfTheTimeThatFallsWithTheLoad() {
        assertThat(pauseMillisInASecondOfWork()).isEqualTo(9000);
        load = RequestLoad.BUSY;
        assertThat(pauseMillisInASecondOfWork()).isEqualTo(3000);
        load = RequestLoad.LIGHT;
        assertThat(pauseMillisInASecondOfWork()).isZero();
    }

    @Test
    void workNeverPausesWhileItMayHoldALock() {
        inTransaction = true;
        assertThat(pauseMillisInASecondOfWork()).isZero();
    }

    @Test
    void generatingAndSolvingPauseWithoutBeingAskedAndOnlyUnderTheThrottle() {
        BackgroundThrottle throttle =
                new BackgroundThrottle(() -> load, () -> false, () -> nanos += 5_000_000, this::sleep);
        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, 7, Difficulty.MEDIUM);
        Square hard = Generator.withHoles(50, 750, HolePattern.BALANCED, 1);

        Square throttled = throttle.run(() -> Generator.generate(spec, 1)).givens();
        assertThat(paused).isPositive();

        paused = 0;
        throttle.run(() -> Completer.srls(hard, Budget.ofIterations(50_000), 1));
        assertThat(paused).isPositive();

        paused = 0;
        assertThat(Generator.generate(spec, 1).givens()).isEqualTo(throttled);
        assertThat(paused).isZero();
    }

    @Test
    void workWithATimeLimitIsCancelledAtTheFirstCheckpointAfterIt() {
        BackgroundThrottle throttle =
                new BackgroundThrottle(() -> load, () -> false, () -> nanos += 5_000_000, this::sleep);
        PuzzleSpec spec = new PuzzleSpec(Kind.LOGIC, 7, Difficulty.MEDIUM);

        assertThatThrownBy(() -> throttle.runWithin(Duration.ofMillis(1), () -> Generator.generate(spec, 1)))
                .isInstanceOf(CancellationException.class);
        throttle.runWithin(Duration.ofDays(1), () -> Generator.generate(spec, 1));
        assertThat(paused).isPositive();
    }

    private long pauseMillisInASecondOfWork() {
        paused = 0;
        return new BackgroundThrottle(() -> load, () -> inTransaction, () -> nanos, this::sleep).run(() -> {
            for (int millis = 0; millis < 1000; millis++) {
                nanos += 1_000_000;
                Checkpoints.reach();
            }
            return TimeUnit.NANOSECONDS.toMillis(paused);
        });
    }

    private void sleep(long time) {
        paused += time;
        nanos += time;
    }
}
