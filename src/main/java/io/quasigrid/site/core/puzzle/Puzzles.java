package io.quasigrid.site.core.puzzle;

import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Viewer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** Stores and deletes puzzles. A player reaches one by its id only through {@link #visible}, which checks access. */
@ApplicationScoped
public class Puzzles {
    private static final SecureRandom SEEDS = new SecureRandom();

    /** Secret ids run from here to twice this: far above the sequence, and still exact in JavaScript. */
    private static final long FIRST_SECRET_ID = 1L << 52;

    private final Map<Origin, PuzzleAccessPolicy> policies = new EnumMap<>(Origin.class);
    private final Viewer viewer;
    private final Previews previews;
    private final Clock clock;
    private final Jdbi jdbi;

    Puzzles(Instance<PuzzleAccessPolicy> policies, Viewer viewer, Previews previews, Clock clock, Jdbi jdbi) {
        policies.forEach(policy -> this.policies.put(policy.origin(), policy));
        this.viewer = viewer;
        this.previews = previews;
        this.clock = clock;
        this.jdbi = jdbi;
    }

    /** A seed that nobody can work out, for a puzzle that will be published. */
    public static long secretSeed() {
        return SEEDS.nextLong();
    }

    /** Stores a plain square, whose depth need not have been measured. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Puzzle store(GradedPuzzle graded, @Nullable Depth depth, Origin origin) {
        Grade grade = graded.grade();
        Puzzle puzzle = new Puzzle();
        puzzle.origin = origin;
        puzzle.kind = graded.kind();
        puzzle.order = graded.givens().order();
        puzzle.difficulty = grade.difficulty();
        puzzle.givens = graded.givens();
        puzzle.solution = graded.solution();
        puzzle.effort = grade.effort();
        puzzle.techniques =
                grade.techniques().stream().sorted().map(Technique::slug).toArray(String[]::new);
        puzzle.holeRatio = grade.holeRatio();
        puzzle.srlsIterations = grade.srlsIterations();
        puzzle.estimated = grade.estimated();
        puzzle.graderVersion = grade.graderVersion();
        if (depth != null) {
            puzzle.walls = depth.walls();
            puzzle.guessOdds = depth.guessOdds();
            puzzle.carefulOdds = depth.carefulOdds();
        }
        puzzle.seconds = MeasuredPuzzle.secondsOf(graded);
        puzzle.createdAt = clock.instant();
        puzzle.persist();
        return puzzle;
    }

    /** Returns the ids in the same order. It sends one batch, as a round trip costs more than making an easy puzzle. */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<Long> storeAll(Collection<MeasuredPuzzle> puzzles, Origin origin) {
        Instant now = clock.instant();
        return jdbi.withHandle(sql -> {
            PreparedBatch batch = sql.prepareBatch("""
                    INSERT INTO puzzle (origin, kind, grid_order, difficulty, givens, solution, effort, techniques,
                        hole_ratio, srls_iterations, estimated, grader_version, walls, guess_odds, careful_odds, created_at,
                        rules, clues, seconds)
                    VALUES (?, ?, ?, ?, ?, ?, ?, string_to_array(?, ' '), ?, ?, ?, ?, ?, ?, CAST(? AS double precision), ?,
                        ?, CAST(? AS text), CAST(? AS integer))""");
            for (MeasuredPuzzle measured : puzzles) {
                GradedPuzzle puzzle = measured.graded();
                Depth depth = measured.depth();
                Grade grade = puzzle.grade();
                batch.add(
                        origin,
                        puzzle.kind(),
                        puzzle.givens().order(),
                        grade.difficulty(),
                        puzzle.givens(),
                        puzzle.solution(),
                        grade.effort(),
                        measured.techniques().stream().map(NamedTechnique::slug).collect(Collectors.joining(" ")),
                        grade.holeRatio(),
                        grade.srlsIterations(),
                        grade.estimated(),
                        grade.graderVersion(),
                        depth.walls(),
                        depth.guessOdds(),
                        depth.carefulOdds(),
                        now,
                        measured.clues().game().name(),
                        StoredClues.write(measured.clues()),
                        measured.seconds());
            }
            return batch.executePreparedBatch("id").mapTo(Long.class).list();
        });
    }

    /** Stores a puzzle under a random id, so that only those who are told the id can find it. */
    @Transactional(Transactional.TxType.MANDATORY)
    public long storeUnderSecretId(MeasuredPuzzle puzzle, Origin origin) {
        return moveToSecretId(storeAll(List.of(puzzle), origin).get(0));
    }

    public static boolean isSecretId(long id) {
        return id >= FIRST_SECRET_ID;
    }

    private long moveToSecretId(long sequential) {
        long secret = FIRST_SECRET_ID + SEEDS.nextLong(FIRST_SECRET_ID);
        jdbi.useHandle(sql -> sql.execute("UPDATE puzzle SET id = ? WHERE id = ?", secret, sequential));
        return secret;
    }

    /** Deletes puzzles that have no attempts. The feature that they belong to decides whether they may go. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void delete(long... ids) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM puzzle WHERE id = ANY(?)", ids));
    }

    /** A puzzle that is not yet the viewer's to see gets the same 404 as one that does not exist. */
    public PlacedPuzzle visible(long id) {
        return Puzzle.<Puzzle>findByIdOptional(id)
                .flatMap(puzzle -> Optional.ofNullable(policies.get(puzzle.origin))
                        .flatMap(policy -> policy.place(puzzle, viewer.principal()))
                        .map(placement -> new PlacedPuzzle(puzzle, unrankedIfPreviewed(id, placement))))
                .orElseThrow(() -> Problem.notFound(Message.of("attempt.noSuchPuzzle")));
    }

    /** The puzzles with clues that have this solution, in packs on which anybody can be ranked. */
    public List<Puzzle> rankedInPacksWithSolution(Square solution) {
        return Puzzle.<Puzzle>list("cluesJson is not null and solution = ?1 and origin = ?2", solution, Origin.PACK)
                .stream()
                .filter(puzzle -> Optional.ofNullable(policies.get(Origin.PACK))
                        .flatMap(policy -> policy.place(puzzle, Optional.empty()))
                        .filter(placement -> placement.rankedUntil() != null)
                        .isPresent())
                .toList();
    }

    /** Whether a link to the puzzle would work for anyone. One in an archived pack, say, opens only for some. */
    public boolean isOpenToStrangers(PlacedPuzzle placed) {
        Puzzle puzzle = placed.puzzle();
        return placed.placement().rankedUntil() != null
                || Optional.ofNullable(policies.get(puzzle.origin))
                        .flatMap(policy -> policy.place(puzzle, Optional.empty()))
                        .isPresent();
    }

    private Placement unrankedIfPreviewed(long id, Placement placement) {
        boolean previewed = placement.rankedUntil() != null
                && viewer.principal()
                        .filter(principal -> previews.has(principal, id))
                        .isPresent();
        return previewed ? placement.afterPreview() : placement;
    }
}
