package io.quasigrid.site.puzzle;

import io.quasigrid.engine.generate.Grade;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.logic.Depth;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.player.Viewer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores puzzles, and is the one gate through which a player reaches one by its id. */
@ApplicationScoped
public class Puzzles {
    private static final SecureRandom SEEDS = new SecureRandom();

    private final Map<Origin, PuzzleAccessPolicy> policies = new EnumMap<>(Origin.class);
    private final Viewer viewer;
    private final Previews previews;
    private final Clock clock;

    Puzzles(Instance<PuzzleAccessPolicy> policies, Viewer viewer, Previews previews, Clock clock) {
        policies.forEach(policy -> this.policies.put(policy.origin(), policy));
        this.viewer = viewer;
        this.previews = previews;
        this.clock = clock;
    }

    /** A seed that nobody can work out, for a puzzle that will be published. */
    public static long secretSeed() {
        return SEEDS.nextLong();
    }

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
        puzzle.createdAt = clock.instant();
        puzzle.persist();
        return puzzle;
    }

    /** A puzzle that is not yet the viewer's to see gets the same 404 as one that does not exist. */
    public PlacedPuzzle visible(long id) {
        return Puzzle.<Puzzle>findByIdOptional(id)
                .flatMap(puzzle -> Optional.ofNullable(policies.get(puzzle.origin))
                        .flatMap(policy -> policy.place(puzzle, viewer.principal()))
                        .map(placement -> new PlacedPuzzle(puzzle, unrankedIfPreviewed(id, placement))))
                .orElseThrow(() -> Problem.notFound("There is no such puzzle, or it is not out yet."));
    }

    private Placement unrankedIfPreviewed(long id, Placement placement) {
        boolean previewed = placement.rankedUntil() != null
                && viewer.principal().filter(principal -> previews.has(principal, id)).isPresent();
        return previewed ? placement.afterPreview() : placement;
    }
}
