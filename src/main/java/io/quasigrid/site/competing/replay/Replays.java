package io.quasigrid.site.competing.replay;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.play.MoveLog;
import io.quasigrid.site.core.player.Player;
import io.quasigrid.site.core.player.Players;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.Previews;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Decides who may watch a replay. It shows a solution, so it is closed to anyone whom it could help. */
@Singleton
final class Replays {
    private final Attempts attempts;
    private final MoveLog log;
    private final Puzzles puzzles;
    private final Previews previews;
    private final Players players;
    private final Viewer viewer;

    Replays(Attempts attempts, MoveLog log, Puzzles puzzles, Previews previews, Players players, Viewer viewer) {
        this.attempts = attempts;
        this.log = log;
        this.puzzles = puzzles;
        this.previews = previews;
        this.players = players;
        this.viewer = viewer;
    }

    /** Refuses an attempt that the viewer may not watch. */
    Summary open(long attemptId) {
        Attempt attempt = attempts.find(attemptId).filter(Attempt::solved).orElseThrow(Replays::noSuchReplay);
        Player owner = players.get(attempt.playerId());
        boolean yours = viewer.principal()
                .filter(principal -> principal.id() == attempt.playerId())
                .isPresent();
        if (!yours && !viewer.isAdmin()) {
            checkOpenToOthers(attempt, owner);
        }
        return new Summary(attempt, Puzzle.<Puzzle>findById(attempt.puzzleId()).label(), owner.name, yours);
    }

    Replay of(long attemptId) {
        Summary showing = open(attemptId);
        Attempt attempt = showing.attempt();
        // Only an admin gets this far without having solved the puzzle.
        if (!viewerHasSolved(attempt.puzzleId())) {
            previews.record(viewer.require().id(), attempt.puzzleId());
        }
        List<Replay.Batch> batches = log.of(attemptId).stream()
                .map(batch -> new Replay.Batch(
                        Math.max(
                                0,
                                Duration.between(attempt.startedAt(), batch.savedAt())
                                        .toMillis()),
                        batch.moves()))
                .toList();
        return new Replay(
                attemptId,
                attempt.puzzleId(),
                showing.name(),
                showing.millis(),
                attempt.hints(),
                attempt.checks(),
                attempt.board().givens().toRows(),
                ClueView.of(attempt.board().clues()),
                batches);
    }

    private void checkOpenToOthers(Attempt attempt, Player owner) {
        if (owner.hidden || owner.banned) {
            throw noSuchReplay();
        }
        if (puzzles.visible(attempt.puzzleId()).placement().contested()) {
            throw Problem.forbidden(Message.of("replay.stillRanked"));
        }
        if (!viewerHasSolved(attempt.puzzleId())) {
            throw Problem.forbidden(Message.of("replay.solveFirst"));
        }
    }

    private boolean viewerHasSolved(long puzzleId) {
        return viewer.principal()
                .flatMap(principal -> attempts.find(principal.id(), puzzleId))
                .filter(Attempt::solved)
                .isPresent();
    }

    private static Problem noSuchReplay() {
        return Problem.notFound(Message.of("replay.notFound"));
    }

    record Summary(Attempt attempt, String puzzle, String name, boolean yours) {
        public long millis() {
            return attempt.elapsedMillis(Objects.requireNonNull(attempt.solvedAt()));
        }
    }
}
