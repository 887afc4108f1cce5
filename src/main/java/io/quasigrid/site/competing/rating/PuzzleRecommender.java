package io.quasigrid.site.competing.rating;

import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import org.jdbi.v3.core.Jdbi;

/** Chooses "a puzzle at my level". */
@Singleton
final class PuzzleRecommender {
    /** A puzzle rated this far below a player is won about seven times in ten. */
    private static final double HANDICAP = 150;

    private static final double NEAR_ENOUGH = 100;

    private final Jdbi jdbi;
    private final Ratings ratings;
    private final Viewer viewer;
    private final SiteCalendar calendar;

    PuzzleRecommender(Jdbi jdbi, Ratings ratings, Viewer viewer, SiteCalendar calendar) {
        this.jdbi = jdbi;
        this.ratings = ratings;
        this.viewer = viewer;
        this.calendar = calendar;
    }

    Suggestion suggest() {
        long playerId = PlayerPrincipal.idOf(viewer.principal());
        return new Suggestion(ratings.of(playerId), forPlayer(playerId));
    }

    /** A past daily whose measured rating fits and that the player has not begun; failing that, a practice puzzle. */
    private Match forPlayer(long playerId) {
        double target = ratings.ofPlayer(playerId).rating() - HANDICAP;
        PuzzleTier tier = PuzzleTier.nearest(target);
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT '/play/' || puzzle_id AS url, round(rating) AS rating
                        FROM daily d JOIN puzzle_rating USING (puzzle_id)
                        WHERE day < :today AND abs(rating - :target) <= :near
                        AND NOT EXISTS (SELECT FROM attempt_summary a WHERE a.player_id = :player AND a.puzzle_id = d.puzzle_id)
                        ORDER BY abs(rating - :target), puzzle_id LIMIT 1""")
                .bind("today", calendar.today())
                .bind("target", target)
                .bind("near", NEAR_ENOUGH)
                .bind("player", playerId)
                .mapTo(Match.class)
                .findOne()
                .orElseGet(() ->
                        new Match(tier.practiceUrl(), Math.round(tier.prior().rating()))));
    }

    record Suggestion(PlayerLevel you, Match puzzle) {}

    record Match(String url, long rating) {}
}
