package io.quasigrid.site.pack.making;

import io.quasigrid.platform.jobs.Jobs;
import io.quasigrid.site.pack.Pack;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;

/** Splits a pack into chunks and queues a job for each, in the transaction that creates the pack. */
@Singleton
final class ChunkQueue {
    static final String TASK = "make-pack";

    /** Enough to keep several nodes busy, and few enough that a pack queued later gets a turn within a minute. */
    private static final int MAX_CHUNKS = 32;

    private static final int MIN_QUICK_CHUNK = 50;

    /** Someone is probably waiting for a small pack. Both priorities are below that of the daily job. */
    private static final int SMALL_PACK = 100;

    private static final int SMALL_PRIORITY = 30;
    private static final int LARGE_PRIORITY = 10;

    private final Jdbi jdbi;
    private final Jobs jobs;

    ChunkQueue(Jdbi jdbi, Jobs jobs) {
        this.jdbi = jdbi;
        this.jobs = jobs;
    }

    void split(Pack pack, int first, int last, boolean quick) {
        int size = Math.max(quick ? MIN_QUICK_CHUNK : 1, (pack.wanted + MAX_CHUNKS - 1) / MAX_CHUNKS);
        for (int start = first; start <= last; start += size) {
            add(pack, start, Math.min(last, start + size - 1), false);
        }
    }

    void addRefill(Pack pack) {
        add(pack, 1, pack.wanted, true);
    }

    private void add(Pack pack, int first, int last, boolean refill) {
        long id = jdbi.withHandle(sql -> sql.select("""
                INSERT INTO pack_chunk (pack_id, first_position, next_position, last_position, refill)
                VALUES (?, ?, ?, ?, ?) RETURNING id""", pack.id, first, first, last, refill)
                .mapTo(long.class)
                .one());
        jobs.enqueue(TASK, Long.toString(id), pack.wanted <= SMALL_PACK ? SMALL_PRIORITY : LARGE_PRIORITY);
    }
}
