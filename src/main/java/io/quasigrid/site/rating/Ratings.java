package io.quasigrid.site.rating;

import io.quasigrid.site.player.PersonalData;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The stored ratings of players and puzzles. */
@Singleton
public final class Ratings implements PersonalData {
    private static final double PROVISIONAL_DEVIATION = 110;

    private final Jdbi jdbi;
    private final Clock clock;

    Ratings(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    @Override
    public String section() {
        return "rating";
    }

    @Override
    public PlayerLevel of(long playerId) {
        PlayerRating player = ofPlayer(playerId);
        Glicko now = player.at(clock.instant());
        return new PlayerLevel(
                Math.round(now.rating()),
                Math.round(now.deviation()),
                player.games(),
                now.deviation() > PROVISIONAL_DEVIATION);
    }

    PlayerRating ofPlayer(long playerId) {
        return jdbi.withHandle(sql -> sql.select("SELECT * FROM player_rating WHERE player_id = ?", playerId)
                .mapTo(PlayerRating.class)
                .findOne()
                .orElse(PlayerRating.UNRATED));
    }

    Optional<Glicko> ofPuzzle(long puzzleId) {
        return jdbi.withHandle(sql -> sql.select("SELECT * FROM puzzle_rating WHERE puzzle_id = ?", puzzleId)
                .mapTo(Glicko.class)
                .findOne());
    }

    void storePlayer(long playerId, PlayerRating player) {
        jdbi.useHandle(sql -> sql.execute(
                """
                INSERT INTO player_rating (player_id, rating, deviation, volatility, games, rated_at)
                VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (player_id) DO UPDATE
                SET rating = excluded.rating, deviation = excluded.deviation, volatility = excluded.volatility,
                    games = excluded.games, rated_at = excluded.rated_at""",
                playerId,
                player.rating(),
                player.deviation(),
                player.volatility(),
                player.games(),
                player.ratedAt()));
    }

    void storePuzzle(long puzzleId, Glicko puzzle) {
        jdbi.useHandle(sql -> sql.execute("""
                INSERT INTO puzzle_rating (puzzle_id, rating, deviation, volatility) VALUES (?, ?, ?, ?)
                ON CONFLICT (puzzle_id) DO UPDATE
                SET rating = excluded.rating, deviation = excluded.deviation, volatility = excluded.volatility""", puzzleId, puzzle.rating(), puzzle.deviation(), puzzle.volatility()));
    }
}
