package io.quasigrid.platform.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The languages on offer: one for each folder of resources/messages. */
public final class Languages {
    /** English is formatted the British way, which puts no comma before the "and" of a list. */
    private static final Locale ENGLISH_LOCALE = Locale.UK;

    private static volatile Map<String, Language> byTag = fromClassPath();
    private static volatile AcceptLanguage acceptLanguage = new AcceptLanguage(offered());

    private Languages() {}

    public static Language english() {
        return Objects.requireNonNull(byTag.get(Language.ENGLISH_TAG));
    }

    /** Returns the languages that a player can choose, in the order of their tags. */
    public static List<Language> offered() {
        return byTag.values().stream()
                .filter(language -> !language.tag().equals(PseudoLocale.TAG))
                .toList();
    }

    /** Returns the offered languages and the pseudo-locale, which a request gets only by naming it. */
    public static List<Language> all() {
        return List.copyOf(byTag.values());
    }

    public static Optional<Language> ofTag(@Nullable String tag) {
        return Optional.ofNullable(tag).map(byTag::get);
    }

    /** Reads the messages again from their source folder, so that {@code ./run dev} shows edits at once. */
    public static void reload(Path folder) {
        Map<String, Map<String, String>> patterns = new HashMap<>();
        read(folder, patterns);
        byTag = of(patterns);
        acceptLanguage = new AcceptLanguage(offered());
    }

    /** Returns the language that an Accept-Language header asks for, if there is one. */
    static Optional<Language> ofHeader(@Nullable String header) {
        return acceptLanguage.best(header);
    }

    private static Map<String, Language> fromClassPath() {
        Map<String, Map<String, String>> patterns = new HashMap<>();
        try {
            ClassPathUtils.consumeAsPaths(Languages.class.getClassLoader(), "messages", root -> read(root, patterns));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of(patterns);
    }

    static Map<String, Language> of(Map<String, Map<String, String>> patterns) {
        Map<String, String> english = Objects.requireNonNull(patterns.get(Language.ENGLISH_TAG), "messages/en");
        Map<String, Language> languages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        patterns.forEach((tag, own) -> {
            Map<String, String> all = new TreeMap<>(english);
            all.putAll(own);
            Locale locale = tag.equals(Language.ENGLISH_TAG) ? ENGLISH_LOCALE : Locale.forLanguageTag(tag);
            languages.put(tag, new Language(tag, locale, all, UnaryOperator.identity()));
        });
        languages.put(
                PseudoLocale.TAG,
                new Language(PseudoLocale.TAG, PseudoLocale.LOCALE, new TreeMap<>(english), PseudoLocale::accented));
        return languages;
    }

    private static void read(Path root, Map<String, Map<String, String>> patterns) {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(path -> path.toString().endsWith(".properties"))
                    .toList()) {
                Properties lines = new Properties();
                try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
                    lines.load(reader);
                }
                Map<String, String> own = patterns.computeIfAbsent(
                        root.relativize(file).getName(0).toString(), tag -> new HashMap<>());
                lines.stringPropertyNames().forEach(key -> own.put(key, lines.getProperty(key)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
