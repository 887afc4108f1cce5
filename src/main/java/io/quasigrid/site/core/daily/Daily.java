package io.quasigrid.site.core.daily;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.time.LocalDate;

/** The puzzle in one slot of one day. */
@Entity
@IdClass(Daily.Key.class)
public class Daily extends PanacheEntityBase {
    @Id
    public LocalDate day;

    /** A {@link DailySlot#number}, or a {@link GameDailyMaker#slotOf game's slot}. */
    @Id
    public int slot;

    public long puzzleId;

    /** Whether an earlier release made it, so that it is replaced unless it is out. */
    public boolean outdated;

    public record Key(LocalDate day, int slot) {}
}
