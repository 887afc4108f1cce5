package io.quasigrid.site.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.account.Passkeys.Passkey;
import io.quasigrid.site.core.display.Dates;
import io.quasigrid.site.core.player.AdminAccess;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists, adds and removes the viewer's passkeys. A change needs the password, since a passkey can replace it. */
@Singleton
final class PasskeySettings {
    static final int MAX_PASSKEYS = 10;
    private static final int MAX_LABEL_LENGTH = 40;

    private final Viewer viewer;
    private final Players players;
    private final AccountSettings settings;
    private final Passkeys passkeys;
    private final PasskeyVerifier verifier;
    private final Clock clock;

    PasskeySettings(
            Viewer viewer,
            Players players,
            AccountSettings settings,
            Passkeys passkeys,
            PasskeyVerifier verifier,
            Clock clock) {
        this.viewer = viewer;
        this.players = players;
        this.settings = settings;
        this.passkeys = passkeys;
        this.verifier = verifier;
        this.clock = clock;
    }

    List<Listed> list() {
        return passkeys.of(viewer.require().id()).stream()
                .map(passkey -> new Listed(passkey.id(), passkey.label(), history(passkey)))
                .toList();
    }

    /** The password is checked at this step, so that a refusal leaves no useless passkey on the device. */
    PasskeyVerifier.CreationOptions beginAdding(@Nullable String password) {
        PlayerPrincipal player = changer();
        settings.confirmed(password);
        return verifier.creationOptions(player, existingWithRoomForMore(player.id()));
    }

    void add(@Nullable String typedLabel, @Nullable String answer) {
        long playerId = changer().id();
        String label =
                typedLabel == null ? "" : typedLabel.replaceAll("\\p{Cc}", " ").strip();
        if (label.length() > MAX_LABEL_LENGTH) {
            throw Problem.badRequest(Message.of("account.passkey.longLabel").with("most", MAX_LABEL_LENGTH));
        }
        PasskeyVerifier.NewCredential credential =
                verifier.verifyCreation(playerId, Problem.required(answer, Message.of("account.passkey.invalid")));
        QuarkusTransaction.requiringNew().run(() -> {
            players.lock(playerId);
            existingWithRoomForMore(playerId);
            if (!passkeys.add(playerId, credential.id(), credential.data(), credential.signCount(), label)) {
                throw Problem.conflict(Message.of("account.passkey.duplicate"));
            }
        });
    }

    void remove(long id, @Nullable String password) {
        long playerId = changer().id();
        settings.confirmed(password);
        passkeys.remove(playerId, id);
    }

    /** Where admins need a passkey, a stolen password must not be enough to add one. */
    private PlayerPrincipal changer() {
        PlayerPrincipal player = viewer.require();
        if (player.adminAccess() == AdminAccess.NEEDS_PASSKEY) {
            throw Problem.forbidden(player.adminAccess().remedy().orElseThrow());
        }
        return player;
    }

    private List<Passkey> existingWithRoomForMore(long playerId) {
        List<Passkey> existing = passkeys.of(playerId);
        if (existing.size() >= MAX_PASSKEYS) {
            throw Problem.conflict(Message.of("account.passkey.tooMany").with("most", MAX_PASSKEYS));
        }
        return existing;
    }

    private Message history(Passkey passkey) {
        Instant used = passkey.usedAt();
        String added = day(passkey.createdAt());
        return used == null
                ? Message.of("account.passkey.neverUsed").with("added", added)
                : Message.of("account.passkey.lastUsed").with("added", added).with("used", day(used));
    }

    private String day(Instant moment) {
        return Dates.SHORT.format(moment.atZone(clock.getZone()).toLocalDate());
    }

    record Listed(long id, String label, Message history) {}
}
