package io.quasigrid.site.pack.editing;

import java.util.Locale;

/** The ways to renumber a pack, each easiest first. Puzzles that are not yet measured come last. */
enum SortOrder {
    /** Logic puzzles before open ones, then by difficulty, size and effort. */
    GRADE("p.kind, array_position(ARRAY['EASY', 'MEDIUM', 'HARD', 'EXPERT'], p.difficulty), p.grid_order, p.effort"),
    /** By the expected time on this site, which compares puzzles of different games and sizes. */
    TIME("p.seconds * scale.factor NULLS LAST, p.grid_order, p.effort"),
    WALLS("p.walls, p.guess_odds DESC NULLS LAST"),
    ODDS("p.guess_odds DESC NULLS LAST, p.walls");

    private final String sql;

    SortOrder(String sql) {
        this.sql = sql;
    }

    /** Terms for ORDER BY, over the puzzle table as p and its game's scale of time as scale. */
    String sql() {
        return sql;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
