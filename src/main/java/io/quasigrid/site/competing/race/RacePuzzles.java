package io.quasigrid.site.competing.race;

import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.hint.HelpRequested;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Placement;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.PuzzleAccessPolicy;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/**
 * A race's puzzle is open to its room's players from the end of the countdown, with no help until the round is over. Once
 * the room has expired, it is an unranked puzzle like any other.
 */
@Singleton
public final class RacePuzzles implements PuzzleAccessPolicy {
    private final Jdbi jdbi;
    private final Clock clock;

    RacePuzzles(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    @Override
    public Origin origin() {
        return Origin.RACE;
    }

    @Override
    public Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer) {
        Round round = roundOf(puzzle.id, PlayerPrincipal.idOf(viewer)).orElse(null);
        String title = Language.current().text(Message.of("race.room.title"));
        if (round == null) {
            return Optional.of(new Placement(title, "/races", null, null, false));
        }
        RaceState state = round.stateAt(clock.instant());
        if (!round.joined() || !state.showsPuzzle()) {
            return Optional.empty();
        }
        boolean running = state == RaceState.RUNNING;
        return Optional.of(new Placement(
                title, RaceView.urlOf(round.roomId()), null, null, running, false, running ? round.startsAt() : null));
    }

    /** The id of the room that played the puzzle, if it is still open. */
    public Optional<String> roomOf(Puzzle puzzle) {
        return puzzle.origin == Origin.RACE
                ? roundOf(puzzle.id, PlayerPrincipal.STRANGER).map(Round::roomId)
                : Optional.empty();
    }

    /**
     * The room to which a board's address leads a viewer who has not joined it. An id that could be guessed, as earlier
     * releases gave out, leads nowhere.
     */
    public Optional<String> invitationFrom(long puzzleId, Optional<PlayerPrincipal> viewer) {
        if (!Puzzles.isSecretId(puzzleId)) {
            return Optional.empty();
        }
        return roundOf(puzzleId, PlayerPrincipal.idOf(viewer))
                .filter(round ->
                        !round.joined() && round.stateAt(clock.instant()).showsPuzzle())
                .map(round -> RaceView.urlOf(round.roomId()));
    }

    /** The plain puzzles of that order whose rounds have not ended, the latest first. */
    public List<Running> running(int order) {
        Instant lately = clock.instant().minus(RacePresence.GONE_AFTER);
        return jdbi.withHandle(
                sql -> sql.select("""
                SELECT p.givens, EXISTS (SELECT FROM race_player m WHERE m.room_id = r.id AND m.seen_at >= ?) AS attended
                FROM race_room r JOIN puzzle p ON p.id = r.puzzle_id
                WHERE NOT r.finished AND r.grid_order = ? AND p.clues IS NULL ORDER BY r.starts_at DESC""", lately, order).mapTo(Running.class).list());
    }

    /** The puzzles with clues whose rounds have not ended. */
    public List<Puzzle> runningWithClues(int order) {
        return Puzzle.list(
                "select p from RaceRoom r join Puzzle p on p.id = r.puzzleId where not r.finished and r.gridOrder = ?1 and p.cluesJson is not null",
                order);
    }

    void refuseHelp(@Observes HelpRequested request) {
        Attempt attempt = request.attempt();
        if (attempt.origin() == Origin.RACE
                && roundOf(attempt.puzzleId(), attempt.playerId())
                        .filter(round -> !round.over())
                        .isPresent()) {
            throw Problem.forbidden(Message.of("race.noHelp"));
        }
    }

    private Optional<Round> roundOf(long puzzleId, long playerId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                SELECT x.room_id, r.starts_at, r.finished OR r.puzzle_id <> x.puzzle_id AS over,
                       EXISTS (SELECT FROM race_player m WHERE m.room_id = r.id AND m.player_id = ?) AS joined
                FROM race_puzzle x JOIN race_room r ON r.id = x.room_id WHERE x.puzzle_id = ?""", playerId, puzzleId).mapTo(Round.class).findOne());
    }

    /** {@code attended} is false once all the room's players have gone. */
    public record Running(Square givens, boolean attended) {}

    record Round(String roomId, Instant startsAt, boolean over, boolean joined) {
        RaceState stateAt(Instant now) {
            return RaceState.of(startsAt, over, now);
        }
    }
}
