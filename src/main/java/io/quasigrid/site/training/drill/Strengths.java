package io.quasigrid.site.training.drill;

import io.quasigrid.engine.logic.Technique;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** A player's strength in each technique, from drills and from the hints that they took in puzzles. */
@Singleton
public final class Strengths {
    static final int LATEST = 10;
    private static final int MASTERED_PERCENT = 80;

    /** Hints count once a puzzle, because one wall can take several. */
    private static final String TALLIES = """
            WITH encounter AS (
                SELECT technique, id, answered_at AS at, correct FROM drill
                WHERE player_id = ? AND answered_at IS NOT NULL
                UNION ALL
                SELECT h.technique, a.id, max(h.given_at), NULL FROM attempt_summary a JOIN help h ON h.attempt_id = a.id
                WHERE a.player_id = ? AND h.technique IS NOT NULL GROUP BY h.technique, a.id),
            aged AS (SELECT *, row_number() OVER (PARTITION BY technique ORDER BY at DESC, id DESC) AS age FROM encounter)
            SELECT technique, count(*) FILTER (WHERE correct) AS "right", count(*) FILTER (WHERE NOT correct) AS missed,
                   count(*) FILTER (WHERE correct IS NULL) AS hinted
            FROM aged WHERE age <= ? GROUP BY technique""";

    private final Jdbi jdbi;

    Strengths(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** One for each entry of the catalogue, in its order. */
    public List<Strength> of(long playerId) {
        return from(jdbi.withHandle(sql -> sql.select(TALLIES, playerId, playerId, LATEST)
                .mapTo(Tally.class)
                .list()));
    }

    static List<Strength> ofStranger() {
        return from(List.of());
    }

    /** The weakest technique that is not mastered; else the simplest that is new; else the weakest of all. */
    public static Technique weakest(List<Strength> strengths) {
        Comparator<Strength> weakestFirst = Comparator.comparingDouble(Strength::estimate);
        return strengths.stream()
                .filter(strength -> 100 * strength.right() < MASTERED_PERCENT * strength.encounters())
                .min(weakestFirst)
                .or(() -> strengths.stream()
                        .filter(strength -> strength.encounters() == 0)
                        .findFirst())
                .or(() -> strengths.stream().min(weakestFirst))
                .orElseThrow()
                .technique();
    }

    private static List<Strength> from(List<Tally> tallies) {
        return Arrays.stream(Technique.values())
                .map(technique -> tallies.stream()
                        .filter(tally -> tally.technique().equals(technique.slug()))
                        .map(tally -> new Strength(technique, tally.right(), tally.missed(), tally.hinted()))
                        .findFirst()
                        .orElseGet(() -> new Strength(technique, 0, 0, 0)))
                .toList();
    }

    record Tally(String technique, int right, int missed, int hinted) {}
}
