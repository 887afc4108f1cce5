package io.quasigrid.site.training.learn;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.HelpLog;
import io.quasigrid.site.core.play.Move;
import io.quasigrid.site.core.play.MoveLog;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The entries of a solved attempt that were never erased or replaced, in order, with the time, help and wrong entries
 * before each.
 */
final class LastingMoves {
    /** @param wrongEntries how many symbols that are not in the final grid had been written by then */
    private record Entry(Candidate move, int version, Instant savedAt, int wrongEntries) {}

    private final List<Entry> entries;
    private final List<HelpLog.Help> help;
    private final Instant startedAt;

    LastingMoves(Attempt attempt, List<MoveLog.Batch> log, List<HelpLog.Help> help) {
        this.help = help;
        startedAt = attempt.startedAt();
        Square solution = attempt.board().filled();
        Map<Candidate, Entry> lasting = new LinkedHashMap<>();
        int wrongEntries = 0;
        for (MoveLog.Batch batch : log) {
            for (Move move : batch.moves()) {
                int row = move.row() - 1;
                int col = move.col() - 1;
                Candidate right = new Candidate(row, col, solution.at(row, col));
                Integer value = move.value();
                if (value != null && value == right.symbol()) {
                    lasting.putIfAbsent(right, new Entry(right, batch.version(), batch.savedAt(), wrongEntries));
                } else if (value != null) {
                    lasting.remove(right);
                    wrongEntries += value == 0 ? 0 : 1;
                }
            }
        }
        entries = new ArrayList<>(lasting.values());
    }

    List<Candidate> inOrder() {
        return entries.stream().map(Entry::move).toList();
    }

    /** By the server's clock, so it includes a pause, and is 0 between moves that arrived together. */
    long millisBefore(int index) {
        Instant from = index == 0 ? startedAt : entries.get(index - 1).savedAt();
        return Math.max(0, Duration.between(from, entries.get(index).savedAt()).toMillis());
    }

    boolean hadWrongEntryBefore(int index) {
        return entries.get(index).wrongEntries()
                > (index == 0 ? 0 : entries.get(index - 1).wrongEntries());
    }

    /** Whether help of that kind was given since the lasting move before this one. */
    boolean hadHelpBefore(int index, String kind) {
        int from = index == 0 ? 0 : entries.get(index - 1).version();
        int to = index < entries.size() ? entries.get(index).version() : Integer.MAX_VALUE;
        return help.stream()
                .anyMatch(given -> given.kind().equals(kind) && given.version() >= from && given.version() < to);
    }
}
