package io.quasigrid.site.competing.leaderboard;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a leaderboard, as one viewer sees it.
 *
 * @param you the viewer's own line, whether or not it is public
 * @param neighbours the viewer's line with the two above and the two below, wherever it lies
 */
public record Ranking(
        Measure measure,
        long total,
        int page,
        int pages,
        List<Entry> entries,
        @Nullable Own you,
        List<Entry> neighbours) {
    static final int PAGE_SIZE = 50;
    static final int NEIGHBOURS = 2;

    static int pageOf(long rank) {
        return (int) ((Math.max(1, rank) - 1) / PAGE_SIZE) + 1;
    }

    /** The page that the viewer is on; 0 for none. */
    public int yourPage() {
        return you == null || you.rank() == null ? 0 : pageOf(you.rank());
    }

    /** The neighbours who rank before this page. */
    public List<Entry> above() {
        return neighbours.stream().filter(entry -> pageOf(entry.rank()) < page).toList();
    }

    /** The neighbours who rank after this page. */
    public List<Entry> below() {
        return neighbours.stream().filter(entry -> pageOf(entry.rank()) > page).toList();
    }

    public boolean gapAbove() {
        return above().stream().mapToLong(Entry::rank).max().orElse(Long.MAX_VALUE) < (page - 1L) * PAGE_SIZE;
    }

    public boolean gapBelow() {
        return below().stream().mapToLong(Entry::rank).min().orElse(0) > (long) page * PAGE_SIZE + 1;
    }

    /**
     * @param solved how many puzzles or, on the board of streaks, days
     * @param replay the attempt's id, on the board of a puzzle whose replays are open to the viewer
     */
    public record Entry(
            long rank,
            String name,
            long millis,
            boolean assisted,
            int points,
            int solved,
            boolean you,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long replay) {}

    /**
     * @param rank null if the viewer is not on the board
     * @param held whether a result that would count here awaits review
     * @param rejected whether one was rejected
     */
    public record Own(
            @Nullable Long rank,
            String name,
            long millis,
            boolean assisted,
            int points,
            int solved,
            boolean held,
            boolean rejected,
            boolean hidden) {}
}
