package io.quasigrid.site.pack.making;

import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.admin.AuditLog;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzleIndex;
import io.quasigrid.site.pack.PackText;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Queues the generation or import of a pack, and ends or cancels it. */
@ApplicationScoped
public class PackMaker {
    private static final int MAX_BEING_MADE = 20;

    private final Jdbi jdbi;
    private final ChunkQueue queue;
    private final ImportVerifier verifier;
    private final PackContents contents;
    private final PackPuzzleIndex index;
    private final AuditLog audit;
    private final Clock clock;

    PackMaker(
            Jdbi jdbi,
            ChunkQueue queue,
            ImportVerifier verifier,
            PackContents contents,
            PackPuzzleIndex index,
            AuditLog audit,
            Clock clock) {
        this.jdbi = jdbi;
        this.queue = queue;
        this.verifier = verifier;
        this.contents = contents;
        this.index = index;
        this.audit = audit;
        this.clock = clock;
    }

    /** Queues a draft, or refuses sections that cannot be made. Without a seed it takes a secret one. */
    @Transactional
    public long generate(PackText text, List<@Nullable Section> sections, @Nullable Long seed) {
        PackPlan plan = PackPlan.of(sections);
        Pack pack = create(text, plan.size(), seed != null ? seed : Puzzles.secretSeed());
        jdbi.useHandle(sql -> plan.save(sql, pack.id));
        plan.parts()
                .forEach(part -> queue.split(
                        pack, part.first(), part.last(), part.recipe().isQuick()));
        audit.add("Generated a pack", pack.label() + ", " + Figures.counted(pack.wanted, "puzzle"));
        return pack.id;
    }

    /** Queues a draft that will hold the items that pass their checks. */
    @Transactional
    public long importFrom(PackText text, List<ImportItem> items) {
        Pack pack = create(text, items.size(), null);
        verifier.receive(pack.id, items);
        queue.split(pack, 1, pack.wanted, true);
        audit.add("Imported a pack", pack.label() + ", " + Figures.count(pack.wanted) + " offered");
        return pack.id;
    }

    /** Stores and publishes a complete pack that the site has made for itself. */
    @Transactional(Transactional.TxType.MANDATORY)
    public long publish(InMemoryPack made, PackText text, String textKey) {
        Pack pack = persistDraft(text, made.plan().size(), made.seed());
        pack.textKey = textKey;
        pack.done = pack.wanted;
        pack.state = Pack.BuildState.READY;
        pack.status = Pack.Status.PUBLISHED;
        pack.startedAt = pack.createdAt;
        pack.publishedAt = pack.createdAt;
        jdbi.useHandle(sql -> {
            made.plan().save(sql, pack.id);
            for (PackPlan.Part part : made.plan().parts()) {
                sql.execute(
                        "UPDATE pack_section SET stage_key = ? WHERE pack_id = ? AND first_position = ?",
                        made.stageAt(part.first()).key(),
                        pack.id,
                        part.first());
            }
        });
        contents.add(pack.id, made.puzzles());
        index.update(pack);
        return pack.id;
    }

    @Transactional
    public void cancel(long packId) {
        Pack pack = Pack.lock(packId);
        if (pack.state == Pack.BuildState.CANCELLED) {
            return;
        }
        if (!pack.isBeingMade()) {
            throw Problem.conflict("This pack is no longer being made, so there is nothing to cancel.");
        }
        end(pack, Pack.BuildState.CANCELLED, null);
        audit.add("Cancelled a pack", pack.label());
    }

    /** Tasks that are still queued find their chunks gone, and end. */
    void end(Pack pack, Pack.BuildState state, @Nullable String failure) {
        pack.state = state;
        pack.failure = failure;
        jdbi.useHandle(sql -> sql.execute("DELETE FROM pack_chunk WHERE pack_id = ?", pack.id));
        if (state != Pack.BuildState.READY || pack.isImported()) {
            contents.closeGaps(pack.id);
        }
    }

    private Pack create(PackText text, int wanted, @Nullable Long seed) {
        if (Pack.count("state in ?1", List.of(Pack.BuildState.QUEUED, Pack.BuildState.RUNNING)) >= MAX_BEING_MADE) {
            throw Problem.of(429, MAX_BEING_MADE + " packs are being made already. Wait for one, or cancel one.")
                    .retryAfter(Duration.ofSeconds(30));
        }
        return persistDraft(text, wanted, seed);
    }

    private Pack persistDraft(PackText text, int wanted, @Nullable Long seed) {
        Pack pack = new Pack();
        pack.title = text.title();
        pack.description = text.description();
        pack.status = Pack.Status.DRAFT;
        pack.state = Pack.BuildState.QUEUED;
        pack.wanted = wanted;
        pack.seed = seed;
        pack.createdAt = clock.instant();
        pack.persist();
        return pack;
    }
}
