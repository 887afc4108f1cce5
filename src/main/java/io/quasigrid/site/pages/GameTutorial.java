package io.quasigrid.site.pages;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.solve.StepSolver;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Deduction;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.hint.FrameView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The tutorial of a game with clues: an easy puzzle of its smallest size, whose first moves are explained as hints are. */
record GameTutorial(Message title, String json) {
    private static final int GUIDED_MOVES = 3;
    private static final int PUZZLES_TRIED = 200;
    private static final Map<Game, CluedPuzzle> PUZZLES = new ConcurrentHashMap<>();

    record Move(String title, String text, FrameView.HighlightView highlight, int row, int col, int value) {}

    static GameTutorial of(Game game, ObjectMapper json) {
        CluedPuzzle puzzle = PUZZLES.computeIfAbsent(game, GameTutorial::clearestPuzzle);
        Language language = Language.current();
        List<Move> moves = new ArrayList<>();
        StepSolver solver = new StepSolver(puzzle);
        Square board = puzzle.givens();
        while (moves.size() < GUIDED_MOVES) {
            List<Deduction> steps = solver.nextMove();
            Candidate move = steps.get(steps.size() - 1).placed().orElseThrow();
            Square before = board;
            List<Frame> frames = steps.stream()
                    .flatMap(step -> step.explain(before).stream())
                    .toList();
            // The first move is given away, so that its instruction has room for the rules.
            boolean first = moves.isEmpty();
            List<Message> sentences = first
                    ? List.of(game.rules(), Message.of("tutorial.game.begin").with("symbol", move.symbol()))
                    : frames.stream()
                            .flatMap(frame -> frame.sentences().stream())
                            .toList();
            FrameView shown = FrameView.of(new Frame(
                    language.paragraph(sentences),
                    first
                            ? steps.get(0).nudge(before).highlight()
                            : frames.get(0).highlight()));
            Message title = first
                    ? Message.of("tutorial.game.rules")
                    : steps.get(0).technique().titleMessage();
            moves.add(new Move(
                    language.text(title),
                    shown.text(),
                    shown.highlight(),
                    move.row() + 1,
                    move.col() + 1,
                    move.symbol()));
            board = board.with(move.cell(board.order()), move.symbol());
        }
        Map<String, Object> all = Map.of(
                "givens",
                puzzle.givens().toRows(),
                "clues",
                Objects.requireNonNull(ClueView.of(puzzle.clues())),
                "moves",
                moves);
        return new GameTutorial(game.title(), json.valueToTree(all).toString());
    }

    private static CluedPuzzle clearestPuzzle(Game game) {
        GameSpec spec = new GameSpec(game, game.orders().get(0), Difficulty.EASY);
        return IntStream.range(0, PUZZLES_TRIED)
                .mapToObj(seed -> GameGenerator.generate(spec, seed).puzzle())
                .filter(puzzle -> puzzle.givens().holes() > 2 * GUIDED_MOVES)
                .min(Comparator.comparingInt(GameTutorial::cost))
                .orElseThrow();
    }

    /** The guided moves should take few steps, and each should begin with a technique of the game's own. */
    private static int cost(CluedPuzzle puzzle) {
        StepSolver solver = new StepSolver(puzzle);
        int cost = 0;
        for (int move = 0; move < GUIDED_MOVES; move++) {
            List<Deduction> steps = solver.nextMove();
            cost += steps.size() + (steps.get(0).technique() instanceof Technique ? 3 : 0);
        }
        return 100 * cost + solver.solve().size();
    }
}
