package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The swap relaxation-based local search of Xie, Lü, Su, Li, Ding and Wang (IJCAI 2024, doi:10.24963/ijcai.2024/779),
 * from its second step on. Its loop allocates nothing.
 */
final class Srls implements LocalSearch {
    private static final int RANDOM_TENURE = 10;
    /** A swap changes DV by -2 to 2, so at this scale CE always decides first. */
    private static final int CONFLICT_COST = 8;

    private static final int WORK_PER_TURN = 500_000;

    private final SrlsSettings settings;
    private final SplitMix64 random;
    private final SwapBoard board;
    private final Choice free = new Choice();
    private final Choice tabu = new Choice();

    /** By (slot, symbol): the last tick at which the slot may not take the symbol. */
    private final int[] tabuUntil;

    private int tick;
    private int lastTabuTick;

    /** The best square is the board with these slots put back, so neither keeping it nor restarting copies a square. */
    private final IndexSet changedSinceBest;

    private final int[] bestSymbol;
    private int bestConflicts;
    private int threshold;
    private long restarts;
    private long iterations;
    private long work;

    Srls(CellDomains candidates, @Nullable Square earlier, SrlsSettings settings, long seed) {
        this.settings = settings;
        random = new SplitMix64(seed);
        board = settings.relaxation()
                ? InitialAssignment.atRandom(candidates, earlier, random)
                : InitialAssignment.withinCandidates(candidates, random);
        tabuUntil = new int[board.slots() * board.order()];
        changedSinceBest = new IndexSet(board.slots());
        bestSymbol = new int[board.slots()];
        bestConflicts = board.conflicts();
        threshold = settings.firstThreshold();
    }

    @Override
    public Status advance(long limit) {
        long lastIteration = iterations + Math.min(limit, WORK_PER_TURN);
        long lastWork = work + WORK_PER_TURN;
        for (; board.conflicts() > 0 && iterations < lastIteration && work < lastWork; iterations++) {
            work += (long) board.conflicting().size() * board.order() * 2;
            step();
        }
        return board.conflicts() == 0 ? Status.FOUND : Status.SEARCHING;
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public int conflicts() {
        return board.conflicts();
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public Square square() {
        return board.square();
    }

    SwapBoard board() {
        return board;
    }

    int bestConflicts() {
        return bestConflicts;
    }

    private void step() {
        if (++tick > Integer.MAX_VALUE / 2) {
            Arrays.fill(tabuUntil, 0);
            tick = 1;
            lastTabuTick = 0;
        }
        Choice choice = choose();
        if (choice.isEmpty()) {
            return;
        }
        swap(choice.first, choice.second);
        if (board.conflicts() <= bestConflicts) {
            bestConflicts = board.conflicts();
            changedSinceBest.clear();
        } else if (settings.restarts() && board.conflicts() - bestConflicts > threshold) {
            restart();
        }
    }

    private Choice choose() {
        IndexSet conflicting = board.conflicting();
        free.clear();
        tabu.clear();
        for (int position = 0; position < conflicting.size(); position++) {
            weighSwapsOf(conflicting.get(position), true);
        }
        Choice choice = admissible();
        if (!choice.isEmpty() && choice.conflictChange() <= 0) {
            return choice;
        }
        free.clear();
        tabu.clear();
        weighSwapsOf(conflicting.get(random.below(conflicting.size())), false);
        choice = admissible();
        // On a small board every swap can be tabu.
        return choice.isEmpty() ? tabu : choice;
    }

    private Choice admissible() {
        return tabu.cost < free.cost && board.conflicts() + tabu.conflictChange() < bestConflicts ? tabu : free;
    }

    /** With {@code eachPairOnce}, a swap of two conflicting slots is left to the later one, to keep ties uniform. */
    private void weighSwapsOf(int slot, boolean eachPairOnce) {
        int order = board.order();
        int symbol = board.symbol(slot);
        int leaving = board.holders(slot, symbol) - 1;
        int end = board.rowStart(board.row(slot) + 1);
        for (int other = board.rowStart(board.row(slot)); other < end; other++) {
            int otherSymbol = board.symbol(other);
            int otherLeaving = board.holders(other, otherSymbol) - 1;
            if (other == slot || (eachPairOnce && otherLeaving > 0 && other > slot)) {
                continue;
            }
            int arriving = board.holders(slot, otherSymbol) + board.holders(other, symbol);
            int cost = (arriving - leaving - otherLeaving) * CONFLICT_COST;
            if (cost - 2 > free.cost) {
                continue;
            }
            int outside = board.outside(slot, otherSymbol) + board.outside(other, symbol);
            if (outside > 0 && !settings.relaxation()) {
                continue;
            }
            if (settings.domainTieBreak()) {
                cost += outside - board.outside(slot, symbol) - board.outside(other, otherSymbol);
            }
            boolean isTabu = tabuUntil[slot * order + otherSymbol] >= tick || tabuUntil[other * order + symbol] >= tick;
            (isTabu ? tabu : free).offer(slot, other, cost, random);
        }
    }

    private void swap(int first, int second) {
        int firstSymbol = board.symbol(first);
        int secondSymbol = board.symbol(second);
        leave(first, firstSymbol);
        leave(second, secondSymbol);
        board.replace(first, secondSymbol);
        board.replace(second, firstSymbol);
    }

    private void leave(int slot, int symbol) {
        if (board.holders(slot, symbol) > 1) {
            int until = tick + (int) (settings.alpha() * board.conflicts()) + 1 + random.below(RANDOM_TENURE);
            tabuUntil[slot * board.order() + symbol] = until;
            lastTabuTick = Math.max(lastTabuTick, until);
        }
        if (!changedSinceBest.contains(slot)) {
            changedSinceBest.add(slot);
            bestSymbol[slot] = symbol;
        }
    }

    private void restart() {
        for (int position = 0; position < changedSinceBest.size(); position++) {
            int slot = changedSinceBest.get(position);
            board.replace(slot, bestSymbol[slot]);
        }
        changedSinceBest.clear();
        // Skipping ahead clears the tabu list.
        tick = Math.max(tick, lastTabuTick);
        if (++restarts % settings.restartsPerStep() == 0 && threshold < settings.maxThreshold()) {
            threshold++;
        }
    }

    /** The cheapest swap offered, drawn uniformly among equals. */
    private static final class Choice {
        int first;
        int second;
        int cost;
        private int ties;

        void clear() {
            cost = Integer.MAX_VALUE;
            ties = 0;
        }

        boolean isEmpty() {
            return ties == 0;
        }

        int conflictChange() {
            return Math.floorDiv(cost + CONFLICT_COST / 2, CONFLICT_COST);
        }

        void offer(int slot, int other, int offered, SplitMix64 random) {
            if (offered < cost) {
                cost = offered;
                ties = 0;
            }
            if (offered == cost && (++ties == 1 || random.below(ties) == 0)) {
                first = slot;
                second = other;
            }
        }
    }
}
