package io.quasigrid.site.competing.group;

import io.quasigrid.site.competing.leaderboard.Audience;
import java.util.List;

/**
 * A group as one of its members sees it.
 *
 * @param members in the order in which they joined; the first runs the group
 * @param yours whether the viewer runs it
 */
record GroupView(long id, String name, String invitationUrl, boolean yours, List<Member> members) {

    Audience audience() {
        return new Audience(
                "/groups/" + id + "/leaderboards",
                members.stream().map(Member::id).toList());
    }

    record Member(long id, String name) {}
}
