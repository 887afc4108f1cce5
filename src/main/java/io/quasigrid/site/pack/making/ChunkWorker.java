package io.quasigrid.site.pack.making;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.pack.Pack;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/**
 * Works through chunks a slice at a time. A slice's puzzles commit with the chunk's new position, and only if the chunk
 * is still where the slice found it, so a crash loses no more than a slice and two workers never double one.
 */
@Singleton
final class ChunkWorker {
    private static final Logger LOG = Logger.getLogger(ChunkWorker.class);

    private final Jdbi jdbi;
    private final Drawing drawing;
    private final Checking checking;
    private final PackMaker maker;
    private final ChunkQueue queue;
    private final Clock clock;

    ChunkWorker(Jdbi jdbi, Drawing drawing, Checking checking, PackMaker maker, ChunkQueue queue, Clock clock) {
        this.jdbi = jdbi;
        this.drawing = drawing;
        this.checking = checking;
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
    Optional<Slice> prepare(long chunkId) {
        return find(chunkId).map(chunk -> {
            jdbi.useHandle(sql -> sql.execute(
                    "UPDATE pack SET state = 'RUNNING', started_at = ? WHERE id = ? AND state = 'QUEUED'",
                    clock.instant(),
                    chunk.packId()));
            Slice slice = new Slice(chunk);
            Long seed = chunk.seed();
            if (seed == null) {
                checking.fill(slice);
            } else {
                drawing.fill(slice, seed);
            }
            return slice;
        });
    }

    /** Returns whether the chunk needs another turn. */
    boolean commit(Slice slice) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Pack pack = Pack.lockIfPresent(slice.chunk().packId())
                    .filter(Pack::isBeingMade)
                    .orElse(null);
            if (pack == null) {
                return false;
            }
            if (!advance(slice)) {
                return true;
            }
            pack.done += pack.isImported() ? checking.store(slice) : drawing.store(slice);
            if (slice.failure().isPresent()) {
                maker.end(pack, Pack.State.FAILED, slice.failure().get());
            } else if (slice.endsChunk() && !hasOpenChunk(pack.id)) {
                conclude(pack);
            }
            return pack.isBeingMade() && !slice.endsChunk();
        });
    }

    private void conclude(Pack pack) {
        if (pack.done < pack.wanted) {
            queue.addRefill(pack);
        } else {
            maker.end(pack, Pack.State.READY, null);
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
                                    Pack.State.FAILED,
                                    "The work failed several times. The server's log has the cause.")));
        });
    }

    private boolean advance(Slice slice) {
        int moved = jdbi.withHandle(sql -> sql.execute(
                "UPDATE pack_chunk SET next_position = ?, work_millis = work_millis + ?, worked_at = ? WHERE id = ? AND next_position = ?",
                slice.next(),
                slice.millis(),
                clock.instant(),
                slice.chunk().id(),
                slice.chunk().nextPosition()));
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
