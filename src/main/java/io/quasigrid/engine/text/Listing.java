package io.quasigrid.engine.text;

import io.quasigrid.engine.SupportedApi;
import java.util.List;

/** An argument of a {@link Message} that each language joins in its own way: "1, 4 and 6", or "1, 4 or 6". */
@SupportedApi
public record Listing(Joint joint, List<Object> items) {
    public enum Joint {
        AND,
        OR,
        /** Commas alone. */
        NONE
    }

    public Listing {
        items = List.copyOf(items);
    }

    public static Listing and(List<?> items) {
        return new Listing(Joint.AND, List.copyOf(items));
    }

    public static Listing or(List<?> items) {
        return new Listing(Joint.OR, List.copyOf(items));
    }

    public static Listing commas(List<?> items) {
        return new Listing(Joint.NONE, List.copyOf(items));
    }
}
