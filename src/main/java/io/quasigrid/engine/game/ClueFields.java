package io.quasigrid.engine.game;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the JSON form of clues, which may hold anything, and throws a {@link ClueException} that names what is wrong. */
@Internal
public final class ClueFields {
    private static final int MOST_QUOTED = 30;

    private final Game game;
    private final int order;
    private final Map<String, ?> json;

    /** @throws ClueException if the game does not come in this order */
    public ClueFields(Game game, int order, Map<String, ?> json) {
        requireOrder(game, order);
        this.game = game;
        this.order = order;
        this.json = json;
    }

    public static void requireOrder(Game game, int order) {
        if (!game.orders().contains(order)) {
            throw new ClueException(Message.of("clues.order")
                    .with("game", game.title())
                    .with("orders", Listing.or(game.orders()))
                    .with("order", order));
        }
    }

    /** Refuses any other field, since a clue that is silently ignored would make a different puzzle. */
    public ClueFields allowOnly(String... names) {
        for (String name : json.keySet()) {
            if (!List.of(names).contains(name)) {
                throw new ClueException(Message.of("clues.unknownField")
                        .with("game", game.title())
                        .with("field", shortened(name)));
            }
        }
        return this;
    }

    /** The list in a field, which is empty if the field is absent. */
    public List<?> list(String name) {
        Object value = json.get(name);
        return value == null ? List.of() : list(value, Message.verbatim(name));
    }

    /** @param where what the error should call the value */
    public static List<?> list(@Nullable Object value, Message where) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw new ClueException(Message.of("clues.notAList").with("where", where));
    }

    public static int positive(@Nullable Object value, Message where) {
        if (value instanceof Number number && number.intValue() > 0 && number.doubleValue() == number.intValue()) {
            return number.intValue();
        }
        throw new ClueException(Message.of("clues.notANumber").with("where", where));
    }

    /** Reads a list of rows and columns in turn, counted from 1, which must name exactly so many cells. */
    public int[] cells(@Nullable Object value, int count, Message where) {
        List<?> numbers = list(value, where);
        if (numbers.size() != 2 * count) {
            throw new ClueException(
                    Message.of("clues.coordinates").with("where", where).with("count", 2 * count));
        }
        int[] cells = new int[count];
        for (int index = 0; index < count; index++) {
            cells[index] =
                    coordinate(numbers.get(2 * index), where) * order + coordinate(numbers.get(2 * index + 1), where);
        }
        return cells;
    }

    private int coordinate(@Nullable Object value, Message where) {
        if (value instanceof Number number
                && number.doubleValue() == number.intValue()
                && number.intValue() >= 1
                && number.intValue() <= order) {
            return number.intValue() - 1;
        }
        throw new ClueException(
                Message.of("clues.offTheBoard").with("where", where).with("order", order));
    }

    /** The fault of a game id that cannot be read. */
    public static ClueException damagedId(Game game) {
        return new ClueException(Message.of("clues.damagedId").with("game", game.title()));
    }

    /** The fault of a game id whose parameters ask for other rules. */
    public static ClueException variantId(Game game) {
        return new ClueException(Message.of("clues.variantId").with("game", game.title()));
    }

    /** A user's text, short enough to quote. Braces go, because they mark symbols in the engine's sentences. */
    public static String shortened(String text) {
        String plain = text.replaceAll("[\\p{Cc}{}]", " ");
        return plain.length() <= MOST_QUOTED ? plain : plain.substring(0, MOST_QUOTED) + "…";
    }
}
