package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Conflict-driven clause learning on the exact cover of a square. An iteration is a conflict.
 *
 * <p>It can be asked again under other assumptions, and keeps its clauses, which never depend on them. All assumptions
 * share decision level 1, so a conflict there ends the search.
 */
final class ClauseLearningSearch implements Search {
    private static final int CONFLICTS_PER_RESTART = 1000;
    private static final int RESTART_GROWTH = 10;
    private static final int CONFLICTS_PER_GUIDANCE = 150;
    private static final int BUMPS_OF_GUIDANCE = 20;
    private static final double GLUE_SMOOTHING = 0.01;

    private static final int NANOS_PER_TURN = 1_000_000;
    private static final int NANOS_PER_ASSIGNMENT = 20;
    private static final int NANOS_PER_WATCH = 15;
    private static final int NANOS_PER_ANALYZED = 40;
    private static final int NANOS_PER_HEAP_NODE = 8;

    private final ExactCover cover;
    private final ClauseArena arena = new ClauseArena();
    private final Trail trail;
    private final LearnedClauses learned;
    private final Branching branching;
    private final ConflictAnalysis analysis;
    private Consumer<int[]> proofLog = clause -> {};

    private int[] assumptions = {};
    private int assumed;
    private int[] core = {};
    private boolean refuted;

    private long conflicts;
    private long conflictsBeforeAssuming;
    private long nextRestart = CONFLICTS_PER_RESTART;
    private long nextGuidance;
    private double recentGlue;

    /** {@code cover} must {@link #fits fit}. */
    ClauseLearningSearch(ExactCover cover, long seed) {
        this.cover = cover;
        trail = new Trail(cover, arena);
        learned = new LearnedClauses(arena, trail);
        branching = new Branching(trail, seed);
        analysis = new ConflictAnalysis(arena, trail, branching);
    }

    /** True up to order 64, and above it unless some cell or line is nearly unconstrained. */
    static boolean fits(ExactCover cover) {
        return cover.mostOptions() <= Trail.MAX_OPTIONS;
    }

    /** Passes on each learned clause. In order, they are a proof that unit propagation can check (RUP). */
    void logProofTo(Consumer<int[]> log) {
        proofLog = log;
    }

    /** Rules out one completion. It must come before any search. */
    void exclude(Square completion) {
        int[] clause = IntStream.range(0, cover.cellConstraints())
                .map(cover::cell)
                .map(cell -> Trail.excluding(cover.candidateAt(cell, completion.at(cell))))
                .toArray();
        learned.add(clause, clause.length, 0, 0);
    }

    /** Starts a new question, in which these candidates are placed. Iterations count from 0 again. */
    void assume(int[] candidates) {
        backtrack(0);
        assumptions = candidates.clone();
        conflictsBeforeAssuming = conflicts;
        nextGuidance = 0;
    }

    /** Once it is {@link Status#EXHAUSTED}: the cells of assumptions that cannot all hold, in reading order. */
    List<Integer> coreCells() {
        return Arrays.stream(core).map(this::cell).sorted().boxed().toList();
    }

    /** A moving average, or before any conflict the depth. A refutation's length grows exponentially with it. */
    double recentGlue() {
        return iterations() == 0 ? trail.level() : recentGlue;
    }

    @Override
    public Status advance(long limit) {
        long first = conflicts;
        for (long end = work() + NANOS_PER_TURN; !refuted && conflicts - first < limit && work() < end; ) {
            int conflict = learned.propagate();
            Status status = conflict == Trail.NONE ? extend() : learn(conflict);
            if (status != Status.SEARCHING) {
                return status;
            }
        }
        return refuted ? Status.EXHAUSTED : Status.SEARCHING;
    }

    /** Restarts with that square's candidates favoured. It does so ever less often, since it delays a refutation. */
    @Override
    public void guide(Supplier<Square> nearlyComplete) {
        if (iterations() < nextGuidance) {
            return;
        }
        nextGuidance = iterations() + CONFLICTS_PER_GUIDANCE + iterations() / 8;
        backtrack(1);
        Square square = nearlyComplete.get();
        for (int constraint = 0; constraint < cover.cellConstraints(); constraint++) {
            int candidate = cover.candidateAt(cover.cell(constraint), square.at(cover.cell(constraint)));
            if (candidate >= 0) {
                branching.bump(candidate, BUMPS_OF_GUIDANCE);
            }
        }
    }

    @Override
    public long iterations() {
        return conflicts - conflictsBeforeAssuming;
    }

    @Override
    public long work() {
        return trail.assignments() * NANOS_PER_ASSIGNMENT
                + learned.visits() * NANOS_PER_WATCH
                + analysis.visits() * NANOS_PER_ANALYZED
                + branching.visits() * NANOS_PER_HEAP_NODE;
    }

    @Override
    public Square square() {
        int[] cells = cover.candidates().fixedCells();
        for (int candidate = 0; candidate < cover.candidateCount(); candidate++) {
            if (trail.values[Trail.placing(candidate)] == Trail.TRUE) {
                cells[cell(candidate)] = cover.symbol(cover.option(candidate));
            }
        }
        return Square.of(cover.candidates().order(), cells);
    }

    private int cell(int candidate) {
        return cover.cell(trail.constraint(candidate, 0));
    }

    private Status learn(int conflict) {
        if (trail.level() <= 1) {
            refuted = trail.level() == 0;
            core = analysis.assumptionsBehind(arena.variables(conflict));
            return Status.EXHAUSTED;
        }
        conflicts++;
        ConflictAnalysis.Clause clause = analysis.analyze(conflict, (int) conflicts);
        int[] literals = clause.literals();
        proofLog.accept(literals);
        backtrack(clause.level());
        trail.assign(
                literals[0],
                literals.length == 1
                        ? Trail.NONE
                        : learned.add(literals, literals.length, clause.glue(), (int) conflicts));
        branching.decay();
        recentGlue += (clause.glue() - recentGlue) * Math.max(GLUE_SMOOTHING, 1.0 / iterations());
        return Status.SEARCHING;
    }

    /** Takes one step from a trail that is fully propagated: a restart, an assumption or a decision. */
    private Status extend() {
        if (trail.level() == 0) {
            if (conflicts >= nextRestart) {
                learned.reduce((int) conflicts);
                nextRestart =
                        conflicts + CONFLICTS_PER_RESTART + (long) (RESTART_GROWTH * Math.sqrt((double) conflicts));
            }
            trail.openLevel();
            assumed = 0;
        } else if (conflicts >= nextRestart) {
            backtrack(0);
        } else if (assumed < assumptions.length) {
            return placeAssumption(assumptions[assumed++]);
        } else {
            int candidate = branching.next();
            if (candidate < 0) {
                return Status.FOUND;
            }
            trail.openLevel();
            trail.assign(Trail.placing(candidate), Trail.NONE);
        }
        return Status.SEARCHING;
    }

    private Status placeAssumption(int candidate) {
        int value = trail.values[Trail.placing(candidate)];
        if (value == Trail.FALSE) {
            int[] causes = analysis.assumptionsBehind(IntStream.of(candidate));
            core = IntStream.concat(IntStream.of(candidate), Arrays.stream(causes))
                    .toArray();
            return Status.EXHAUSTED;
        }
        if (value == 0) {
            trail.assign(Trail.placing(candidate), Trail.NONE);
        }
        return Status.SEARCHING;
    }

    private void backtrack(int level) {
        trail.backtrack(level);
        learned.afterBacktrack();
    }
}
