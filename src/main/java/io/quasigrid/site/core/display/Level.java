package io.quasigrid.site.core.display;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;

/** What sort of puzzle to expect. Its labels are in the language of the request. */
public record Level(Kind kind, Difficulty difficulty, int gridOrder) {
    /** Such as "Hard 9×9", or "Open 10×10". */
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
        return Message.of("level.sized")
                .with("level", Message.of("level.name").with("level", word()))
                .with("order", gridOrder);
    }

    /** The stylesheet's name for its colour. */
    public String tone() {
        return "tone-" + word();
    }

    private String word() {
        return kind == Kind.OPEN ? kind.toString() : difficulty.toString();
    }
}
