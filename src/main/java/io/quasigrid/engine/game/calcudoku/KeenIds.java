package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.ClueFields;
import io.quasigrid.engine.game.Game;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The description in an id of Tatham's Keen: the cages' walls, a comma, and each cage's operation and target.
 *
 * <p>The inner sides of cells are listed with the upright ones first, row by row, then the level ones, column by column,
 * and then one closing wall. A wall is written as the number of open sides before it, with _ for none and a for one. A
 * z stands for 25 open sides with no wall after them, and a number after a letter repeats it.
 */
final class KeenIds {
    private static final Pattern WALLS = Pattern.compile("([_a-z])(\\d{0,3})");
    private static final Pattern TARGET = Pattern.compile("([amsd])(\\d{1,8})");
    private static final Pattern REPEATS = Pattern.compile("(.)\\1{2,}");
    private static final int LONGEST_GAP = 25;

    private KeenIds() {}

    static String describe(Cages cages) {
        int order = cages.order();
        StringBuilder walls = new StringBuilder();
        int open = 0;
        for (int side = 0; side <= sideCount(order); side++) {
            if (side < sideCount(order) && cages.indexOf(before(side, order)) == cages.indexOf(after(side, order))) {
                open++;
            } else {
                // No cage has enough cells for a z.
                walls.append(open == 0 ? '_' : (char) ('a' + open - 1));
                open = 0;
            }
        }
        String shortened = REPEATS.matcher(walls)
                .replaceAll(run -> run.group(1) + run.group().length());
        return cages.cages().stream()
                .map(cage -> "" + cage.operation().idLetter + cage.target())
                .collect(Collectors.joining("", shortened + ",", ""));
    }

    static Cages read(Game game, int order, String description) {
        CageReader reader = new CageReader(game, order);
        int comma = description.indexOf(',');
        int[] firstCellOf = groups(game, order, description.substring(0, comma));
        Matcher target = TARGET.matcher(description).region(comma + 1, description.length());
        for (int first : Arrays.stream(firstCellOf).distinct().toArray()) {
            if (!target.lookingAt()) {
                throw ClueFields.damagedId(game);
            }
            reader.add(
                    Operation.ARITHMETIC.get("amsd".indexOf(target.group(1))),
                    Integer.parseInt(target.group(2)),
                    IntStream.range(0, firstCellOf.length)
                            .filter(cell -> firstCellOf[cell] == first)
                            .toArray());
            target.region(target.end(), description.length());
        }
        if (target.regionStart() < description.length()) {
            throw ClueFields.damagedId(game);
        }
        return reader.finish();
    }

    /** For each cell, the first cell of its cage. */
    private static int[] groups(Game game, int order, String walls) {
        int[] firstCellOf = IntStream.range(0, order * order).toArray();
        int side = 0;
        for (Matcher run = WALLS.matcher(walls); run.find(); ) {
            char letter = run.group(1).charAt(0);
            int open = letter == '_' ? 0 : Math.min(LONGEST_GAP, letter - 'a' + 1);
            for (int repeats = run.group(2).isEmpty() ? 1 : Integer.parseInt(run.group(2)); repeats > 0; repeats--) {
                if (side + open > sideCount(order)) {
                    throw ClueFields.damagedId(game);
                }
                for (int end = side + open; side < end; side++) {
                    int one = firstCellOf[before(side, order)];
                    int other = firstCellOf[after(side, order)];
                    Arrays.setAll(
                            firstCellOf,
                            cell -> firstCellOf[cell] == Math.max(one, other)
                                    ? Math.min(one, other)
                                    : firstCellOf[cell]);
                }
                side += letter == 'z' ? 0 : 1;
            }
        }
        if (side != sideCount(order) + 1) {
            throw ClueFields.damagedId(game);
        }
        return firstCellOf;
    }

    private static int sideCount(int order) {
        return 2 * order * (order - 1);
    }

    /** The cell to the left of a side, or above it. */
    private static int before(int side, int order) {
        int line = side / (order - 1);
        int along = side % (order - 1);
        return line < order ? line * order + along : along * order + line - order;
    }

    private static int after(int side, int order) {
        return before(side, order) + (side < sideCount(order) / 2 ? 1 : order);
    }
}
