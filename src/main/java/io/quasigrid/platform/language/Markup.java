package io.quasigrid.platform.language;

import io.quasigrid.engine.text.Message;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tags that a message may hold. {@code <strong>}, {@code <em>}, {@code <code>}, {@code <kbd>} and {@code <bdi>} are
 * HTML's, {@code <spoken>} is for screen readers only, and any other is a link to the argument of its name.
 */
final class Markup {
    private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)>");

    /** With {@code a} and {@code span}, which close what a nested message has already expanded. */
    private static final Set<String> AS_IN_HTML = Set.of("strong", "em", "code", "kbd", "bdi", "a", "span");

    /** The address of a link that crawlers should leave alone. */
    record Nofollow(String address) {}

    private Markup() {}

    static String stripped(String pattern) {
        return pattern.indexOf('<') < 0 ? pattern : TAG.matcher(pattern).replaceAll("");
    }

    /** Makes a pattern safe in a double-quoted attribute, and leaves its tags and ICU's syntax as they are. */
    static String escapedPattern(String pattern) {
        return pattern.replace("&", "&amp;").replace("\"", "&quot;");
    }

    static String escaped(String text) {
        return escapedPattern(text).replace("<", "&lt;").replace(">", "&gt;").replace("'", "&#39;");
    }

    /** The arguments in {@code formatted} must have been escaped, so that each tag in it is the message's own. */
    static String expanded(String formatted, Message message) {
        return formatted.indexOf('<') < 0
                ? formatted
                : TAG.matcher(formatted)
                        .replaceAll(tag -> Matcher.quoteReplacement(
                                html(tag.group(2), !tag.group(1).isEmpty(), message)));
    }

    private static String html(String name, boolean closing, Message message) {
        if (AS_IN_HTML.contains(name)) {
            return (closing ? "</" : "<") + name + ">";
        }
        if (name.equals("spoken")) {
            return closing ? "</span>" : "<span class=\"visually-hidden\">";
        }
        if (closing) {
            return "</a>";
        }
        Object target = message.arguments().get(name);
        if (target == null) {
            throw new IllegalArgumentException(message.key() + " needs an address for its link " + name + ".");
        }
        return target instanceof Nofollow link
                ? "<a href=\"" + escaped(link.address()) + "\" rel=\"nofollow\">"
                : "<a href=\"" + escaped(target.toString()) + "\">";
    }
}
