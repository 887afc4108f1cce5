package io.quasigrid.platform.web;

import java.util.Arrays;
import java.util.Optional;

/** Reads an enum from an address or a form, where it goes by its {@code toString} as it does in JSON. */
public final class Choices {
    private Choices() {}

    public static <E extends Enum<E>> Optional<E> find(E[] values, String typed) {
        return Arrays.stream(values)
                .filter(value -> value.toString().equals(typed))
                .findFirst();
    }
}
