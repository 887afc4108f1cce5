package io.quasigrid.site.competing.group;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The members of the viewer's groups, for features that rank them by a measure of their own. */
@Singleton
public final class GroupRosters {
    private final Groups groups;
    private final Memberships memberships;

    GroupRosters(Groups groups, Memberships memberships) {
        this.groups = groups;
        this.memberships = memberships;
    }

    public record Roster(long id, String name, Map<Long, String> namesById) {}

    public List<Roster> mine() {
        return groups.mine().stream()
                .map(group -> roster(group.id(), group.name(), memberships.in(group.id())))
                .toList();
    }

    /** Refuses a viewer who is not a member. */
    public Roster one(long id) {
        GroupView group = groups.view(id);
        return roster(id, group.name(), group.members());
    }

    private static Roster roster(long id, String name, List<GroupView.Member> members) {
        return new Roster(
                id, name, members.stream().collect(Collectors.toMap(GroupView.Member::id, GroupView.Member::name)));
    }
}
