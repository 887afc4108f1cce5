package io.quasigrid.site.pack.making;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.pack.Pack;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/**
 * The job that works through a chunk, one {@link ChunkBatch} at a time. A batch's puzzles commit together with the
 * chunk's new position, and only if that position has not changed meanwhile. So a crash loses at most one batch, and
 * two workers never both store one.
 */
@Singleton
final class ChunkWorker {
    private static final Logger LOG = Logger.getLogger(ChunkWorker.class);

    private final Jdbi jdbi;
    private final PackPuzzleGenerator generator;
    private final ImportVerifier verifier;
    private final PackMaker maker;
    private final ChunkQueue queue;
    private final Clock clock;

    ChunkWorker(
            Jdbi jdbi,
            PackPuzzleGenerator generator,
            ImportVerifier verifier,
            PackMaker maker,
            ChunkQueue queue,
            Clock clock) {
        this.jdbi = jdbi;
        this.generator = generator;
        this.verifier = verifier;
        this.maker = maker;
        this.queue = queue;
        this.clock = clock;
    }

    @jakarta.enterprise.inject.Produces
    Job job() {
        return Job.inTurns(ChunkQueue.TASK, id -> work(Long.parseLong(id)), id -> giveUp(Long.parseLong(id)));
    }

    /** Returns whether the chunk needs another turn. */
    boolean work(long chunkId) {
        return prepare(chunkId).map(this::commit).orElse(false);
    }

    /** Empty if the chunk is finished, or its pack has been cancelled or deleted. */
    Optional<ChunkBatch> prepare(long chunkId) {
        return find(chunkId).map(chunk -> {
            markRunning(chunk.packId());
            ChunkBatch batch = new ChunkBatch(chunk);
            Long seed = chunk.seed();
            if (seed == null) {
                verifier.fill(batch);
            } else {
                generator.fill(batch, seed);
            }
            return batch;
        });
    }

    /** Returns whether the chunk needs another turn. */
    boolean commit(ChunkBatch batch) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Pack pack = Pack.lockIfPresent(batch.chunk().packId())
                    .filter(Pack::isBeingMade)
                    .orElse(null);
            if (pack == null) {
                return false;
            }
            if (!advance(batch)) {
                return true;
            }
            pack.done += pack.isImported() ? verifier.store(batch) : generator.store(batch);
            if (batch.failure().isPresent()) {
                maker.end(pack, Pack.BuildState.FAILED, batch.failure().get());
            } else if (batch.endsChunk() && !hasOpenChunk(pack.id)) {
                conclude(pack);
            }
            return pack.isBeingMade() && !batch.endsChunk();
        });
    }

    private void markRunning(long packId) {
        QuarkusTransaction.requiringNew().run(() -> {
            for (Pack pack : Pack.<Pack>find("id = ?1 and state = ?2", packId, Pack.BuildState.QUEUED)
                    .withLock(LockModeType.PESSIMISTIC_WRITE)
                    .<Pack>list()) {
                pack.state = Pack.BuildState.RUNNING;
                pack.startedAt = clock.instant();
            }
        });
    }

    private void conclude(Pack pack) {
        if (pack.done < pack.wanted) {
            queue.addRefill(pack);
        } else {
            maker.end(pack, Pack.BuildState.READY, null);
        }
    }

    private void giveUp(long chunkId) {
        find(chunkId).ifPresent(chunk -> {
            LOG.error("Gave up on pack " + chunk.packId() + ".");
            QuarkusTransaction.requiringNew()
                    .run(() -> Pack.lockIfPresent(chunk.packId())
                            .filter(Pack::isBeingMade)
                            .ifPresent(pack -> maker.end(
                                    pack,
                                    Pack.BuildState.FAILED,
                                    "The work failed several times. The server's log has the cause.")));
        });
    }

    private boolean advance(ChunkBatch batch) {
        int moved = jdbi.withHandle(sql -> sql.execute(
                "UPDATE pack_chunk SET next_position = ?, work_millis = work_millis + ?, worked_at = ? WHERE id = ? AND next_position = ?",
                batch.next(),
                batch.millis(),
                clock.instant(),
                batch.chunk().id(),
                batch.chunk().nextPosition()));
        return moved == 1;
    }

    private Optional<Chunk> find(long chunkId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                SELECT c.*, k.seed FROM pack_chunk c JOIN pack k ON k.id = c.pack_id
                WHERE c.id = ? AND c.next_position <= c.last_position""", chunkId).mapTo(Chunk.class).findOne());
    }

    private boolean hasOpenChunk(long packId) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT EXISTS (SELECT FROM pack_chunk WHERE pack_id = ? AND next_position <= last_position)",
                        packId)
                .mapTo(boolean.class)
                .one());
    }
}
