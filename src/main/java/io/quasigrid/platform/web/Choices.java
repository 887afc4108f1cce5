package io.quasigrid.platform.web;

import java.util.Arrays;
import java.util.Optional;

/** Parses an enum from a URL or form parameter by its {@code toString}, which is also its name in JSON. */
public final class Choices {
    private Choices() {}

    public static <E extends Enum<E>> Optional<E> find(E[] values, String typed) {
        return Arrays.stream(values)
                .filter(value -> value.toString().equals(typed))
                .findFirst();
    }
}
