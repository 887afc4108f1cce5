package io.quasigrid.site.training;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One player's run of questions against the server's clock. Nothing is written when the time runs out, so a run ends on
 * time even if no page and no server is there to see it.
 */
@MappedSuperclass
@SuppressWarnings("NullAway.Init") // Hibernate and the subclasses' factories set the fields.
public abstract class TimedRun extends PanacheEntityBase {
    /** {@link #isOver} in SQL, for a query that binds {@code :now}. */
    public static final String OVER = "(ended OR coalesce(deadline <= :now, false))";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long playerId;
    public Instant startedAt;

    /** Null if the run is untimed. */
    public @Nullable Instant deadline;

    public boolean ended;

    /** @param length null for an untimed run */
    protected void start(long player, Instant now, @Nullable Duration length) {
        playerId = player;
        startedAt = now;
        deadline = length == null ? null : now.plus(length);
    }

    public boolean isOver(Instant now) {
        return ended || (deadline != null && !now.isBefore(deadline));
    }

    /** Null if the run is untimed. */
    public @Nullable Long millisLeft(Instant now) {
        if (deadline == null) {
            return null;
        }
        return isOver(now) ? 0 : Duration.between(now, deadline).toMillis();
    }
}
