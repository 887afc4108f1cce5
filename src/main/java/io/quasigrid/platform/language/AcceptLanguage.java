package io.quasigrid.platform.language;

import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a language by the Accept-Language header. The entries are parsed here so that a malformed one can be skipped,
 * whereas ICU's parser would reject the whole header.
 */
final class AcceptLanguage {
    private static final int MOST_ENTRIES = 20;

    private static final Pattern ENTRY =
            Pattern.compile("([A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,4})(?:\\s*;\\s*[qQ]=([01](?:\\.\\d{0,3})?))?");

    private record Wish(String tag, double weight) {}

    private final List<Language> offered;
    private final LocaleMatcher matcher;

    /** Building the matcher loads ICU's data, so one instance serves all requests. */
    AcceptLanguage(List<Language> offered) {
        this.offered = offered;
        // One-way matches would give English to a reader of Swahili, ahead of later wishes and the host's default.
        LocaleMatcher.Builder builder =
                LocaleMatcher.builder().setNoDefaultLocale().setDirection(LocaleMatcher.Direction.ONLY_TWO_WAY);
        offered.forEach(language -> builder.addSupportedULocale(ULocale.forLanguageTag(language.tag())));
        matcher = builder.build();
    }

    /** Returns the language for the most preferred entry that has one. Only its exact tag gets the pseudo-locale. */
    Optional<Language> best(@Nullable String header) {
        if (header == null) {
            return Optional.empty();
        }
        return Arrays.stream(header.split(",", MOST_ENTRIES + 1))
                .map(entry -> ENTRY.matcher(entry.strip()))
                .filter(Matcher::matches)
                .map(entry -> new Wish(entry.group(1), entry.group(2) == null ? 1 : Double.parseDouble(entry.group(2))))
                .filter(wish -> wish.weight() > 0)
                .sorted(Comparator.comparingDouble(Wish::weight).reversed())
                .flatMap(wish -> Languages.ofTag(wish.tag()).or(() -> nearest(wish.tag())).stream())
                .findFirst();
    }

    /** Finds the same language in the same script. So de-AT gets de, but zh-TW does not get zh-Hans. */
    private Optional<Language> nearest(String tag) {
        int index = matcher.getBestMatchResult(ULocale.forLanguageTag(tag)).getSupportedIndex();
        return index < 0 ? Optional.empty() : Optional.of(offered.get(index));
    }
}
