package io.quasigrid.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A line on a terminal that says how far a long run has come. A short run shows none, and neither does a log file. */
final class ProgressLine implements AutoCloseable {
    /** The launcher sets this if standard error is a terminal. Java itself can tell only of input and output. */
    private static final String TERMINAL_PROPERTY = "quasigrid.terminal";

    private static final long MILLIS_BETWEEN_UPDATES = 1000;

    /** A line that wraps cannot be overwritten. */
    private static final int MAX_WIDTH = 79;

    private final PrintWriter err;
    private final Supplier<String> state;
    private final long started = System.nanoTime();
    private @Nullable Timer timer;
    private int shownWidth;
    private boolean closed;

    ProgressLine(PrintWriter err, Supplier<String> state) {
        this.err = err;
        this.state = state;
    }

    /** {@code state} is asked from another thread. */
    static ProgressLine start(CommandLine command, Supplier<String> state) {
        ProgressLine line = new ProgressLine(command.getErr(), state);
        if (Boolean.getBoolean(TERMINAL_PROPERTY)) {
            line.updateRegularly();
        }
        return line;
    }

    synchronized void update() {
        if (!closed) {
            String text = (System.nanoTime() - started) / 1_000_000_000 + " s: " + state.get();
            erase();
            shownWidth = Math.min(text.length(), MAX_WIDTH);
            err.append(text, 0, shownWidth).append('\r').flush();
        }
    }

    /** Runs {@code printing} with the line erased, since standard output may be the same terminal. */
    synchronized boolean erasedFor(BooleanSupplier printing) {
        erase();
        return printing.getAsBoolean();
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
        if (timer != null) {
            timer.cancel();
        }
    }

    private void updateRegularly() {
        timer = new Timer("progress", true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        update();
                    }
                },
                MILLIS_BETWEEN_UPDATES,
                MILLIS_BETWEEN_UPDATES);
    }

    private void erase() {
        if (shownWidth > 0) {
            err.append(" ".repeat(shownWidth)).append('\r').flush();
            shownWidth = 0;
        }
    }
}
