package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.game.Masks;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Lists the ways to fill a cage. A filling is a long with nine bits for each cell, of which the bit of the cell's number
 * is set. So one test of bits says whether the candidates still allow it.
 */
final class Fillings {
    static final int BITS = 9;
    static final int MOST_CELLS = Long.SIZE / BITS;

    /** All the cages of a puzzle may have this many fillings, which bounds the time and memory that one from a user takes. */
    static final int MOST_IN_A_PUZZLE = 100_000;

    /** A cage that has more ways than this to hold any numbers at all comes in too many forms to keep them. */
    private static final int MOST_WAYS_KEPT = 10_000;

    private static final Map<Key, long[]> KEPT = new ConcurrentHashMap<>();

    /** @param rivals for each cell, a byte with a bit for each earlier cell of the cage that shares a line with it */
    private record Key(int order, Operation operation, int target, int size, long rivals) {}

    private final Key key;
    private final int[] numbers;
    private final int[] places;
    private final LongStream.Builder found = LongStream.builder();

    private int count;

    private Fillings(Key key) {
        this.key = key;
        numbers = new int[key.size()];
        places = IntStream.range(0, key.size()).toArray();
    }

    /** The array is shared, and must not be changed. It is cut short once it is longer than a puzzle may have. */
    static long[] of(int order, Operation operation, int target, int[] cells) {
        long rivals = 0;
        for (int index = 0; index < cells.length; index++) {
            for (int earlier = 0; earlier < index; earlier++) {
                if (cells[index] / order == cells[earlier] / order || cells[index] % order == cells[earlier] % order) {
                    rivals |= 1L << (index * Byte.SIZE + earlier);
                }
            }
        }
        Key key = new Key(order, operation, target, cells.length, rivals);
        long[] fillings = KEPT.get(key);
        if (fillings == null) {
            Fillings search = new Fillings(key);
            search.extend(0, 0, 0, 1);
            fillings = search.found.build().toArray();
            // Targets that nothing makes are not kept, because users can ask for any number of those.
            if (cells.length <= 5 && Math.pow(order, cells.length) <= MOST_WAYS_KEPT && fillings.length > 0) {
                KEPT.put(key, fillings);
            }
        }
        return fillings;
    }

    /** The mask of the numbers that a filling, or a union of fillings, has in one cell. */
    static int maskAt(long filling, int index) {
        return (int) (filling >>> (index * BITS)) & Masks.upTo(BITS);
    }

    static int numberAt(long filling, int index) {
        return Long.numberOfTrailingZeros(filling >>> (index * BITS)) + 1;
    }

    private void extend(int index, long filling, int sum, int product) {
        if (count > MOST_IN_A_PUZZLE || !canReachTarget(numbers.length - index, sum, product)) {
            return;
        }
        if (index == numbers.length) {
            if (key.operation().making(key.target(), numbers, places) != null) {
                found.add(filling);
                count++;
            }
            return;
        }
        int taken = 0;
        for (int earlier = 0; earlier < index; earlier++) {
            taken |= (key.rivals() >>> (index * Byte.SIZE + earlier) & 1) != 0 ? Masks.of(numbers[earlier]) : 0;
        }
        for (int rest = Masks.upTo(key.order()) & ~taken; rest != 0; rest &= rest - 1) {
            int number = Masks.lowest(rest);
            numbers[index] = number;
            extend(index + 1, filling | (long) Masks.of(number) << (index * BITS), sum + number, product * number);
        }
    }

    private boolean canReachTarget(int cellsLeft, int sum, int product) {
        boolean bySum = sum + cellsLeft <= key.target() && key.target() <= sum + cellsLeft * key.order();
        return switch (key.operation()) {
            case ADD -> bySum;
            case MULTIPLY -> key.target() % product == 0;
            default -> numbers.length <= 2 || bySum || key.target() % product == 0;
        };
    }
}
