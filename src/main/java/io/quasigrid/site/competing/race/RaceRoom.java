package io.quasigrid.site.competing.race;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A room and its latest round. Lock this row before changing it or its players. */
@Entity
public class RaceRoom extends PanacheEntityBase {
    static final int MAX_PLAYERS = 30;
    static final Duration COUNTDOWN = Duration.ofSeconds(5);
    static final Duration IDLE_LIFETIME = Duration.ofHours(2);

    /** Longer, because moves do not touch this row, and a large puzzle can take hours. */
    static final Duration ROUND_LIFETIME = Duration.ofHours(12);

    @Id
    public String id;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    /** The name of the game. */
    public String rules;

    public int gridOrder;

    @Enumerated(EnumType.STRING)
    public Difficulty difficulty;

    public int round;
    public @Nullable Long puzzleId;
    public int holes;
    public @Nullable Instant startsAt;
    public boolean finished;
    public int finishers;
    public int seats;
    public Instant expiresAt;

    static RaceRoom lock(String id) {
        return RaceRoom.<RaceRoom>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(RaceRoom::missing);
    }

    static Problem missing() {
        return Problem.notFound(Message.of("race.notFound"));
    }

    RaceState stateAt(Instant now) {
        return RaceState.of(startsAt, finished, now);
    }

    void renew(Instant now) {
        expiresAt = now.plus(startsAt == null || finished ? IDLE_LIFETIME : ROUND_LIFETIME);
    }

    void beginRound(long newPuzzleId, int newHoles, Instant now) {
        round++;
        puzzleId = newPuzzleId;
        holes = newHoles;
        startsAt = now.plus(COUNTDOWN);
        finished = false;
        finishers = 0;
        renew(now);
    }

    void endRound(Instant now) {
        finished = true;
        renew(now);
    }
}
