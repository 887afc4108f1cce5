package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.competing.leaderboard.StandingQueries.Line;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Attempts;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import io.quasigrid.site.core.puzzle.PlacedPuzzle;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pages of the leaderboards, each with the viewer's own rank and neighbours. */
@Singleton
public final class Leaderboards {
    private final StandingQueries queries;
    private final Attempts attempts;
    private final Viewer viewer;

    Leaderboards(StandingQueries queries, Attempts attempts, Viewer viewer) {
        this.queries = queries;
        this.attempts = attempts;
        this.viewer = viewer;
    }

    /** The caller checks that the viewer may see the pack. */
    public Ranking ofPack(long packId, int page) {
        return of(BoardKey.pack(packId), Audience.EVERYONE, page);
    }

    Ranking of(BoardKey board, Audience audience, int page) {
        return read(board, audience, page, found -> Map.of());
    }

    Ranking ofPuzzle(PlacedPuzzle placed, Audience audience, int page) {
        long id = placed.puzzle().id;
        boolean replaysOpen = !placed.placement().contested()
                && attempts.find(viewerId(), id).filter(Attempt::solved).isPresent();
        return read(
                BoardKey.puzzle(id), audience, page, found -> replaysOpen ? queries.attemptsAt(id, found) : Map.of());
    }

    private Ranking read(BoardKey board, Audience audience, int page, Function<List<Line>, Map<Long, Long>> replaysOf) {
        if (page < 1) {
            throw Problem.badRequest(Message.of("leaderboard.badPage"));
        }
        long viewerId = viewerId();
        List<Line> found = queries.around(board, audience, page, viewerId);
        Map<Long, Long> replays = replaysOf.apply(found);
        List<Ranking.Entry> all = found.stream()
                .map(line -> entryOf(line, viewerId, replays.get(line.playerId())))
                .toList();
        List<Ranking.Entry> entries = all.stream()
                .filter(entry -> Ranking.pageOf(entry.rank()) == page)
                .toList();
        if (entries.isEmpty() && page > 1) {
            throw Problem.notFound(Message.of("leaderboard.noSuchPage").with("page", Integer.toString(page)));
        }
        Optional<Ranking.Entry> mine = all.stream().filter(Ranking.Entry::you).findFirst();
        List<Ranking.Entry> neighbours = all.stream()
                .filter(entry ->
                        mine.isPresent() && Math.abs(entry.rank() - mine.get().rank()) <= Ranking.NEIGHBOURS)
                .toList();
        Optional<Ranking.Own> own =
                viewerId == PlayerPrincipal.STRANGER ? Optional.empty() : queries.own(board, viewerId);
        Ranking.Own you = own.map(
                        unranked -> mine.map(entry -> ranked(unranked, entry)).orElse(unranked))
                .orElse(null);
        long total = found.isEmpty() ? 0 : found.get(0).total();
        return new Ranking(board.measure(), total, page, Ranking.pageOf(total), entries, you, neighbours);
    }

    private long viewerId() {
        return PlayerPrincipal.idOf(viewer.principal());
    }

    private static Ranking.Entry entryOf(Line line, long viewerId, @Nullable Long replay) {
        return new Ranking.Entry(
                line.rank(),
                line.name(),
                line.millis(),
                line.assisted() > 0,
                line.points(),
                line.solved(),
                line.playerId() == viewerId,
                replay);
    }

    private static Ranking.Own ranked(Ranking.Own own, Ranking.Entry entry) {
        return new Ranking.Own(
                entry.rank(),
                entry.name(),
                entry.millis(),
                entry.assisted(),
                entry.points(),
                entry.solved(),
                own.held(),
                own.rejected(),
                own.hidden());
    }
}
