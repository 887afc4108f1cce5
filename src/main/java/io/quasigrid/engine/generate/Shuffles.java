package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import java.util.random.RandomGenerator;

/** Random orders of ints, which the JDK offers only for lists. */
@Internal
public final class Shuffles {
    private Shuffles() {}

    public static int[] permutation(int size, RandomGenerator random) {
        int[] values = new int[size];
        for (int index = 0; index < size; index++) {
            int other = random.nextInt(index + 1);
            values[index] = values[other];
            values[other] = index;
        }
        return values;
    }
}
