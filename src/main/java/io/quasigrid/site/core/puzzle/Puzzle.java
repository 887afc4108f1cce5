package io.quasigrid.site.core.puzzle;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.display.Level;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A stored puzzle with its grade. It holds the solution, so never send it to a player as it is. */
@Entity
@Immutable
public class Puzzle extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Enumerated(EnumType.STRING)
    public Origin origin;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    @Column(name = "grid_order")
    public int order;

    @Enumerated(EnumType.STRING)
    public Difficulty difficulty;

    /** The name of its game. */
    public String rules = Games.LATIN.name();

    public Square givens;

    @Column(name = "clues")
    public @Nullable String cluesJson;

    /** The engine's figure, which {@link ExpectedTimes} scales. It is null for an open puzzle. */
    public @Nullable Integer seconds;

    /** For an open puzzle only one completion of many, so it cannot judge a move. */
    public Square solution;

    public int effort;

    /** The slugs of the techniques that it needs. */
    public String[] techniques;

    public double holeRatio;
    public long srlsIterations;
    public boolean estimated;
    public int graderVersion;

    /** The three measures of depth are null for a practice puzzle, and until an older puzzle has been measured. */
    public @Nullable Integer walls;

    public @Nullable Double guessOdds;
    public @Nullable Double carefulOdds;
    public Instant createdAt;

    public Level level() {
        return new Level(kind, difficulty, order, rules);
    }

    public Clues clues() {
        return StoredClues.read(rules, order, cluesJson);
    }

    public String label() {
        return level().shortLabel();
    }
}
