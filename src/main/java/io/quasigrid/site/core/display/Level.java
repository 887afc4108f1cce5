package io.quasigrid.site.core.display;

import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.web.Problem;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What sort of puzzle to expect. Its labels are in the language of the request. */
public record Level(Kind kind, Difficulty difficulty, int gridOrder, String rules) {
    /** A level of plain squares. */
    public Level(Kind kind, Difficulty difficulty, int gridOrder) {
        this(kind, difficulty, gridOrder, Games.LATIN.name());
    }

    /** The game that a request names in {@code rules}. One that names none means plain squares. */
    public static Game gameNamed(@Nullable String rules) {
        try {
            return rules == null || rules.isEmpty() ? Games.LATIN : Games.named(rules.toLowerCase(Locale.ROOT));
        } catch (ClueException unknown) {
            throw Problem.badRequest(Message.verbatim(Language.current().paragraph(List.of(unknown.fault()))));
        }
    }

    public Game game() {
        return Games.named(rules);
    }

    public boolean isPlain() {
        return rules.equals(Games.LATIN.name());
    }

    public PuzzleSpec plainSpec() {
        return new PuzzleSpec(kind, gridOrder, difficulty);
    }

    public GameSpec gameSpec() {
        return new GameSpec(game(), gridOrder, difficulty);
    }

    /** Why no puzzle of this level can be made. The list is empty if one can. */
    public List<Message> refusal() {
        if (isPlain()) {
            return plainSpec().refusalSentences();
        }
        return kind == Kind.OPEN
                ? List.of(Message.of("level.onlyPlainIsOpen"))
                : gameSpec().refusal().stream().toList();
    }

    /** Such as "Hard 9×9", whatever the game. */
    public Message sizeName() {
        return Message.of("level.sized")
                .with("level", Message.of("level.name").with("level", word()))
                .with("order", gridOrder);
    }

    /** Such as "Hard 9×9", "Open 10×10" or "Sudoku · Easy 9×9". */
    public String shortLabel() {
        return Language.current().text(shortName());
    }

    /** Such as "Hard 9×9", or "Open 12×12, hard": packs hold open puzzles of every difficulty. */
    public String label() {
        return Language.current().text(name());
    }

    /** {@link #label} in no language yet. */
    public Message name() {
        return kind == Kind.OPEN
                ? Message.of("level.open").with("order", gridOrder).with("difficulty", difficulty)
                : shortName();
    }

    private Message shortName() {
        return isPlain()
                ? sizeName()
                : Message.of("level.ofGame").with("game", game().title()).with("level", sizeName());
    }

    /** The stylesheet's name for its colour. */
    public String tone() {
        return "tone-" + word();
    }

    private String word() {
        return kind == Kind.OPEN ? kind.toString() : difficulty.toString();
    }
}
