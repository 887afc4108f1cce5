package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.game.solve.Wall;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Deductions;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A drill of a technique that a game adds: a wall at which one use of it frees a move. The easy techniques have none,
 * because an easy puzzle is nothing but practice in them.
 */
@Internal
public record GameDrill(NamedTechnique technique, DrillPosition position, Clues clues) implements Exercise {
    /** The rarest technique turns up in about one puzzle of twenty. */
    private static final int TRIES = 500;

    public static List<NamedTechnique> techniques() {
        return Games.withClues().stream()
                .<NamedTechnique>flatMap(game -> game.techniques().stream())
                .filter(technique -> technique.difficulty() != Difficulty.EASY)
                .toList();
    }

    /** It comes from a new puzzle, and takes some hundredths of a second. */
    public static Optional<GameDrill> deal(NamedTechnique technique, RandomGenerator random) {
        Game game = Games.owning(technique);
        GameSpec spec = new GameSpec(game, game.usualOrder(), technique.difficulty());
        return Stream.generate(() -> GameGenerator.generate(spec, random.nextLong()))
                .limit(TRIES)
                .flatMap(
                        made -> Wall.firstFor(made.puzzle(), technique).map(wall -> at(wall, made, technique)).stream())
                .findFirst();
    }

    private static GameDrill at(Wall wall, GeneratedPuzzle made, NamedTechnique technique) {
        List<Candidate> crossedOut = new ArrayList<>(new Deductions(wall.square(), List.of()).candidates());
        crossedOut.removeAll(wall.candidates());
        return new GameDrill(
                technique,
                new DrillPosition(wall.square(), made.solution(), crossedOut),
                made.puzzle().clues());
    }

    static GameDrill decode(NamedTechnique technique, String text) {
        String[] parts = text.split("\\|", 2);
        DrillPosition position = DrillPosition.decode(parts[0]);
        return new GameDrill(technique, position, ClueJson.read(Games.owning(technique), position.order(), parts[1]));
    }

    @Override
    public String encode() {
        return position.encode() + "|" + ClueJson.write(clues);
    }

    @Override
    public boolean places() {
        return false;
    }

    @Override
    public Drill.Verdict judgePlacing(Candidate move) {
        Wall wall = wall();
        return Drill.verdict(
                wall.singlesWithout(wall.eliminatedUpTo(technique.difficulty())).contains(move),
                position.isInSolution(move));
    }

    @Override
    public Drill.Verdict judgeCrossingOut(Candidate note) {
        return Drill.verdict(
                wall().eliminatedUpTo(technique.difficulty()).contains(note), !position.isInSolution(note));
    }

    /** The use of the technique that is easiest to see. */
    public Deduction answer() {
        return wall().easiestUseOf(technique).orElseThrow();
    }

    private Wall wall() {
        return new Wall(new CluedPuzzle(position.board(), clues), position.crossedOut());
    }
}
