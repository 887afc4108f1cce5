package io.quasigrid.site.competing.rating;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The row that holds a puzzle's {@link Glicko} rating. */
@Entity
@Table(name = "puzzle_rating")
public class StoredPuzzleRating extends PanacheEntityBase {
    @Id
    public long puzzleId;

    public double rating;
    public double deviation;
    public double volatility;
}
