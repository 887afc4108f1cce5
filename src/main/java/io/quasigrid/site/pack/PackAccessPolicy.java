package io.quasigrid.site.pack;

import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Placement;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.PuzzleAccessPolicy;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Published packs are open to all, drafts only to admins, and archived packs to those who began them. A published
 * pack is ranked, unless it is the course, which is for learning. */
@Singleton
public final class PackAccessPolicy implements PuzzleAccessPolicy {
    private final Jdbi jdbi;

    PackAccessPolicy(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Override
    public Origin origin() {
        return Origin.PACK;
    }

    @Override
    public Optional<Placement> place(Puzzle puzzle, Optional<PlayerPrincipal> viewer) {
        return jdbi.withHandle(
                        sql -> sql.select("""
                        SELECT m.pack_id, m.position, k.title, k.description, k.text_key, k.status,
                               EXISTS (SELECT FROM course WHERE pack_id = k.id) AS course
                        FROM pack_puzzle m JOIN pack k ON k.id = m.pack_id WHERE m.puzzle_id = ?""", puzzle.id).mapTo(Place.class).findOne())
                .filter(place -> admits(place.packId(), place.status(), viewer))
                .map(place -> new Placement(
                        place.label(Language.current()),
                        place.url(),
                        nextUrl(place.packId(), place.position(), viewer).orElse(null),
                        place.status() == Pack.Status.PUBLISHED && !place.course() ? Placement.ALWAYS : null,
                        // Always contested, because a pack that is not published now may be published later.
                        true));
    }

    public boolean isCourse(long packId) {
        return jdbi.withHandle(sql -> sql.select("SELECT EXISTS (SELECT FROM course WHERE pack_id = ?)", packId)
                .mapTo(boolean.class)
                .one());
    }

    /** A pack that is not the viewer's to see gets the same 404 as one that does not exist. */
    public Pack visible(long packId, Optional<PlayerPrincipal> viewer) {
        Pack pack = Pack.get(packId);
        if (!admits(packId, pack.status, viewer)) {
            throw Pack.missing();
        }
        return pack;
    }

    /**
     * Leads to the first puzzle after that position, wrapping around, that the viewer has not solved. If that puzzle opens
     * a stage of the course and they have not begun it, the way there is through the stage's lesson.
     */
    public Optional<String> nextUrl(long packId, int after, Optional<PlayerPrincipal> viewer) {
        long playerId = PlayerPrincipal.idOf(viewer);
        return firstUnsolved(packId, after + 1, Pack.MAX_PUZZLES, playerId)
                .or(() -> firstUnsolved(packId, 1, after - 1, playerId))
                .map(id -> lessonBefore(id, playerId)
                        .map(technique -> "/learn/" + technique.slug() + "?puzzle=" + id)
                        .orElse("/play/" + id));
    }

    private Optional<Technique> lessonBefore(long puzzleId, long playerId) {
        return jdbi.withHandle(sql ->
                        sql.select("""
                        SELECT s.stage_key FROM pack_puzzle m JOIN pack_section s ON s.pack_id = m.pack_id
                        WHERE m.puzzle_id = ? AND s.stage_key IS NOT NULL
                            AND NOT EXISTS (SELECT FROM attempt_summary a WHERE a.player_id = ? AND a.puzzle_id = m.puzzle_id)
                        GROUP BY s.stage_key, m.made_at HAVING min(s.first_position) = m.made_at""", puzzleId, playerId).mapTo(String.class).findFirst())
                .flatMap(Technique::ofSlug);
    }

    private Optional<Long> firstUnsolved(long packId, int first, int last, long playerId) {
        return jdbi.withHandle(sql ->
                sql.select("""
                SELECT m.puzzle_id FROM pack_puzzle m
                WHERE m.pack_id = ? AND m.position BETWEEN ? AND ? AND NOT EXISTS (
                    SELECT FROM attempt_summary a WHERE a.player_id = ? AND a.puzzle_id = m.puzzle_id AND a.solved_at IS NOT NULL)
                ORDER BY m.position LIMIT 1""", packId, first, last, playerId).mapTo(long.class).findOne());
    }

    private boolean admits(long packId, Pack.Status status, Optional<PlayerPrincipal> viewer) {
        return switch (status) {
            case PUBLISHED -> true;
            case DRAFT -> viewer.filter(PlayerPrincipal::admin).isPresent();
            case ARCHIVED ->
                viewer.filter(principal -> principal.admin() || hasBegun(packId, principal.id()))
                        .isPresent();
        };
    }

    private boolean hasBegun(long packId, long playerId) {
        return jdbi.withHandle(
                sql -> sql.select("""
                SELECT EXISTS (
                    SELECT FROM attempt_summary a JOIN pack_puzzle m USING (puzzle_id) WHERE a.player_id = ? AND m.pack_id = ?)""", playerId, packId).mapTo(boolean.class).one());
    }

    record Place(
            long packId,
            int position,
            String title,
            String description,
            @Nullable String textKey,
            Pack.Status status,
            boolean course) {
        String url() {
            if (status == Pack.Status.DRAFT) {
                return "/admin/packs/" + packId;
            }
            return course && status == Pack.Status.PUBLISHED ? "/course" : "/packs/" + packId;
        }

        String label(Language language) {
            PackText text = new PackText(title, description).translated(textKey, language);
            return language.text(
                    Message.of("pack.placement").with("pack", text.title()).with("number", Integer.toString(position)));
        }
    }
}
