package io.quasigrid.engine.text;

import io.quasigrid.engine.SupportedApi;
import java.util.HashMap;
import java.util.Map;

/**
 * Something to say, in no language yet: the key of a line in the message files, and its named arguments. An argument is
 * a number, a {@link Listing}, another message, or anything else, which stands for its {@code toString}.
 */
@SupportedApi
public record Message(String key, Map<String, Object> arguments) {
    public Message {
        arguments = Map.copyOf(arguments);
    }

    public static Message of(String key) {
        return new Message(key, Map.of());
    }

    /** Text that is the same in every language. */
    public static Message verbatim(String text) {
        return Message.of("verbatim").with("text", text);
    }

    public Message with(String name, Object value) {
        Map<String, Object> all = new HashMap<>(arguments);
        all.put(name, value);
        return new Message(key, all);
    }
}
