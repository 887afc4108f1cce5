package io.quasigrid.site.account;

import io.quasigrid.site.core.player.PersonalData;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The stored passkeys. Each is a public key, so a copy of the table signs nobody in. */
@Singleton
final class Passkeys implements PersonalData {
    private static final String SELECT =
            "SELECT id, player_id, credential_id, credential, sign_count, label, created_at, used_at FROM passkey ";

    private final Jdbi jdbi;
    private final Clock clock;

    Passkeys(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    @Override
    public String section() {
        return "passkeys";
    }

    @Override
    public List<Passkey> of(long playerId) {
        return jdbi.withHandle(sql -> sql.select(SELECT + "WHERE player_id = ? ORDER BY id", playerId)
                .mapTo(Passkey.class)
                .list());
    }

    Optional<Passkey> find(byte[] credentialId) {
        return jdbi.withHandle(sql -> sql.createQuery(SELECT + "WHERE credential_id = ?")
                .bind(0, credentialId)
                .mapTo(Passkey.class)
                .findOne());
    }

    /** Returns false if some account has this credential already. */
    boolean add(long playerId, byte[] credentialId, byte[] credential, long signCount, String label) {
        return 1
                == jdbi.withHandle(
                        sql -> sql.execute("""
                INSERT INTO passkey (player_id, credential_id, credential, sign_count, label, created_at)
                VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (credential_id) DO NOTHING""", playerId, credentialId, credential, signCount, label, clock.instant()));
    }

    /** Returns false if the passkey has been removed. */
    boolean recordUse(long id, long signCount) {
        return 1
                == jdbi.withHandle(sql -> sql.execute(
                        "UPDATE passkey SET sign_count = greatest(sign_count, ?), used_at = ? WHERE id = ?",
                        signCount,
                        clock.instant(),
                        id));
    }

    void remove(long playerId, long id) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM passkey WHERE player_id = ? AND id = ?", playerId, id));
    }

    void removeAll(long playerId) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM passkey WHERE player_id = ?", playerId));
    }

    @SuppressWarnings("ArrayRecordComponent") // Passkeys are never compared.
    record Passkey(
            long id,
            long playerId,
            byte[] credentialId,
            byte[] credential,
            long signCount,
            String label,
            Instant createdAt,
            @Nullable Instant usedAt) {}
}
