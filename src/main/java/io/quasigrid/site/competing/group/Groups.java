package io.quasigrid.site.competing.group;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Site;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Secrets;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the viewer can do with groups. To anyone outside it, a group does not exist. */
@Singleton
final class Groups {
    static final int MAX_MEMBERS = 200;
    static final int MAX_GROUPS = 20;

    private static final Limit CHANGES = new Limit(Message.of("group.tooMany.changes"), 120, Duration.ofHours(1));
    private static final Pattern INVITATION = Pattern.compile("[A-Za-z0-9_-]{1,64}");

    private final Memberships memberships;
    private final Viewer viewer;
    private final Guests guests;
    private final RateLimits limits;
    private final Site site;
    private final Clock clock;

    Groups(Memberships memberships, Viewer viewer, Guests guests, RateLimits limits, Site site, Clock clock) {
        this.memberships = memberships;
        this.viewer = viewer;
        this.guests = guests;
        this.limits = limits;
        this.site = site;
        this.clock = clock;
    }

    List<Memberships.Membership> mine() {
        return viewer.principal()
                .map(principal -> memberships.of(principal.id()))
                .orElse(List.of());
    }

    GroupView view(long id) {
        return seenBy(
                viewer.require().id(),
                PlayerGroup.<PlayerGroup>findByIdOptional(id).orElseThrow(Groups::noSuchGroup));
    }

    GroupView create(@Nullable String typedName) {
        String name = GroupName.parse(typedName);
        long playerId = limited(guests.currentOrNew());
        return QuarkusTransaction.requiringNew().call(() -> {
            PlayerGroup group = new PlayerGroup();
            group.name = name;
            group.invitation = Secrets.newToken();
            group.createdAt = clock.instant();
            group.persist();
            return admit(group, playerId);
        });
    }

    Invitation invitation(String token) {
        PlayerGroup group = invitedTo(token, LockModeType.NONE);
        List<GroupView.Member> members = memberships.in(group.id);
        boolean joined = viewer.principal()
                .filter(principal -> includes(members, principal.id()))
                .isPresent();
        return new Invitation(group.id, group.name, members.size(), joined);
    }

    /** Joining again changes nothing. */
    GroupView join(String token) {
        // Checked first, so that an invalid link creates no guest.
        invitedTo(token, LockModeType.NONE);
        long playerId = limited(guests.currentOrNew());
        return QuarkusTransaction.requiringNew()
                .call(() -> admit(invitedTo(token, LockModeType.PESSIMISTIC_WRITE), playerId));
    }

    void leave(long id) {
        change(id, (group, view) -> {
            memberships.remove(id, viewer.require().id());
            if (view.members().size() == 1) {
                group.delete();
            }
        });
    }

    void rename(long id, @Nullable String typedName) {
        manage(id, group -> group.name = GroupName.parse(typedName));
    }

    void renewInvitation(long id) {
        manage(id, group -> group.invitation = Secrets.newToken());
    }

    /** Also replaces the invitation link, so that the removed player cannot rejoin with it. */
    void expel(long id, long playerId) {
        manage(id, group -> {
            if (playerId == viewer.require().id() || !includes(memberships.in(id), playerId)) {
                throw Problem.notFound(Message.of("group.noSuchMember"));
            }
            memberships.remove(id, playerId);
            group.invitation = Secrets.newToken();
        });
    }

    void delete(long id) {
        manage(id, PlayerGroup::delete);
    }

    private GroupView admit(PlayerGroup group, long playerId) {
        List<GroupView.Member> members = memberships.in(group.id);
        if (!includes(members, playerId)) {
            if (members.size() >= MAX_MEMBERS) {
                throw Problem.conflict(Message.of("group.full").with("count", MAX_MEMBERS));
            }
            if (memberships.of(playerId).size() >= MAX_GROUPS) {
                throw Problem.conflict(Message.of("group.tooMany.groups").with("most", MAX_GROUPS));
            }
            memberships.add(group.id, playerId);
        }
        return seenBy(playerId, group);
    }

    private void manage(long id, Consumer<PlayerGroup> action) {
        change(id, (group, view) -> {
            if (!view.yours()) {
                throw Problem.forbidden(Message.of("group.managerOnly")
                        .with("name", view.members().get(0).name()));
            }
            action.accept(group);
        });
    }

    private void change(long id, BiConsumer<PlayerGroup, GroupView> action) {
        long playerId = limited(viewer.require());
        QuarkusTransaction.requiringNew().run(() -> {
            PlayerGroup group = PlayerGroup.<PlayerGroup>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                    .orElseThrow(Groups::noSuchGroup);
            action.accept(group, seenBy(playerId, group));
        });
    }

    private GroupView seenBy(long playerId, PlayerGroup group) {
        List<GroupView.Member> members = memberships.in(group.id);
        if (!includes(members, playerId)) {
            throw noSuchGroup();
        }
        String link = site.origin() + "/groups/join/" + group.invitation;
        return new GroupView(group.id, group.name, link, members.get(0).id() == playerId, members);
    }

    private long limited(PlayerPrincipal principal) {
        limits.per(CHANGES, principal.id());
        return principal.id();
    }

    private static PlayerGroup invitedTo(String token, LockModeType lock) {
        return Optional.of(token)
                .filter(INVITATION.asMatchPredicate())
                .flatMap(valid -> PlayerGroup.<PlayerGroup>find("invitation", valid)
                        .withLock(lock)
                        .<PlayerGroup>firstResultOptional())
                .orElseThrow(() -> Problem.notFound(Message.of("group.staleInvitation")));
    }

    private static boolean includes(List<GroupView.Member> members, long playerId) {
        return members.stream().anyMatch(member -> member.id() == playerId);
    }

    private static Problem noSuchGroup() {
        return Problem.notFound(Message.of("group.notFound"));
    }

    record Invitation(long groupId, String name, int members, boolean joined) {}
}
