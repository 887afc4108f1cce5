package io.quasigrid.engine.game.futoshiki;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.Cells;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.ClueFields;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Digger;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of Futoshiki, its techniques, and how a puzzle of it is read and dug. */
@Internal
public final class Futoshiki implements Game {
    /** The share of neighbouring cells that have a sign when digging starts. */
    private static final double FIRST_SIGNS = 0.6;

    private static final List<GameTechnique> TECHNIQUES = List.of(
            new GameTechnique(
                    "sign-run",
                    Difficulty.EASY,
                    2,
                    Runs::searchEnds,
                    "5:0,0D,0,0,0,0,0R,0,0,0U,0D,0L,0,0,0U,0,0,0,0,0,0,0L,0,0U,0UL,"),
            new GameTechnique(
                    "sign-bounds",
                    Difficulty.EASY,
                    2,
                    Runs::searchBounds,
                    "5:0,0,0L,0RL,0,0U,0,0L,0L,4,0D,0,0L,0,0,0,0,0,0R,0D,0,0,0,0,0,"));

    @Override
    public String name() {
        return "futoshiki";
    }

    @Override
    public List<Integer> orders() {
        return List.of(4, 5, 6, 7, 8, 9);
    }

    @Override
    public int usualOrder() {
        return 6;
    }

    @Override
    public boolean needsNumbers() {
        return true;
    }

    @Override
    public List<GameTechnique> techniques() {
        return TECHNIQUES;
    }

    @Override
    public Clues readClues(int order, Map<String, ?> json) {
        ClueFields fields = new ClueFields(this, order, json).allowOnly("less");
        List<Sign> signs = new ArrayList<>();
        for (Object entry : fields.list("less")) {
            int[] cells =
                    fields.cells(entry, 2, Message.of("futoshiki.signNumber").with("number", signs.size() + 1));
            add(signs, order, cells[0], cells[1]);
        }
        return sorted(order, signs);
    }

    /** Reads an id of Tatham's Unequal, as {@link Signs#idWith} writes it. */
    @Override
    public Optional<CluedPuzzle> readId(String parameters, String description) {
        if (!parameters.matches("\\d{1,2}(a|d[a-z])*") || !description.matches("[\\d,]*+[URDL][\\d,URDL]*+")) {
            return Optional.empty();
        }
        if (parameters.matches("\\d++a.*")) {
            throw ClueFields.variantId(this);
        }
        int order = Integer.parseInt(parameters.replaceAll("\\D", ""));
        ClueFields.requireOrder(this, order);
        List<String> entries = List.of(description.replaceFirst(",$", "").split(",", -1));
        if (entries.size() != order * order) {
            throw ClueFields.damagedId(this);
        }
        int[] givens = new int[order * order];
        List<Sign> signs = new ArrayList<>();
        for (int cell = 0; cell < givens.length; cell++) {
            String entry = entries.get(cell);
            if (!entry.matches("[0-" + order + "][URDL]{0,4}")) {
                throw ClueFields.damagedId(this);
            }
            givens[cell] = entry.charAt(0) - '0';
            for (int at = 1; at < entry.length(); at++) {
                int smaller = Cells.neighbour(cell, Signs.DIRECTIONS.indexOf(entry.charAt(at)), order);
                if (smaller < 0) {
                    throw ClueFields.damagedId(this);
                }
                add(signs, order, smaller, cell);
            }
        }
        return Optional.of(new CluedPuzzle(Square.of(order, givens), sorted(order, signs)));
    }

    /** Givens go before signs do, so that the puzzle rests on its signs. */
    @Override
    public boolean dig(Digger digger) {
        int order = digger.order();
        Square solution = digger.drawLatinSquare();
        List<Sign> signs = new ArrayList<>();
        for (int cell = 0; cell < solution.cellCount(); cell++) {
            for (int direction = 0; direction < 4; direction++) {
                int other = Cells.neighbour(cell, direction, order);
                if (other >= 0
                        && solution.at(cell) < solution.at(other)
                        && digger.random().nextDouble() < FIRST_SIGNS) {
                    signs.add(new Sign(order, cell, other));
                }
            }
        }
        digger.begin(new CluedPuzzle(solution, sorted(order, signs)), solution);
        List<Digger.Loosening> removals = new ArrayList<>(digger.givenRemovals());
        for (Sign sign : digger.shuffled(signs)) {
            removals.add(puzzle -> puzzle.withClues(((Signs) puzzle.clues()).without(sign)));
        }
        digger.trimAndLoosen(removals);
        CluedPuzzle dug = digger.puzzle();
        return dug.clues().list().size()
                >= 2 * (solution.cellCount() - dug.givens().holes());
    }

    private Signs sorted(int order, List<Sign> signs) {
        return new Signs(this, order, signs.stream().sorted(Signs.READING_ORDER).toList());
    }

    private static void add(List<Sign> signs, int order, int smaller, int larger) {
        Message first = Cells.name(smaller, order);
        Message second = Cells.name(larger, order);
        if (!Cells.touch(smaller, larger, order)) {
            throw new ClueException(
                    Message.of("futoshiki.apart").with("first", first).with("second", second));
        }
        for (Sign sign : signs) {
            if ((sign.smaller() == smaller && sign.larger() == larger)
                    || (sign.smaller() == larger && sign.larger() == smaller)) {
                throw new ClueException(
                        Message.of("futoshiki.twice").with("first", first).with("second", second));
            }
        }
        signs.add(new Sign(order, smaller, larger));
    }
}
