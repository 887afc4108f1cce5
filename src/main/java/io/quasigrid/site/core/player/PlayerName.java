package io.quasigrid.site.core.player;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name in any script. Two names are the same if they differ only in case, Unicode form or invisible marks. */
public final class PlayerName {
    private static final int MIN_LENGTH = 2;
    private static final int MAX_LENGTH = 24;
    private static final Pattern SPACES = Pattern.compile("\\p{Z}+");
    /** Joiners stay, because Persian and the Indic scripts are spelt with them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Co}\\p{Cf}&&[^\\u200C\\u200D]]");

    private static final Pattern INVISIBLE = Pattern.compile(
            "[\\u200C\\u200D\\u034F\\u115F\\u1160\\u17B4\\u17B5\\u180B-\\u180F\\u2800\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}]");
    /** In these scripts one character is a syllable or a word, and so can be a whole name. */
    private static final Pattern WHOLE_WORD =
            Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}]");

    private static final Pattern TOWER_OF_MARKS = Pattern.compile("\\p{M}{5}");

    private final String text;

    private PlayerName(String text) {
        this.text = text;
    }

    /** Tidies what someone typed, or refuses it with the reason. */
    public static PlayerName parse(@Nullable String typed) {
        String text = tidy(
                Normalizer.normalize(Problem.required(typed, Message.of("error.needs.name")), Normalizer.Form.NFC));
        int length = text.codePointCount(0, text.length());
        if ((length < MIN_LENGTH && !WHOLE_WORD.matcher(text).matches()) || length > MAX_LENGTH) {
            throw Problem.badRequest(
                    Message.of("player.name.length").with("least", MIN_LENGTH).with("most", MAX_LENGTH));
        }
        if (UNPRINTABLE.matcher(text).find() || TOWER_OF_MARKS.matcher(text).find()) {
            throw Problem.badRequest(Message.of("player.name.unprintable"));
        }
        if (keyOf(text).codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw Problem.badRequest(Message.of("player.name.noLetter"));
        }
        return new PlayerName(text);
    }

    /** What is compared when names are. */
    public static String keyOf(String name) {
        // Lower, upper and lower again make one of ẞ, ß and SS, and of σ and ς.
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return tidy(Normalizer.normalize(INVISIBLE.matcher(folded).replaceAll(""), Normalizer.Form.NFKC));
    }

    public String text() {
        return text;
    }

    public String key() {
        return keyOf(text);
    }

    private static String tidy(String name) {
        return SPACES.matcher(name).replaceAll(" ").strip();
    }
}
