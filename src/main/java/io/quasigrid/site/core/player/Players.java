package io.quasigrid.site.core.player;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.RequestLanguage;
import io.quasigrid.platform.web.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.exception.ConstraintViolationException;
import org.jdbi.v3.core.Jdbi;

/** Every change to a player. Other features observe its events, within the same transaction. */
@ApplicationScoped
public class Players {
    private final Jdbi jdbi;
    private final Clock clock;
    private final SignIns signIns;
    private final Event<Object> events;

    Players(Jdbi jdbi, Clock clock, SignIns signIns, Event<Object> events) {
        this.jdbi = jdbi;
        this.clock = clock;
        this.signIns = signIns;
        this.events = events;
    }

    public Player get(long id) {
        return Player.<Player>findByIdOptional(id).orElseThrow(Players::noSuchPlayer);
    }

    public Optional<Player> named(String name) {
        return Player.<Player>find("nameKey", PlayerName.keyOf(name)).firstResultOptional();
    }

    /** Locks the player's row until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Player lock(long id) {
        return Player.<Player>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(Players::noSuchPlayer);
    }

    /** Locks the admins' rows until the transaction ends, so that two changes cannot leave the site with none. */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<Player> lockAdmins() {
        return Player.<Player>find("admin and not banned order by id")
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
    }

    @Transactional
    public boolean hasAdmin() {
        return Player.count("admin = true") > 0;
    }

    /** A new player with no password yet. */
    public long create(PlayerName name) {
        return insertIfFree(name).orElseThrow(() -> taken(name));
    }

    @Transactional
    public void rename(long id, PlayerName name) {
        Player player = lock(id);
        player.name = name.text();
        player.nameKey = name.key();
        try {
            Player.flush();
        } catch (ConstraintViolationException e) {
            throw taken(name);
        }
    }

    @Transactional
    public void setPasswordHash(long id, String hash) {
        lock(id).passwordHash = hash;
    }

    @Transactional
    public void setRecoveryHash(long id, byte[] hash) {
        lock(id).recoveryHash = hash;
    }

    @Transactional
    public void setAdmin(long id, boolean admin) {
        lock(id).admin = admin;
    }

    @Transactional
    public void setLanguage(long id, Language language) {
        lock(id).language = language.tag();
    }

    @Transactional
    public void setHidden(long id, boolean hidden) {
        Player player = lock(id);
        player.hidden = hidden;
        announceListing(player);
    }

    /** A banned player is signed out, cannot sign in, and is on no leaderboard. Lifting the ban undoes the last two. */
    @Transactional
    public void setBanned(long id, boolean banned) {
        Player player = lock(id);
        player.banned = banned;
        // A guest's sign-in is kept, since they could not sign in again. It is refused while the ban lasts.
        if (banned && player.isRegistered()) {
            signIns.revokeAll(id);
        }
        announceListing(player);
    }

    /** Gives an account all that a guest did, and removes the guest. */
    @Transactional
    public void merge(long guestId, long accountId) {
        Player account = lock(accountId);
        Optional<Player> guest = Player.findByIdOptional(guestId, LockModeType.PESSIMISTIC_WRITE);
        if (guest.isPresent() && !guest.get().isRegistered()) {
            if (account.language == null) {
                account.language = guest.get().language;
            }
            events.fire(new GuestMerging(guestId, accountId));
            guest.get().delete();
            Player.flush();
        }
    }

    @Transactional
    public void delete(long id) {
        Player player = lock(id);
        events.fire(new PlayerLeaving(id));
        player.delete();
    }

    Optional<Long> insertIfFree(PlayerName name) {
        Instant now = clock.instant();
        return jdbi.withHandle(sql -> sql.select(
                        """
                        INSERT INTO player (name, name_key, created_at, last_seen_at, language) VALUES (?, ?, ?, ?, ?)
                        ON CONFLICT (name_key) DO NOTHING RETURNING id""",
                        name.text(),
                        name.key(),
                        now,
                        now,
                        RequestLanguage.chosenTag().orElse(null))
                .mapTo(long.class)
                .findOne());
    }

    private void announceListing(Player player) {
        Player.flush();
        events.fire(new ListingChanged(player.id, !player.hidden && !player.banned));
    }

    private static Problem taken(PlayerName name) {
        return Problem.conflict(Message.of("player.name.taken").with("name", name.text()));
    }

    private static Problem noSuchPlayer() {
        return Problem.notFound(Message.of("player.notFound"));
    }
}
