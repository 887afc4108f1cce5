package io.quasigrid.site.competing.rating;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An attempt as a game between its player and its puzzle. It is rated once, when it is due. */
@Entity
@Table(name = "game")
public class RatedGame extends PanacheEntityBase {
    @Id
    public long attemptId;

    /** The moment of the solve or, until then, when the attempt will count as given up. */
    public Instant dueAt;

    /** Null until the game is rated. */
    public @Nullable Double score;

    /** The puzzle's rating before this game, from which a merge recomputes the player's. */
    public @Nullable Double puzzleRating;

    public @Nullable Double puzzleDeviation;
}
