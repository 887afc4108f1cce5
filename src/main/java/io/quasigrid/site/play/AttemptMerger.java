package io.quasigrid.site.play;

import io.quasigrid.site.player.GuestMerging;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Hands a guest's attempts to an account. Where both tried a puzzle, only the earlier try can be ranked. */
@Singleton
final class AttemptMerger {
    private final Attempts attempts;
    private final Jdbi jdbi;

    AttemptMerger(Attempts attempts, Jdbi jdbi) {
        this.attempts = attempts;
        this.jdbi = jdbi;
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

    private static void keepOne(Handle sql, Attempt first, Attempt second) {
        if (first.solved()) {
            delete(sql, second);
        } else if (second.solved()) {
            delete(sql, first);
            sql.execute("UPDATE attempt SET ranked_until = NULL WHERE id = ?", second.id());
        } else {
            // The fuller board goes on, under the first try's clock and with the help that either had.
            boolean secondIsFuller =
                    second.board().entries().holes() < first.board().entries().holes();
            delete(sql, secondIsFuller ? first : second);
            sql.createUpdate("UPDATE attempt SET started_at = ?, ranked_until = ?, hints = ?, checks = ? WHERE id = ?")
                    .bind(0, first.startedAt())
                    .bindByType(1, first.rankedUntil(), Instant.class)
                    .bind(2, first.hints() + second.hints())
                    .bind(3, first.checks() + second.checks())
                    .bind(4, (secondIsFuller ? second : first).id())
                    .execute();
        }
    }

    private static void delete(Handle sql, Attempt attempt) {
        sql.execute("DELETE FROM attempt WHERE id = ?", attempt.id());
    }
}
