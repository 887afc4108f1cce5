package io.quasigrid.site.leaderboard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the template leaderboard/board shows.
 *
 * @param puzzles the other dailies of the same day
 * @param pageUrl completed by a page's number
 * @param playUrl where to earn a place on this board
 */
public record BoardView(
        String title,
        String subtitle,
        List<Link> tabs,
        List<Link> puzzles,
        @Nullable String earlierUrl,
        @Nullable String laterUrl,
        String pageUrl,
        String playUrl,
        Ranking ranking) {

    public record Link(String text, String url, boolean current) {}
}
