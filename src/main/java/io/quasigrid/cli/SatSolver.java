package io.quasigrid.cli;

import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Proof;
import io.quasigrid.engine.square.Square;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installed SAT solver, as a baseline. It has one thread, and its iterations are its conflicts. */
enum SatSolver {
    CADICAL("cadical", "-t "),
    KISSAT("kissat", "--time=");

    private static final int SATISFIABLE = 10;
    private static final int UNSATISFIABLE = 20;
    private static final int MAX_SEED = 2_000_000_000;
    private static final Pattern CONFLICTS = Pattern.compile("^c conflicts:\\s+(\\d+)", Pattern.MULTILINE);

    private final String program;
    private final String timeOption;

    SatSolver(String program, String timeOption) {
        this.program = program;
        this.timeOption = timeOption;
    }

    static boolean isOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    Answer solve(Square givens, Duration limit, long seed) {
        if (givens.firstDuplicate().isPresent()) {
            return new Answer.Impossible(Proof.exhausted(), 0);
        }
        try {
            return run(givens, limit, seed);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Answer run(Square givens, Duration limit, long seed) throws IOException {
        Cnf cnf = new Cnf(givens);
        // Its own limit ends it even if this process is killed.
        long backstop = Math.min(limit.toSeconds() + 2, Integer.MAX_VALUE);
        String commandLine = program + " --seed=" + Math.floorMod(seed, MAX_SEED) + " " + timeOption + backstop;
        Process process = new ProcessBuilder(commandLine.split(" ", -1))
                .redirectErrorStream(true)
                .start();
        // Through the handle, which leaves the pipe open for the statistics that it prints when stopped.
        CompletableFuture<Process> over =
                process.onExit().completeOnTimeout(process, limit.toNanos(), TimeUnit.NANOSECONDS);
        CompletableFuture<Void> unused = over.thenRun(() -> process.toHandle().destroy());
        try (Writer input = process.outputWriter(StandardCharsets.US_ASCII)) {
            cnf.write(input);
        } catch (IOException closed) {
            if (!over.isDone()) {
                throw closed;
            }
            return new Answer.Unknown(0);
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        Matcher counted = CONFLICTS.matcher(output);
        long conflicts = counted.find() ? Long.parseLong(counted.group(1)) : 0;
        return switch (process.onExit().join().exitValue()) {
            case SATISFIABLE -> new Answer.Completed(checkedModel(givens, cnf, output), conflicts);
            case UNSATISFIABLE -> new Answer.Impossible(Proof.exhausted(), conflicts);
            default -> new Answer.Unknown(conflicts);
        };
    }

    private Square checkedModel(Square givens, Cnf cnf, String output) {
        Square square = cnf.squareOf(output.lines()
                .filter(line -> line.startsWith("v "))
                .flatMap(line -> Arrays.stream(line.substring(2).split(" ")))
                .mapToInt(Integer::parseInt));
        if (!square.completes(givens)) {
            throw new IllegalStateException(program + "'s model does not complete the square.");
        }
        return square;
    }
}
