package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import jakarta.inject.Singleton;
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
        Map<Square, Integer> held = contents.positionsOf(
                packId,
                batch.puzzles().values().stream()
                        .map(puzzle -> puzzle.graded().givens())
                        .toList());
        Set<Square> seen = new HashSet<>();
        Map<Integer, MeasuredPuzzle> fresh = new TreeMap<>();
        batch.puzzles().forEach((position, puzzle) -> {
            Integer twin = held.get(puzzle.graded().givens());
            if (!seen.add(puzzle.graded().givens())) {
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
        Set<Integer> filled = new HashSet<>();
        Set<Square> held = new HashSet<>();
        jdbi.useHandle(sql -> sql.select(
                        "SELECT m.position, p.givens FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id WHERE m.pack_id = ?",
                        batch.chunk().packId())
                .mapTo(Held.class)
                .forEach(puzzle -> {
                    filled.add(puzzle.position());
                    held.add(puzzle.givens());
                }));
        while (batch.hasNext()) {
            if (filled.contains(batch.next())) {
                batch.skip();
            } else {
                redraw(batch, plan, seed, held);
            }
        }
    }

    private static void redraw(ChunkBatch batch, PackPlan plan, long seed, Set<Square> held) {
        for (int round = 1; round <= MAX_DRAWS; round++) {
            GradedPuzzle puzzle = draw(plan, seed, batch.next(), round);
            if (held.add(puzzle.givens())) {
                batch.add(puzzle);
                return;
            }
        }
        batch.fail("There are too few distinct puzzles of order "
                + plan.specAt(batch.next()).orElseThrow().order() + " with these settings: " + MAX_DRAWS
                + " in a row were already in the pack. Ask for fewer, or choose a larger order.");
    }

    /** Round 0 is the series that the generate command prints for the same seed. */
    private static GradedPuzzle draw(PackPlan plan, long seed, int position, int round) {
        long index = (long) round * Pack.MAX_PUZZLES + position - 1;
        return Generator.generate(plan.specAt(position).orElseThrow(), Generator.seedAt(seed, index));
    }

    record Held(int position, Square givens) {}
}
