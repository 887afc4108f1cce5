package io.quasigrid.site.competing.rating;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** The row that holds a {@link PlayerRating}. */
@Entity
@Table(name = "player_rating")
public class StoredPlayerRating extends PanacheEntityBase {
    @Id
    public long playerId;

    public double rating;
    public double deviation;
    public double volatility;
    public int games;
    public Instant ratedAt;
}
