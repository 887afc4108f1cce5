package io.quasigrid.engine.solve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Derives a clause from a conflict: resolution to the first unique implication point, then minimization. */
final class ConflictAnalysis {
    private static final byte IN_CLAUSE = 1;
    private static final byte IMPLIED = 2;
    private static final byte NOT_IMPLIED = 3;
    private static final int MAX_MINIMIZATION_DEPTH = 30;

    private final ClauseArena arena;
    private final Trail trail;
    private final Branching branching;
    private final byte[] marks;
    private final int[] marked;
    private final boolean[] levelInClause;
    /** By placed variable: how many of the clause's literals it makes false. */
    private final int[] rivalCounts;

    private final int[] literals;
    private int markedCount;
    private int length;
    private long visits;

    /** The first literal becomes true at {@code level}, where the second was the last to become false. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Clause(int[] literals, int glue, int level) {}

    ConflictAnalysis(ClauseArena arena, Trail trail, Branching branching) {
        this.arena = arena;
        this.trail = trail;
        this.branching = branching;
        int variables = trail.variableCount();
        marks = new byte[variables];
        marked = new int[variables];
        levelInClause = new boolean[variables + 2];
        rivalCounts = new int[variables];
        literals = new int[variables + 1];
    }

    long visits() {
        return visits;
    }

    /** {@code now} is recorded in every clause that takes part. */
    Clause analyze(int conflict, int now) {
        resolve(conflict, now);
        minimize();
        mergeRivals();
        visits += markedCount;
        while (markedCount > 0) {
            marks[marked[--markedCount]] = 0;
        }
        return finish();
    }

    /** The assumed variables from which the values of {@code variables} follow. No decision may have been made. */
    int[] assumptionsBehind(IntStream variables) {
        boolean[] needed = new boolean[trail.variableCount()];
        variables.forEach(variable -> needed[variable] = true);
        IntStream.Builder assumptions = IntStream.builder();
        for (int index = trail.size() - 1; index >= 0; index--) {
            int variable = trail.literals[index] >> 1;
            int reason = trail.reasons[variable];
            if (!needed[variable] || trail.levels[variable] == 0) {
                continue;
            }
            if (reason == Trail.NONE) {
                assumptions.add(variable);
            } else if (reason < 0) {
                needed[~reason] = true;
            } else {
                arena.variables(reason).forEach(cause -> needed[cause] = true);
            }
        }
        return assumptions.build().toArray();
    }

    private void resolve(int conflict, int now) {
        int[] data = arena.data;
        length = 1;
        int pending = 0;
        int index = trail.size();
        int reason = conflict;
        do {
            if (reason < 0) {
                pending += visit(Trail.excluding(~reason));
            } else {
                data[reason + ClauseArena.LAST_USED] = now;
                for (int at = ClauseArena.start(reason), end = arena.end(reason); at < end; at++) {
                    pending += visit(data[at]);
                }
            }
            do {
                index--;
            } while (marks[trail.literals[index] >> 1] == 0);
            reason = trail.reasons[trail.literals[index] >> 1];
        } while (--pending > 0);
        literals[0] = trail.literals[index] ^ 1;
    }

    /** Gives 1 for a new literal of the conflict's level, which has yet to be resolved. */
    private int visit(int literal) {
        int variable = literal >> 1;
        int level = trail.levels[variable];
        if (marks[variable] != 0 || level == 0) {
            return 0;
        }
        mark(variable, IN_CLAUSE);
        branching.bump(variable, 1);
        if (level == trail.level()) {
            return 1;
        }
        literals[length++] = literal;
        levelInClause[level] = true;
        return 0;
    }

    /** Drops each literal that the others imply. */
    private void minimize() {
        int before = length;
        length = 1;
        for (int index = 1; index < before; index++) {
            if (!isImplied(literals[index] >> 1, 0)) {
                literals[length++] = literals[index];
            }
        }
        Arrays.fill(levelInClause, 0, trail.level(), false);
    }

    private boolean isImplied(int variable, int depth) {
        int reason = trail.reasons[variable];
        if (reason == Trail.NONE || depth > MAX_MINIMIZATION_DEPTH) {
            return false;
        }
        if (reason < 0) {
            return isCovered(~reason, depth);
        }
        int[] data = arena.data;
        for (int at = ClauseArena.start(reason), end = arena.end(reason); at < end; at++) {
            if (data[at] >> 1 != variable && !isCovered(data[at] >> 1, depth)) {
                return false;
            }
        }
        return true;
    }

    private boolean isCovered(int variable, int depth) {
        if (marks[variable] == 0) {
            int level = trail.levels[variable];
            boolean implied = level == 0 || (levelInClause[level] && isImplied(variable, depth + 1));
            mark(variable, implied ? IMPLIED : NOT_IMPLIED);
        }
        return marks[variable] != NOT_IMPLIED;
    }

    /** Resolves two or more candidates that one placement excludes into that placement, which is one literal. */
    private void mergeRivals() {
        for (int index = 1; index < length; index++) {
            int placed = trail.excluder(literals[index] >> 1);
            if (placed >= 0) {
                rivalCounts[placed]++;
            }
        }
        int before = length;
        length = 1;
        for (int index = 1; index < before; index++) {
            int placed = trail.excluder(literals[index] >> 1);
            if (placed < 0) {
                literals[length++] = literals[index];
            } else if (rivalCounts[placed] > 0) {
                literals[length++] = rivalCounts[placed] == 1 ? literals[index] : Trail.excluding(placed);
                rivalCounts[placed] = 0;
            }
        }
    }

    private Clause finish() {
        int glue = 0;
        int highest = 0;
        for (int index = 1; index < length; index++) {
            int literal = literals[index];
            int level = trail.levels[literal >> 1];
            glue += levelInClause[level] ? 0 : 1;
            levelInClause[level] = true;
            if (level > highest) {
                highest = level;
                literals[index] = literals[1];
                literals[1] = literal;
            }
        }
        Arrays.fill(levelInClause, 0, trail.level(), false);
        return new Clause(Arrays.copyOf(literals, length), glue, highest);
    }

    private void mark(int variable, byte mark) {
        marks[variable] = mark;
        marked[markedCount++] = variable;
    }
}
