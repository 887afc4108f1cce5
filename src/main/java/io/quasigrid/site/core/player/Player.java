package io.quasigrid.site.core.player;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A guest or, once it has a password, an account. Change it only through {@link Players}. */
@Entity
@DynamicUpdate
public class Player extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String name;
    public String nameKey;
    public @Nullable String passwordHash;
    public byte @Nullable [] recoveryHash;
    public boolean admin;
    public boolean hidden;
    public boolean banned;

    /** The tag of the language that they chose, if they did. */
    public @Nullable String language;

    public Instant createdAt;
    public Instant lastSeenAt;

    public boolean isRegistered() {
        return passwordHash != null;
    }
}
