package io.quasigrid.site.competing.rating;

import io.quasigrid.site.core.player.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;

/** The stored ratings of players and puzzles. */
@ApplicationScoped
public class Ratings implements PersonalData {
    private static final double PROVISIONAL_DEVIATION = 110;

    private final Clock clock;

    Ratings(Clock clock) {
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
        return StoredPlayerRating.<StoredPlayerRating>findByIdOptional(playerId)
                .map(row -> new PlayerRating(row.rating, row.deviation, row.volatility, row.games, row.ratedAt))
                .orElse(PlayerRating.UNRATED);
    }

    Optional<Glicko> ofPuzzle(long puzzleId) {
        return StoredPuzzleRating.<StoredPuzzleRating>findByIdOptional(puzzleId)
                .map(row -> new Glicko(row.rating, row.deviation, row.volatility));
    }

    /** The caller has locked an attempt of the player, so that a merge and a game never both write the row. */
    @Transactional
    void storePlayer(long playerId, PlayerRating player) {
        StoredPlayerRating row = StoredPlayerRating.<StoredPlayerRating>findByIdOptional(playerId)
                .orElseGet(StoredPlayerRating::new);
        row.playerId = playerId;
        row.rating = player.rating();
        row.deviation = player.deviation();
        row.volatility = player.volatility();
        row.games = player.games();
        row.ratedAt = player.ratedAt();
        row.persist();
    }

    @Transactional
    void storePuzzle(long puzzleId, Glicko puzzle) {
        StoredPuzzleRating row = StoredPuzzleRating.<StoredPuzzleRating>findByIdOptional(puzzleId)
                .orElseGet(StoredPuzzleRating::new);
        row.puzzleId = puzzleId;
        row.rating = puzzle.rating();
        row.deviation = puzzle.deviation();
        row.volatility = puzzle.volatility();
        row.persist();
    }
}
