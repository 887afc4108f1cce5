package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** "Can this be finished?" on players' boards, some of them spoilt, against the same question put to Choco. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class SmallBoardBenchmark {
    private static final Budget BUDGET = Budget.ofTime(Duration.ofSeconds(10));

    @Param({"6", "9", "12"})
    public int order;

    private final Square[] boards = new Square[1000];
    private int turn;

    @Setup
    public void deal() {
        Arrays.setAll(boards, seed -> Boards.played(order, seed));
    }

    @Benchmark
    public Answer check() {
        return Completer.complete(next(), BUDGET, turn);
    }

    @Benchmark
    public Answer checkByChoco() {
        return Completer.choco(next(), BUDGET, turn);
    }

    @Benchmark
    public Object reduce() {
        return MaskReduction.reduce(CellDomains.of(next()));
    }

    @Benchmark
    public Object reduceByChoco() {
        Square board = next();
        return ChocoModel.reduce(board, CellDomains.of(board));
    }

    private Square next() {
        turn = (turn + 1) % boards.length;
        return boards[turn];
    }
}
