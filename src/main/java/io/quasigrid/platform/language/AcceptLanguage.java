package io.quasigrid.platform.language;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses a language by the Accept-Language header. A malformed entry is skipped. */
final class AcceptLanguage {
    private static final int MOST_ENTRIES = 20;

    private static final Pattern ENTRY =
            Pattern.compile("([A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,4})(?:\\s*;\\s*[qQ]=([01](?:\\.\\d{0,3})?))?");

    private record Wish(String tag, double weight) {}

    private AcceptLanguage() {}

    static Optional<Language> best(@Nullable String header) {
        if (header == null) {
            return Optional.empty();
        }
        return Arrays.stream(header.split(",", MOST_ENTRIES + 1))
                .map(entry -> ENTRY.matcher(entry.strip()))
                .filter(Matcher::matches)
                .map(entry -> new Wish(entry.group(1), entry.group(2) == null ? 1 : Double.parseDouble(entry.group(2))))
                .filter(wish -> wish.weight() > 0)
                .sorted(Comparator.comparingDouble(Wish::weight).reversed())
                .flatMap(
                        wish -> Languages.ofTag(wish.tag()).or(() -> nearest(wish.tag(), Languages.offered())).stream())
                .findFirst();
    }

    /** A form of the same language. Where there are several, one in the same script: zh-Hant for zh-TW. */
    static Optional<Language> nearest(String tag, List<Language> offered) {
        List<Language> forms = offered.stream()
                .filter(language -> primary(language.tag()).equalsIgnoreCase(primary(tag)))
                .toList();
        return forms.stream()
                .filter(form -> forms.size() == 1 || script(form.tag()).equals(script(tag)))
                .findFirst()
                .or(() -> forms.stream().findFirst());
    }

    private static String primary(String tag) {
        return tag.split("-", 2)[0];
    }

    private static String script(String tag) {
        return ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getScript();
    }
}
