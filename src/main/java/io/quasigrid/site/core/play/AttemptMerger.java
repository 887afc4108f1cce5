package io.quasigrid.site.core.play;

import io.quasigrid.site.core.player.GuestMerging;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Moves a guest's attempts to an account. Where both tried a puzzle, only the earlier try can be ranked. */
@Singleton
final class AttemptMerger {
    private final Attempts attempts;
    private final MoveSaver saver;
    private final Jdbi jdbi;
    private final Event<SecondTry> secondTries;

    AttemptMerger(Attempts attempts, MoveSaver saver, Jdbi jdbi, Event<SecondTry> secondTries) {
        this.attempts = attempts;
        this.saver = saver;
        this.jdbi = jdbi;
        this.secondTries = secondTries;
    }

    void merge(@Observes @Priority(GuestMerging.ATTEMPTS) GuestMerging merging) {
        Map<Long, Attempt> owned = attempts.lockAllOf(merging.accountId()).stream()
                .collect(Collectors.toMap(Attempt::puzzleId, attempt -> attempt));
        jdbi.useHandle(sql -> {
            for (Attempt guests : attempts.lockAllOf(merging.guestId())) {
                Attempt accounts = owned.get(guests.puzzleId());
                if (accounts == null) {
                    continue;
                }
                if (guests.startedAt().isBefore(accounts.startedAt())) {
                    keepOne(sql, guests, accounts);
                } else {
                    keepOne(sql, accounts, guests);
                }
            }
            sql.execute("UPDATE attempt SET player_id = ? WHERE player_id = ?", merging.accountId(), merging.guestId());
        });
    }

    private void keepOne(Handle sql, Attempt first, Attempt second) {
        if (first.solved()) {
            delete(sql, second);
            if (mayHaveHelped(second, first)) {
                unrank(sql, first);
            }
        } else if (second.solved()) {
            delete(sql, first);
            unrank(sql, second);
        } else {
            combine(sql, first, second);
        }
    }

    /** Whether the other try could have shown the answer, or a hint, before this one was solved. */
    private static boolean mayHaveHelped(Attempt other, Attempt solved) {
        Instant solvedAt = solved.solvedAt();
        Instant otherSolvedAt = other.solvedAt();
        return (otherSolvedAt != null && otherSolvedAt.isBefore(solvedAt))
                || (other.assisted() && !solved.assisted() && other.startedAt().isBefore(solvedAt));
    }

    /**
     * Adds the second attempt's moves and help to the first. Where a cell differs, the fuller board's entry is kept.
     */
    private void combine(Handle sql, Attempt first, Attempt second) {
        boolean secondIsFuller =
                second.board().entries().holes() < first.board().entries().holes();
        saver.append(first, first.board().movesToTakeIn(second.board(), secondIsFuller));
        sql.execute(
                "UPDATE attempt SET hints = hints + ?, checks = checks + ? WHERE id = ?",
                second.hints(),
                second.checks(),
                first.id());
        delete(sql, second);
    }

    private void unrank(Handle sql, Attempt attempt) {
        sql.execute("UPDATE attempt SET ranked_until = NULL WHERE id = ?", attempt.id());
        secondTries.fire(new SecondTry(attempt.id()));
    }

    private static void delete(Handle sql, Attempt attempt) {
        sql.execute("DELETE FROM attempt WHERE id = ?", attempt.id());
    }
}
