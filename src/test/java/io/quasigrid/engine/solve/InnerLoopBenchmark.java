package io.quasigrid.engine.solve;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one iteration, on a square of order 50 that is too hard to be completed meanwhile. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoopBenchmark {
    private static final int BATCH = 10_000;

    @Param({"published", "tuned"})
    public String solver;

    private Search search;

    @Setup
    public void start() {
        CellDomains candidates = Boards.reduced(Generator.withHoles(50, 750, HolePattern.BALANCED, 1));
        search = solver.equals("tuned")
                ? new RandomWalkSearch(
                        new MarginalTable(new ExactCover(candidates), MarginalTable.Weighting.USUAL), null, 1)
                : new Srls(candidates, null, SrlsSettings.PUBLISHED, 1);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public long iteration() {
        long end = search.iterations() + BATCH;
        while (search.iterations() < end) {
            if (search.advance(end - search.iterations()) != Search.Status.SEARCHING) {
                throw new IllegalStateException("The square was completed, so there is nothing left to time.");
            }
        }
        return end;
    }
}
