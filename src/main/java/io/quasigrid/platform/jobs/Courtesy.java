package io.quasigrid.platform.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Pauses a long computation while other threads wait for a processor. A low priority is not enough: Linux may leave every
 * request on one processor for as long as background work keeps the other from going idle.
 */
public final class Courtesy {
    private static final Path LOAD = Path.of("/proc/loadavg");
    private static final boolean KNOWABLE = Files.isReadable(LOAD);
    private static final int CROWD = Runtime.getRuntime().availableProcessors() + 2;
    private static final long STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LONGEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    /** So the work keeps at least a quarter of its speed. */
    private static final int PAUSE_PER_WORK = 3;

    private static final ThreadLocal<Long> RESUMED = ThreadLocal.withInitial(System::nanoTime);

    private Courtesy() {}

    /** Call it often, and with no lock held. */
    public static void makeWay() {
        long now = System.nanoTime();
        long worked = now - RESUMED.get();
        if (!KNOWABLE || worked < STEP_NANOS) {
            return;
        }
        long end = now + Math.min(PAUSE_PER_WORK * worked, LONGEST_PAUSE_NANOS);
        if (isCrowded()) {
            while (System.nanoTime() < end && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
        }
        RESUMED.set(System.nanoTime());
    }

    /** The fourth field is "runnable threads/all threads". */
    private static boolean isCrowded() {
        try {
            return Integer.parseInt(Files.readString(LOAD).split("[ /]", -1)[3]) > CROWD;
        } catch (IOException unknowable) {
            return false;
        }
    }
}
