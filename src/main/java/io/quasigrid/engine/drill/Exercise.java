package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;

/** What a page needs of a drill of any game. */
@Internal
public sealed interface Exercise permits Drill, GameDrill {
    NamedTechnique technique();

    /** Its crossed-out candidates are all that the rows and columns alone do not rule out. */
    DrillPosition position();

    Clues clues();

    /** Whether the technique writes a symbol, and does not cross one out. */
    boolean places();

    Drill.Verdict judgePlacing(Candidate move);

    Drill.Verdict judgeCrossingOut(Candidate note);

    /** The stored form, which {@link #decode} reads. */
    String encode();

    static Exercise decode(NamedTechnique technique, String text) {
        return technique instanceof Technique plain
                ? new Drill(plain, DrillPosition.decode(text))
                : GameDrill.decode(technique, text);
    }
}
