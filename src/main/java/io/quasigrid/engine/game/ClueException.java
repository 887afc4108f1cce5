package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import java.util.List;

/** Clues that a game's rules do not allow. The message is an English sentence for users, which names the clue. */
@SupportedApi
public final class ClueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Message fault;

    @Internal
    public ClueException(Message fault) {
        super(English.paragraph(List.of(fault)));
        this.fault = fault;
    }

    /** The message as a key with arguments, for translation. */
    public Message fault() {
        return fault;
    }
}
