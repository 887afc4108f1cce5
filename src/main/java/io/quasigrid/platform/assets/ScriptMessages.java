package io.quasigrid.platform.assets;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.quasigrid.platform.language.Language;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes one language's messages into a script in place of their keys. A page thus loads only the strings of its own
 * modules, with no further request and no keys.
 */
final class ScriptMessages {
    /** {@code t('key')}, or the start of {@code t('key', arguments)}. */
    private static final Pattern CALL = Pattern.compile("(?<![\\w.$])t\\(\\s*'([\\w.-]+)'\\s*([,)])");

    private ScriptMessages() {}

    static String inlined(String script, Language language) {
        return CALL.matcher(script).replaceAll(call -> {
            String literal = '"'
                    + new String(JsonStringEncoder.getInstance().quoteAsString(language.pattern(call.group(1))))
                    + '"';
            return Matcher.quoteReplacement(call.group(2).equals(")") ? literal : "t(" + literal + ",");
        });
    }
}
