package io.quasigrid.site.pack;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.web.Problem;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pack's title and description, in any script. */
public record PackText(String title, String description) {
    private static final int MAX_TITLE = 120;
    private static final int MAX_DESCRIPTION = 1000;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cf}]*");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n]]");

    /** Tidies what someone typed, or refuses it with the reason. */
    public static PackText parse(@Nullable String typedTitle, @Nullable String typedDescription) {
        String title = tidy(typedTitle, "title", MAX_TITLE).replace('\n', ' ');
        if (INVISIBLE.matcher(title).matches()) {
            throw Problem.badRequest("A pack needs a title.");
        }
        return new PackText(title, tidy(typedDescription, "description", MAX_DESCRIPTION));
    }

    /** The text of a pack that the site makes, from the message files. */
    public static PackText ofKey(String textKey, Language language) {
        return new PackText(
                language.text(Message.of("pack.text." + textKey + ".title")),
                language.text(Message.of("pack.text." + textKey + ".description")));
    }

    /** What an admin wrote has no {@link Pack#textKey}, and stays as it is. */
    public PackText translated(@Nullable String textKey, Language language) {
        return textKey == null ? this : ofKey(textKey, language);
    }

    /** Tidies any text that an editor typed. {@code what} names it in a refusal, after "A". */
    public static String tidy(@Nullable String typed, String what, int limit) {
        String text = typed == null
                ? ""
                : typed.replaceAll("\\R", "\n").replace('\t', ' ').strip();
        if (text.codePointCount(0, text.length()) > limit) {
            throw Problem.badRequest("A " + what + " has at most " + limit + " characters.");
        }
        if (UNPRINTABLE.matcher(text).find()) {
            throw Problem.badRequest("A " + what + " cannot hold control characters.");
        }
        return text;
    }
}
