package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;

/**
 * Looks for every use of one technique. One finder serves the generator, which applies each elimination at once, and
 * hints, which pick the use that is easiest to see. So the board may lose candidates while a search runs.
 *
 * <p>A grade is exact only if finders are monotone: what one eliminates on a board must also follow, by techniques that
 * are no harder, on any board with fewer candidates. The easy finders of a game must together eliminate exactly what
 * {@link Clue#narrow} does.
 */
@Internal
@FunctionalInterface
public interface Finder {
    void search(Board board, Findings findings);
}
