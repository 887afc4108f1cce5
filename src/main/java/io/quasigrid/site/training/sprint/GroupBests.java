package io.quasigrid.site.training.sprint;

import io.quasigrid.site.competing.group.GroupRosters;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A group's members who have finished a sprint, best timed score first. */
record GroupBests(long id, String name, List<Entry> entries) {
    private static final int LEADERS = 3;

    /** @param rank equal timed scores share one; null for a member who has only played untimed */
    record Entry(@Nullable Integer rank, String name, SprintHistory.Bests bests, boolean you) {}

    static GroupBests of(GroupRosters.Roster group, Map<Long, SprintHistory.Bests> bestsByPlayer, long viewerId) {
        List<SprintHistory.Bests> played = group.namesById().keySet().stream()
                .map(bestsByPlayer::get)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt((SprintHistory.Bests bests) -> -orLowest(bests.timed()))
                        .thenComparingInt(bests -> -orLowest(bests.untimed()))
                        .thenComparingLong(SprintHistory.Bests::playerId))
                .toList();
        List<Integer> scores =
                played.stream().map(bests -> orLowest(bests.timed())).toList();
        return new GroupBests(
                group.id(),
                group.name(),
                played.stream()
                        .map(bests -> new Entry(
                                bests.timed() == null ? null : Integer.valueOf(scores.indexOf(bests.timed()) + 1),
                                Objects.requireNonNull(group.namesById().get(bests.playerId())),
                                bests,
                                bests.playerId() == viewerId))
                        .toList());
    }

    /** Only the first few entries, and the viewer's. */
    GroupBests abridged() {
        return new GroupBests(
                id,
                name,
                IntStream.range(0, entries.size())
                        .filter(index -> index < LEADERS || entries.get(index).you())
                        .mapToObj(entries::get)
                        .toList());
    }

    private static int orLowest(@Nullable Integer score) {
        return score == null ? -1 : score;
    }
}
