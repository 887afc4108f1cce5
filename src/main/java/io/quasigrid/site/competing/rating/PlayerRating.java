package io.quasigrid.site.competing.rating;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A player's rating and number of games. Each game is a rating period, and so is each whole day without one. */
record PlayerRating(double rating, double deviation, double volatility, int games, Instant ratedAt) {
    static final PlayerRating UNRATED = of(Glicko.NEWCOMER, 0, Instant.EPOCH);

    Glicko at(Instant moment) {
        long idleDays = Math.max(0, Duration.between(ratedAt, moment).toDays());
        return new Glicko(rating, deviation, volatility).idleFor(idleDays);
    }

    PlayerRating after(Glicko.Game game, Instant playedAt) {
        return of(at(playedAt).after(List.of(game)), games + 1, playedAt.isAfter(ratedAt) ? playedAt : ratedAt);
    }

    private static PlayerRating of(Glicko glicko, int games, Instant ratedAt) {
        return new PlayerRating(glicko.rating(), glicko.deviation(), glicko.volatility(), games, ratedAt);
    }
}
