package io.quasigrid.engine.solve;

/**
 * The assignment of a clause-learning search, with native propagation of the exactly-one constraints of an {@link
 * ExactCover}. A variable is a candidate: literal 2v places candidate v, and literal 2v + 1 excludes it.
 */
final class Trail {
    /** A constraint's open candidates are the bits of one word. */
    static final int MAX_OPTIONS = Long.SIZE;

    static final byte TRUE = 1;
    static final byte FALSE = -1;
    /** The reason of a decision or an assumption, and the result of a propagation that met no conflict. */
    static final int NONE = Integer.MIN_VALUE;

    private static final int POSITION_BITS = 6;

    /** By literal: TRUE, FALSE or 0. The arrays are shared with the other inner loops of the search. */
    final byte[] values;

    final int[] levels;
    /** By variable: a clause, or the complement (~) of the placed variable that excludes it, or NONE. */
    final int[] reasons;

    final int[] literals;

    private final ClauseArena arena;
    /**
     * Three for each variable: a constraint, then its position there in the low bits, which are all that a shift reads.
     */
    private final int[] slots;
    /** By constraint: its at-least-one clause, which is never watched and serves as a reason. */
    private final int[] clauseOf;
    /** By constraint: its unassigned candidates. A constraint that is met has none. */
    private final long[] open;

    private final int[] singles;
    private final int[] levelStarts;
    private int singleCount;
    private int conflict = NONE;
    private int size;
    private int level;
    private long undone;

    Trail(ExactCover cover, ClauseArena arena) {
        this.arena = arena;
        int variables = cover.candidateCount();
        values = new byte[2 * variables];
        levels = new int[variables];
        reasons = new int[variables];
        literals = new int[variables];
        slots = new int[3 * variables];
        levelStarts = new int[cover.cellConstraints() + 2];
        clauseOf = new int[cover.count()];
        open = new long[cover.count()];
        singles = new int[cover.count() + 1];
        int[] clause = new int[MAX_OPTIONS];
        for (int constraint = 0; constraint < cover.count(); constraint++) {
            int count = cover.firstOption(constraint + 1) - cover.firstOption(constraint);
            for (int position = 0; position < count; position++) {
                int variable = cover.candidate(cover.firstOption(constraint) + position);
                slots[3 * variable + constraint / cover.cellConstraints()] = constraint << POSITION_BITS | position;
                clause[position] = placing(variable);
            }
            clauseOf[constraint] = arena.add(clause, count, 0);
            narrow(constraint, -1L >>> (Long.SIZE - count));
        }
    }

    static int placing(int variable) {
        return 2 * variable;
    }

    static int excluding(int variable) {
        return 2 * variable + 1;
    }

    static boolean isPlacing(int literal) {
        return (literal & 1) == 0;
    }

    /** The constraint of the candidate's cell, row or column, for {@code kind} 0, 1 or 2. */
    int constraint(int variable, int kind) {
        return slots[3 * variable + kind] >> POSITION_BITS;
    }

    /** How many candidates of that constraint are unassigned. */
    int openCount(int variable, int kind) {
        return Long.bitCount(open[constraint(variable, kind)]);
    }

    /** The placed variable that made this one false, or -1 if it has another reason. */
    int excluder(int variable) {
        int reason = reasons[variable];
        return reason < 0 && reason != NONE ? ~reason : -1;
    }

    int variableCount() {
        return levels.length;
    }

    int size() {
        return size;
    }

    int level() {
        return level;
    }

    long assignments() {
        return undone + size;
    }

    void openLevel() {
        levelStarts[level++] = size;
    }

    /** The literal must be unassigned. Placing a candidate excludes its rivals at once, so two never clash. */
    void assign(int literal, int reason) {
        record(literal, reason);
        int base = 3 * (literal >> 1);
        int cell = slots[base];
        int row = slots[base + 1];
        int column = slots[base + 2];
        if (isPlacing(literal)) {
            excludeRivals(literal >> 1, cell, 1, 2);
            excludeRivals(literal >> 1, row, 0, 2);
            excludeRivals(literal >> 1, column, 0, 1);
        } else {
            close(cell);
            close(row);
            close(column);
        }
    }

    /** Places naked and hidden singles until there is none. Gives a clause that is false, or NONE. */
    int propagate() {
        for (int index = 0; index < singleCount && conflict == NONE; index++) {
            int constraint = singles[index];
            if (open[constraint] != 0) {
                int clause = clauseOf[constraint];
                assign(arena.data[ClauseArena.start(clause) + Long.numberOfTrailingZeros(open[constraint])], clause);
            }
        }
        singleCount = 0;
        return conflict;
    }

    void backtrack(int target) {
        if (target >= level) {
            return;
        }
        int kept = levelStarts[target];
        for (int index = kept; index < size; index++) {
            int variable = literals[index] >> 1;
            values[2 * variable] = 0;
            values[2 * variable + 1] = 0;
            reopen(slots[3 * variable]);
            reopen(slots[3 * variable + 1]);
            reopen(slots[3 * variable + 2]);
        }
        undone += size - kept;
        size = kept;
        level = target;
        singleCount = 0;
        conflict = NONE;
    }

    private void record(int literal, int reason) {
        values[literal] = TRUE;
        values[literal ^ 1] = FALSE;
        levels[literal >> 1] = level;
        reasons[literal >> 1] = reason;
        literals[size++] = literal;
    }

    private void excludeRivals(int placed, int slot, int otherKind, int lastKind) {
        int constraint = slot >> POSITION_BITS;
        int start = ClauseArena.start(clauseOf[constraint]);
        long rivals = open[constraint] & ~(1L << slot);
        open[constraint] = 0;
        for (; rivals != 0; rivals &= rivals - 1) {
            int rival = arena.data[start + Long.numberOfTrailingZeros(rivals)] >> 1;
            record(excluding(rival), ~placed);
            close(slots[3 * rival + otherKind]);
            close(slots[3 * rival + lastKind]);
        }
    }

    private void close(int slot) {
        int constraint = slot >> POSITION_BITS;
        narrow(constraint, open[constraint] & ~(1L << slot));
    }

    private void narrow(int constraint, long left) {
        open[constraint] = left;
        // Queues the constraint if one bit is left, without a branch that would often be mispredicted.
        singles[singleCount] = constraint;
        singleCount += ((Long.bitCount(left) ^ 1) - 1) >>> 31;
        if (left == 0 && conflict == NONE) {
            conflict = clauseOf[constraint];
        }
    }

    private void reopen(int slot) {
        open[slot >> POSITION_BITS] |= 1L << slot;
    }
}
