package io.quasigrid.site.competing.group;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tidies the name that someone typed for a group or a class, or refuses it with the reason. */
public final class GroupName {
    private static final int MAX_LENGTH = 40;
    private static final Pattern SPACES = Pattern.compile("\\p{Z}+");
    /** The joiners stay, since some scripts and emoji are spelt with them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Cf}&&[^\\u200C\\u200D]]|\\p{M}{5}");

    private static final Pattern VISIBLE = Pattern.compile("[\\p{L}\\p{N}\\p{S}\\p{P}]");

    private GroupName() {}

    public static String parse(@Nullable String typed) {
        String composed =
                Normalizer.normalize(Problem.required(typed, Message.of("error.needs.name")), Normalizer.Form.NFC);
        String name = SPACES.matcher(composed).replaceAll(" ").strip();
        if (!VISIBLE.matcher(name).find() || name.codePointCount(0, name.length()) > MAX_LENGTH) {
            throw Problem.badRequest(Message.of("group.nameLength").with("most", MAX_LENGTH));
        }
        if (UNPRINTABLE.matcher(name).find()) {
            throw Problem.badRequest(Message.of("player.name.unprintable"));
        }
        return name;
    }
}
