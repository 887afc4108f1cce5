package io.quasigrid.site.pack;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.web.Problem;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A titled series of puzzles. Lock this row before changing the pack or its puzzles. */
@Entity
@DynamicUpdate
public class Pack extends PanacheEntityBase {
    public static final int MAX_PUZZLES = 10_000;

    /** The largest square that the play page takes. */
    public static final int MAX_ORDER = 30;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String title;
    public String description;

    /** Names the title and description for translation, if the site wrote them and no admin has changed them. */
    public @Nullable String textKey;

    @Enumerated(EnumType.STRING)
    public Status status;

    @Enumerated(EnumType.STRING)
    public BuildState state;

    /** Puzzles asked for, or squares offered for import. */
    public int wanted;

    /** Puzzles made, or squares checked. */
    public int done;

    /** Null for an imported pack. It would give away every solution, so players never see it. */
    public @Nullable Long seed;

    /** The choices on its print page as a JSON object, or null if none have been made. */
    public @Nullable String printOptions;

    /** Whether an admin has downloaded it, after which anybody may have seen its puzzles. */
    public boolean exported;

    public @Nullable String failure;
    public Instant createdAt;
    public @Nullable Instant startedAt;
    public @Nullable Instant publishedAt;

    public static Pack get(long id) {
        return Pack.<Pack>findByIdOptional(id).orElseThrow(Pack::missing);
    }

    /** Locks the pack until the transaction ends. */
    public static Pack lock(long id) {
        return lockIfPresent(id).orElseThrow(Pack::missing);
    }

    public static Optional<Pack> lockIfPresent(long id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    static Problem missing() {
        return Problem.notFound(Message.of("pack.notFound"));
    }

    public PackText textIn(Language language) {
        return new PackText(title, description).translated(textKey, language);
    }

    /** In the language of the request. */
    public PackText shownText() {
        return textIn(Language.current());
    }

    public boolean isBeingMade() {
        return state == BuildState.QUEUED || state == BuildState.RUNNING;
    }

    public boolean isImported() {
        return seed == null;
    }

    public Pack requireMade() {
        if (isBeingMade()) {
            throw Problem.conflict(Message.of("pack.beingMade"));
        }
        return this;
    }

    /** How the audit log names it. */
    public String label() {
        return "“" + title + "” (pack " + id + ")";
    }

    /** Who may see a pack. */
    public enum Status {
        DRAFT,
        PUBLISHED,
        /** Unlisted, and open only to those who have begun it. */
        ARCHIVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How far the making of a pack has come. A failed or cancelled pack keeps the puzzles that it has. */
    public enum BuildState {
        QUEUED,
        RUNNING,
        READY,
        FAILED,
        CANCELLED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
