package io.quasigrid.site.core.play;

import io.quasigrid.site.core.player.PersonalData;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every attempt, move and hint of a player, for the download of their data. */
@Singleton
final class AttemptData implements PersonalData {
    private final Attempts attempts;
    private final MoveLog moves;
    private final HelpLog help;
    private final Clock clock;

    AttemptData(Attempts attempts, MoveLog moves, HelpLog help, Clock clock) {
        this.attempts = attempts;
        this.moves = moves;
        this.help = help;
        this.clock = clock;
    }

    @Override
    public String section() {
        return "attempts";
    }

    @Override
    public Object of(long playerId) {
        // Read one by one as they are written, since years of moves are too many to hold.
        Iterable<Entry> entries =
                () -> attempts.of(playerId).stream().map(this::entryOf).iterator();
        return entries;
    }

    private Entry entryOf(Attempt attempt) {
        return new Entry(
                AttemptView.of(attempt, clock.instant()),
                attempt.startedAt(),
                attempt.solvedAt(),
                moves.of(attempt.id()),
                help.of(attempt.id()));
    }

    record Entry(
            AttemptView attempt,
            Instant startedAt,
            @Nullable Instant solvedAt,
            List<MoveLog.Batch> batches,
            List<HelpLog.Help> help) {}
}
