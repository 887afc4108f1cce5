package io.quasigrid.platform.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Threads for long computations, which take only the processor time that players' requests leave over. */
public final class LowPriority {
    private static final Logger LOG = Logger.getLogger(LowPriority.class);
    private static final ExecutorService POOL = Executors.newCachedThreadPool(LowPriority::newThread);

    private LowPriority() {}

    /** Waits for the result. The caller bounds how many run at once. */
    public static <T> T compute(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, POOL).join();
    }

    static Thread newThread(Runnable work) {
        Thread thread = new Thread(
                () -> {
                    lowerThisThread();
                    work.run();
                },
                "low-priority");
        thread.setDaemon(true);
        return thread;
    }

    /** The JVM ignores thread priorities on Linux. A thread in the kernel's idle class makes way the moment another wakes. */
    private static void lowerThisThread() {
        try {
            String id = Files.readSymbolicLink(Path.of("/proc/thread-self"))
                    .getFileName()
                    .toString();
            new ProcessBuilder("chrt", "--idle", "--pid", "0", id)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException notLinux) {
            LOG.debug("Background work keeps its normal priority.", notLinux);
        }
    }
}
