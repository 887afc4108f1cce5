package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.engine.text.Message;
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
        Message title,
        Message subtitle,
        List<Link> tabs,
        List<Link> puzzles,
        @Nullable String earlierUrl,
        @Nullable String laterUrl,
        String pageUrl,
        String playUrl,
        Ranking ranking) {

    public record Link(Message text, String url, boolean current) {}
}
