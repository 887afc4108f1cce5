package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.time.SiteCalendar;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.display.PuzzleSummary;
import io.quasigrid.site.core.puzzle.ExpectedTimes;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Reads what the editor's pages show. */
@Singleton
final class PackReviewQueries {
    private static final int PUZZLES_A_PAGE = 24;

    private final Jdbi jdbi;
    private final PackContents contents;
    private final PackEditor editor;
    private final SiteCalendar calendar;
    private final ExpectedTimes times;

    PackReviewQueries(Jdbi jdbi, PackContents contents, PackEditor editor, SiteCalendar calendar, ExpectedTimes times) {
        this.times = times;
        this.calendar = calendar;
        this.jdbi = jdbi;
        this.contents = contents;
        this.editor = editor;
    }

    static int pageOf(int position) {
        return (position - 1) / PUZZLES_A_PAGE + 1;
    }

    List<Listing> newestFirst(Paging page) {
        return jdbi.withHandle(sql ->
                sql.select("""
                SELECT k.*, (SELECT count(*) FROM pack_puzzle m WHERE m.pack_id = k.id) AS puzzles
                FROM pack k ORDER BY k.id DESC LIMIT ? OFFSET ?""", page.size(), page.offset()).mapTo(Listing.class).list());
    }

    Review review(Pack pack, int page) {
        List<EffortHistogram.Sample> all = jdbi.withHandle(sql ->
                sql.select("""
                SELECT p.kind, p.difficulty, p.grid_order, p.effort FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
                WHERE m.pack_id = ? ORDER BY m.position""", pack.id).mapTo(EffortHistogram.Sample.class).list());
        Paging paging = new Paging(page, PUZZLES_A_PAGE, all.size());
        return new Review(
                pack,
                paging,
                cards(pack, paging),
                shares(pack.id),
                histograms(all),
                transitions(pack.id),
                pack.isImported() ? leftOut(pack.id) : 0,
                calendar.today().plusDays(1));
    }

    private List<Review.Card> cards(Pack pack, Paging page) {
        int first = page.offset() + 1;
        int last = page.offset() + page.size();
        Set<Long> begun = editor.begun(pack.id, first, last);
        return contents.between(pack.id, first, last).stream()
                .map(puzzle -> new Review.Card(
                        new PuzzleSummary(
                                puzzle.level(),
                                puzzle.givens(),
                                puzzle.effort(),
                                puzzle.techniques(),
                                puzzle.holeRatio(),
                                puzzle.srlsIterations(),
                                puzzle.walls(),
                                puzzle.guessOdds(),
                                puzzle.carefulOdds(),
                                puzzle.puzzle().clues(),
                                expectedTime(puzzle)),
                        puzzle.id(),
                        puzzle.position(),
                        begun.contains(puzzle.id()),
                        DailyScheduler.refusal(pack, puzzle).isEmpty()))
                .toList();
    }

    private List<Review.Share> shares(long packId) {
        return jdbi.withHandle(sql -> sql.select("""
                SELECT p.kind, p.difficulty, p.grid_order, p.rules, count(*) FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id
                WHERE m.pack_id = ? GROUP BY 1, 2, 3, 4 ORDER BY min(m.position)""", packId)
                .map((row, context) -> new Review.Share(
                        new Level(
                                Kind.valueOf(row.getString(1)),
                                Difficulty.valueOf(row.getString(2)),
                                row.getInt(3),
                                row.getString(4)),
                        row.getLong(5)))
                .list());
    }

    private @Nullable Message expectedTime(PackPuzzle puzzle) {
        Integer seconds = puzzle.seconds();
        return seconds == null
                ? null
                : ExpectedTimes.inWords(
                        (int) Math.round(seconds * times.scaleOf(puzzle.rules()).factor()));
    }

    /** The two kinds measure effort on different scales. */
    private static List<EffortHistogram> histograms(List<EffortHistogram.Sample> all) {
        Map<Kind, List<EffortHistogram.Sample>> byKind = all.stream()
                .collect(Collectors.groupingBy(EffortHistogram.Sample::kind, TreeMap::new, Collectors.toList()));
        return byKind.entrySet().stream()
                .map(entry -> EffortHistogram.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** An imported puzzle has no section to name its pattern, and goes on the curve of balanced holes. */
    private List<TransitionPlot> transitions(long packId) {
        return TransitionPlot.of(jdbi.withHandle(sql ->
                sql.select("""
                SELECT p.grid_order, coalesce(s.pattern, 'BALANCED') AS pattern, p.hole_ratio, p.effort
                FROM pack_puzzle m JOIN puzzle p ON p.id = m.puzzle_id LEFT JOIN pack_section s
                    ON s.pack_id = m.pack_id AND m.made_at BETWEEN s.first_position AND s.last_position
                WHERE m.pack_id = ? AND p.kind = 'OPEN' ORDER BY m.position""", packId).mapTo(TransitionPlot.Sample.class).list()));
    }

    private int leftOut(long packId) {
        return jdbi.withHandle(sql -> sql.select("SELECT count(*) FROM pack_import WHERE pack_id = ?", packId)
                .mapTo(int.class)
                .one());
    }

    record Listing(
            long id,
            String title,
            Pack.Status status,
            Pack.BuildState state,
            int wanted,
            int done,
            int puzzles,
            Instant createdAt) {
        public boolean beingMade() {
            return state == Pack.BuildState.QUEUED || state == Pack.BuildState.RUNNING;
        }
    }
}
