package io.quasigrid.engine.game.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.square.Square;
import java.util.List;

/**
 * How hard a puzzle of any game is for a person.
 *
 * @param techniques what its simplest solve uses, simplest first
 * @param effort the sum of its steps' weights, as for a plain square
 * @param seconds a person's expected time; see docs/internals/games.md
 */
@SupportedApi
public record GameGrade(
        Square solution, Difficulty difficulty, List<NamedTechnique> techniques, int effort, int seconds) {
    public GameGrade {
        techniques = List.copyOf(techniques);
    }
}
