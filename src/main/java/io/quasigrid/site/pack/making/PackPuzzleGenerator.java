package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.pack.Fingerprint;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jdbi.v3.core.Jdbi;

/**
 * Generates a pack's puzzles. Each depends only on the seed and its position. Of two duplicates the earlier is kept,
 * and a final chunk fills the gaps in order. So a seed always gives the same pack, whatever the threads, nodes and
 * crashes.
 */
@Singleton
final class PackPuzzleGenerator {
    /** This many duplicates in a row mean that nearly every such puzzle is in the pack already. */
    static final int MAX_DRAWS = 100;

    private final Jdbi jdbi;
    private final PackContents contents;

    PackPuzzleGenerator(Jdbi jdbi, PackContents contents) {
        this.jdbi = jdbi;
        this.contents = contents;
    }

    void fill(ChunkBatch batch, long seed) {
        PackPlan plan = jdbi.withHandle(sql -> PackPlan.load(sql, batch.chunk().packId()));
        try {
            if (batch.chunk().refill()) {
                refill(batch, plan, seed);
            } else {
                while (batch.hasNext()) {
                    batch.add(draw(plan, seed, batch.next(), 0));
                }
            }
        } catch (UnmakeableException e) {
            batch.fail(String.valueOf(e.getMessage()));
        }
    }

    /** Stores the batch's puzzles except duplicates, and returns how many the pack has gained. */
    int store(ChunkBatch batch) {
        long packId = batch.chunk().packId();
        Map<Integer, Fingerprint> made = new HashMap<>();
        batch.puzzles().forEach((position, puzzle) -> made.put(position, Fingerprint.of(puzzle.puzzle())));
        Map<Fingerprint, Integer> held = contents.positionsOf(packId, made.values());
        Set<Fingerprint> seen = new HashSet<>();
        Map<Integer, MeasuredPuzzle> fresh = new TreeMap<>();
        batch.puzzles().forEach((position, puzzle) -> {
            Integer twin = held.get(made.get(position));
            if (!seen.add(made.get(position))) {
                return;
            }
            if (twin == null) {
                fresh.put(position, puzzle);
            } else if (position < twin) {
                jdbi.useHandle(sql -> sql.execute(
                        "UPDATE pack_puzzle SET position = ?, made_at = ? WHERE pack_id = ? AND position = ?",
                        position,
                        position,
                        packId,
                        twin));
            }
        });
        contents.add(packId, fresh);
        return fresh.size();
    }

    private void refill(ChunkBatch batch, PackPlan plan, long seed) {
        Map<Integer, Fingerprint> filled = contents.fingerprints(batch.chunk().packId());
        Set<Fingerprint> held = new HashSet<>(filled.values());
        while (batch.hasNext()) {
            if (filled.containsKey(batch.next())) {
                batch.skip();
            } else {
                redraw(batch, plan, seed, held);
            }
        }
    }

    private static void redraw(ChunkBatch batch, PackPlan plan, long seed, Set<Fingerprint> held) {
        for (int round = 1; round <= MAX_DRAWS; round++) {
            MeasuredPuzzle puzzle = draw(plan, seed, batch.next(), round);
            if (held.add(Fingerprint.of(puzzle.puzzle()))) {
                batch.add(puzzle);
                return;
            }
        }
        batch.fail("There are too few distinct puzzles of order "
                + plan.recipeAt(batch.next()).orElseThrow().spec().order() + " with these settings: " + MAX_DRAWS
                + " in a row were already in the pack. Ask for fewer, or choose a larger order.");
    }

    /** Round 0 is the series that the generate command prints for the same seed. */
    private static MeasuredPuzzle draw(PackPlan plan, long seed, int position, int round) {
        long index = (long) round * Pack.MAX_PUZZLES + position - 1;
        return plan.recipeAt(position).orElseThrow().generate(Generator.seedAt(seed, index));
    }
}
