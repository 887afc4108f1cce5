package io.quasigrid.engine.game.sudoku;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Board;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.ClueFields;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Digger;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;

/** The rules of Sudoku, its techniques, and how a puzzle of it is read and dug. */
@Internal
public final class Sudoku implements Game {
    /** An easy puzzle keeps about as many givens as a newspaper's does, because only this share of them is tried. */
    private static final double TRIED_IF_EASY = 0.6;

    private static final GameTechnique BOX_SINGLE =
            new GameTechnique("box-single", Difficulty.EASY, 1, null, "2x3:a4_5_2c6a5d6a4b5a6d1a5c4_1_2a");

    private static final List<GameTechnique> TECHNIQUES = List.of(
            BOX_SINGLE,
            new GameTechnique(
                    "locked-candidates", Difficulty.MEDIUM, 7, LockedCandidates::search, "2x3:a5a3d6e3a1b4a6e4d2a3a"),
            new GameTechnique(
                    "y-wing",
                    Difficulty.EXPERT,
                    40,
                    (board, found) -> Wings.search(board, found, 2),
                    "3x3:a3d9_2a8f1_4a6a5a9e8_3d7c9a6c2d7_3e1a4a3a3_5f1a2_7d8a"),
            new GameTechnique(
                    "xyz-wing",
                    Difficulty.EXPERT,
                    44,
                    (board, found) -> Wings.search(board, found, 3),
                    "3x3:a9_3d5c6_9e1c8_3a4a6c2_4c9b3a1b8c6_9c7a5a7_4c6e6_7c6d2_3a"));

    private final Map<List<Integer>, Boxes> layouts = new ConcurrentHashMap<>();

    @Override
    public String name() {
        return "sudoku";
    }

    @Override
    public List<Integer> orders() {
        return List.of(4, 6, 8, 9);
    }

    @Override
    public List<Integer> orders(Difficulty difficulty) {
        return difficulty == Difficulty.EASY ? orders() : List.of(6, 8, 9);
    }

    @Override
    public int usualOrder() {
        return 9;
    }

    @Override
    public boolean needsNumbers() {
        return false;
    }

    @Override
    public Symmetry usualSymmetry() {
        return Symmetry.ROTATIONAL;
    }

    @Override
    public List<GameTechnique> techniques() {
        return TECHNIQUES;
    }

    @Override
    public Clues readClues(int order, Map<String, ?> json) {
        new ClueFields(this, order, json).allowOnly("boxRows", "boxCols");
        if (json.isEmpty()) {
            int rows = order == 9 ? 3 : 2;
            return boxes(order, rows, order / rows);
        }
        return boxes(
                order,
                ClueFields.positive(json.get("boxRows"), Message.verbatim("boxRows")),
                ClueFields.positive(json.get("boxCols"), Message.verbatim("boxCols")));
    }

    @Override
    public Optional<CluedPuzzle> readId(String parameters, String description) {
        if (!parameters.matches("\\d{1,2}(x\\d{1,2}|j)[a-z\\d]*+")) {
            return Optional.empty();
        }
        // The letters of a symmetry or a difficulty may follow the size. The others ask for other rules.
        if (!parameters.matches("\\d++x\\d++(?:a|[rm]d?\\d|d[a-z])*+")) {
            throw ClueFields.variantId(this);
        }
        String[] size = parameters.split("\\D", 3);
        int rows = Integer.parseInt(size[0]);
        int cols = Integer.parseInt(size[1]);
        ClueFields.requireOrder(this, rows * cols);
        Square givens = SoloIds.givens(rows * cols, description).orElseThrow(() -> ClueFields.damagedId(this));
        return Optional.of(new CluedPuzzle(givens, boxes(rows * cols, rows, cols)));
    }

    @Override
    public boolean dig(Digger digger) {
        Clues boxes = readClues(digger.order(), Map.of());
        Square solution = drawSolution(boxes, digger.random());
        digger.begin(new CluedPuzzle(solution, boxes), solution);
        List<Digger.Loosening> removals = digger.givenRemovals();
        if (digger.difficulty() == Difficulty.EASY) {
            digger.trimAndLoosen(removals.subList(0, (int) Math.ceil(TRIED_IF_EASY * removals.size())));
        } else {
            digger.loosen(removals);
        }
        return true;
    }

    private Boxes boxes(int order, int rows, int cols) {
        if (rows < 2 || cols < 2 || (long) rows * cols != order) {
            throw new ClueException(Message.of("sudoku.misfit")
                    .with("rows", rows)
                    .with("cols", cols)
                    .with("order", order));
        }
        return layouts.computeIfAbsent(List.of(rows, cols), key -> new Boxes(this, rows, cols, BOX_SINGLE));
    }

    /** Fills the cells at random with symbols that are still allowed, and starts again at a dead end, which is rare. */
    private static Square drawSolution(Clues boxes, RandomGenerator random) {
        CluedPuzzle empty = new CluedPuzzle(Square.empty(boxes.order()), boxes);
        Board board = new Board(empty);
        while (board.holes() > 0 || board.isBroken()) {
            board.load(empty);
            for (int cell = 0; cell < board.cellCount() && board.propagate(); cell++) {
                int open = board.openAt(cell);
                if (open != 0) {
                    for (int skipped = random.nextInt(Integer.bitCount(open)); skipped > 0; skipped--) {
                        open &= open - 1;
                    }
                    board.place(cell, Integer.lowestOneBit(open));
                }
            }
        }
        return board.toSquare();
    }
}
