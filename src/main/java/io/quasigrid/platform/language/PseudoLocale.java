package io.quasigrid.platform.language;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** English with an accent on every letter, so that any word left in ASCII on a page is one that no message holds. */
final class PseudoLocale {
    static final String TAG = "en-XA";

    /** Greek has English's plurals, and writes its lists and dates with no ASCII letter. */
    static final Locale LOCALE = Locale.forLanguageTag("el");

    private static final String PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String ACCENTED = "áƀçðéƒĝĥíĵķļɱñóþɋŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞɊŔŠŢÚṼŴẊÝŽ";
    private static final Pattern TAG_OR_LETTER = Pattern.compile("</?\\w+>|[A-Za-z]");
    private static final Set<Part.Type> BEFORE_TEXT =
            EnumSet.of(Part.Type.MSG_START, Part.Type.ARG_LIMIT, Part.Type.REPLACE_NUMBER, Part.Type.INSERT_CHAR);

    private PseudoLocale() {}

    /** Changes the text of a pattern, and leaves its arguments, cases and tags alone. */
    static String accented(String source) {
        MessagePattern pattern = new MessagePattern(source);
        StringBuilder result = new StringBuilder(source);
        for (int index = 0; index + 1 < pattern.countParts(); index++) {
            Part part = pattern.getPart(index);
            if (BEFORE_TEXT.contains(part.getType())) {
                Matcher found =
                        TAG_OR_LETTER.matcher(source).region(part.getLimit(), pattern.getPatternIndex(index + 1));
                found.results()
                        .filter(letter -> letter.group().length() == 1)
                        .forEach(letter ->
                                result.setCharAt(letter.start(), ACCENTED.charAt(PLAIN.indexOf(letter.group()))));
            }
        }
        return result.toString();
    }
}
