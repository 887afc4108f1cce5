package io.quasigrid.site.competing.group;

import io.quasigrid.platform.jobs.Job;
import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.PersonalData;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Who is in which group. A banned player stays a member, and is shown in none. */
@Singleton
final class Memberships implements PersonalData {
    private final Jdbi jdbi;
    private final Clock clock;

    Memberships(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    List<GroupView.Member> in(long groupId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                        SELECT p.id, p.name FROM group_member m JOIN player p ON p.id = m.player_id
                        WHERE m.group_id = ? AND NOT p.banned ORDER BY m.id""", groupId).mapTo(GroupView.Member.class).list());
    }

    @Override
    public String section() {
        return "groups";
    }

    @Override
    public List<Membership> of(long playerId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                        SELECT g.id, g.name, m.joined_at, (
                            SELECT count(*) FROM group_member other JOIN player p ON p.id = other.player_id
                            WHERE other.group_id = g.id AND NOT p.banned) AS members
                        FROM group_member m JOIN player_group g ON g.id = m.group_id
                        WHERE m.player_id = ? ORDER BY m.id""", playerId).mapTo(Membership.class).list());
    }

    void add(long groupId, long playerId) {
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO group_member (group_id, player_id, joined_at) VALUES (?, ?, ?)",
                groupId,
                playerId,
                clock.instant()));
    }

    void remove(long groupId, long playerId) {
        jdbi.useHandle(
                sql -> sql.execute("DELETE FROM group_member WHERE group_id = ? AND player_id = ?", groupId, playerId));
    }

    /** Where both were members the earlier place is kept, so whoever ran a group still does. */
    void merge(@Observes GuestMerging merging) {
        long[] both = {merging.guestId(), merging.accountId()};
        jdbi.useHandle(sql -> {
            sql.execute("""
                    DELETE FROM group_member later USING group_member earlier
                    WHERE later.player_id = ANY(?) AND earlier.player_id = ANY(?)
                    AND later.group_id = earlier.group_id AND later.id > earlier.id""", both, both);
            sql.execute(
                    "UPDATE group_member SET player_id = ? WHERE player_id = ?",
                    merging.accountId(),
                    merging.guestId());
        });
    }

    @Produces
    Job job() {
        return Job.every(Duration.ofHours(1), "delete-empty-groups", this::deleteEmptyGroups);
    }

    /** A group is left empty when its last member deletes their account or expires as a guest. */
    void deleteEmptyGroups() {
        jdbi.useHandle(sql -> sql.execute(
                "DELETE FROM player_group g WHERE NOT EXISTS (SELECT FROM group_member WHERE group_id = g.id)"));
    }

    record Membership(long id, String name, int members, Instant joinedAt) {}
}
