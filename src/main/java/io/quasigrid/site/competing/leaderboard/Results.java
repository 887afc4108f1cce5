package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.AttemptSolved;
import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.ListingChanged;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Records ranked solves, and keeps them and the standings right as players merge, hide and leave. */
@Singleton
final class Results {
    private final Jdbi jdbi;
    private final Standings standings;
    private final FairPlay fairPlay;
    private final DailyDates dates;
    private final Instance<PackMembership> packs;

    Results(Jdbi jdbi, Standings standings, FairPlay fairPlay, DailyDates dates, Instance<PackMembership> packs) {
        this.jdbi = jdbi;
        this.standings = standings;
        this.fairPlay = fairPlay;
        this.dates = dates;
        this.packs = packs;
    }

    void add(@Observes AttemptSolved solve) {
        Attempt attempt = solve.attempt();
        if (!attempt.ranked(solve.at())) {
            return;
        }
        long millis = attempt.elapsedMillis(solve.at());
        Optional<DailyDates.Release> daily = dates.of(attempt.puzzleId());
        List<BoardKey> boards = boardsOf(attempt.puzzleId(), daily);
        int points = daily.flatMap(release -> Scoring.ofSlot(release.slot()))
                .map(scoring -> scoring.points(millis, attempt.assisted()))
                .orElse(0);
        jdbi.useHandle(sql -> sql.createUpdate("""
                        INSERT INTO result (attempt_id, player_id, puzzle_id, day, slot, boards, points, millis, assisted, solved_at, state)
                        VALUES (:attempt, :player, :puzzle, :day, :slot, :boards, :points, :millis, :assisted, :at, :state)""")
                .bind("attempt", attempt.id())
                .bind("player", attempt.playerId())
                .bind("puzzle", attempt.puzzleId())
                .bindByType("day", daily.map(DailyDates.Release::day).orElse(null), LocalDate.class)
                .bindByType("slot", daily.map(DailyDates.Release::slot).orElse(null), Integer.class)
                .bindArray(
                        "boards",
                        String.class,
                        boards.stream().map(BoardKey::text).toList())
                .bind("points", points)
                .bind("millis", millis)
                .bind("assisted", attempt.assisted())
                .bind("at", solve.at())
                .bind("state", fairPlay.isTooFast(attempt) ? "HELD" : "ACCEPTED")
                .execute());
        standings.advance(attempt.playerId(), boards);
    }

    /** Runs after the attempts have moved to the account. One that proved to be a second try is now unranked. */
    void merge(@Observes GuestMerging merging) {
        jdbi.useHandle(sql -> {
            sql.execute("UPDATE result SET player_id = ? WHERE player_id = ?", merging.accountId(), merging.guestId());
            sql.execute("""
                    DELETE FROM result r USING attempt_summary a
                    WHERE r.player_id = ? AND a.id = r.attempt_id AND a.ranked_until IS NULL""", merging.accountId());
        });
        standings.rebuild(merging.accountId());
    }

    void relist(@Observes ListingChanged change) {
        standings.rebuild(change.playerId());
    }

    private List<BoardKey> boardsOf(long puzzleId, Optional<DailyDates.Release> daily) {
        List<BoardKey> boards = new ArrayList<>(List.of(BoardKey.puzzle(puzzleId)));
        if (daily.flatMap(release -> Scoring.ofSlot(release.slot())).isPresent()) {
            LocalDate day = daily.get().day();
            boards.addAll(List.of(BoardKey.week(day), BoardKey.month(day), BoardKey.ALL_TIME));
        } else if (daily.isEmpty() && packs.isResolvable()) {
            packs.get().packOf(puzzleId).ifPresent(pack -> boards.add(BoardKey.pack(pack)));
        }
        return boards;
    }
}
