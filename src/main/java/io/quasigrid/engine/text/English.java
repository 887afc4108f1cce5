package io.quasigrid.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * The engine's own messages in English. It reads the part of ICU's message syntax that the message files use
 * (arguments, {@code plural} and {@code select}), so that the engine does not depend on ICU.
 */
@SupportedApi
public final class English {
    /** The build copies messages/en/engine.properties beside this class, so that the engine's package is whole. */
    private static final String FILE = "engine.properties";

    private static final Properties PATTERNS = load();

    private English() {}

    public static boolean has(String key) {
        return PATTERNS.containsKey(key);
    }

    public static String text(Message message) {
        String pattern = PATTERNS.getProperty(message.key());
        if (pattern == null) {
            throw new IllegalArgumentException(FILE + " has no message " + message.key() + ".");
        }
        return format(pattern, message, "#");
    }

    /** The sentences as one paragraph. Each gets a capital, since it may begin with an argument. */
    public static String paragraph(List<Message> sentences) {
        return sentences.stream().map(English::text).map(English::capitalized).collect(Collectors.joining(" "));
    }

    @Internal
    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String format(String pattern, Message message, String count) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', at)) {
            int close = closingBrace(pattern, open);
            text.append(pattern.substring(at, open).replace("#", count));
            text.append(argument(pattern.substring(open + 1, close), message));
            at = close + 1;
        }
        return text.append(pattern.substring(at).replace("#", count)).toString();
    }

    private static String argument(String inBraces, Message message) {
        String[] parts = inBraces.split(",", 3);
        Object value = message.arguments().get(parts[0].strip());
        if (value == null) {
            throw new IllegalArgumentException(message.key() + " needs the argument " + parts[0] + ".");
        }
        if (parts.length == 1) {
            return shown(value);
        }
        Map<String, String> cases = cases(parts[2]);
        String other = Objects.requireNonNull(cases.get("other"), message.key());
        if (value instanceof Number number) {
            String byRule = number.doubleValue() == 1 ? cases.getOrDefault("one", other) : other;
            return format(cases.getOrDefault("=" + number, byRule), message, shown(number));
        }
        return format(cases.getOrDefault(value.toString(), other), message, "#");
    }

    private static Map<String, String> cases(String text) {
        Map<String, String> cases = new HashMap<>();
        int at = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', at)) {
            int close = closingBrace(text, open);
            cases.put(text.substring(at, open).strip(), text.substring(open + 1, close));
            at = close + 1;
        }
        return cases;
    }

    private static int closingBrace(String text, int open) {
        int at = open + 1;
        while (text.charAt(at) != '}') {
            at = (text.charAt(at) == '{' ? closingBrace(text, at) : at) + 1;
        }
        return at;
    }

    private static String shown(Object value) {
        if (value instanceof Message message) {
            return text(message);
        }
        if (value instanceof Listing listing) {
            List<String> items = listing.items().stream().map(English::shown).toList();
            int last = items.size() - 1;
            return last < 1 || listing.joint() == Listing.Joint.NONE
                    ? String.join(", ", items)
                    : String.join(", ", items.subList(0, last))
                            + (listing.joint() == Listing.Joint.AND ? " and " : " or ")
                            + items.get(last);
        }
        return value.toString();
    }

    private static Properties load() {
        Properties patterns = new Properties();
        try (InputStream in = English.class.getResourceAsStream(FILE)) {
            patterns.load(new InputStreamReader(Objects.requireNonNull(in, FILE), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return patterns;
    }
}
