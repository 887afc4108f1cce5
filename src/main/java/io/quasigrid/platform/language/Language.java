package io.quasigrid.platform.language;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.NoUnit;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** One language's messages, with English for those that it lacks. */
public final class Language {
    static final String ENGLISH_TAG = "en";

    /** The locale of numbers and lists, for scripts. No file defines it. */
    private static final String LOCALE_KEY = "language.locale";

    private final String tag;
    private final Locale locale;
    private final Map<String, String> patterns;
    private final UnaryOperator<String> rewrite;
    private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();

    Language(String tag, Locale locale, Map<String, String> patterns, UnaryOperator<String> rewrite) {
        this.tag = tag;
        this.locale = locale;
        this.patterns = patterns;
        this.rewrite = rewrite;
    }

    /** The language of the request on this thread. It is English on admin pages, in jobs and in commands. */
    public static Language current() {
        return RequestLanguage.current().map(RequestLanguage::spoken).orElseGet(Languages::english);
    }

    /** As {@link #current}, but on an admin page too: for what an admin makes for players, such as a book. */
    public static Language preferred() {
        return RequestLanguage.current().map(RequestLanguage::preferred).orElseGet(Languages::english);
    }

    /** The BCP 47 tag, which is also the name of its folder. */
    public String tag() {
        return tag;
    }

    /** Its own name for itself. */
    public String name() {
        return text(Message.of("language.name"));
    }

    /** The locale whose rules give its plurals, lists, numbers and dates. */
    public Locale locale() {
        return locale;
    }

    public boolean isEnglish() {
        return tag.equals(ENGLISH_TAG);
    }

    public boolean has(String key) {
        return patterns.containsKey(key);
    }

    /** Plain text, without the message's markup. */
    public String text(Message message) {
        return format(Markup.stripped(pattern(message.key())), message, false);
    }

    /** The sentences as one paragraph of plain text. Each gets a capital, since it may begin with an argument. */
    public String paragraph(List<Message> sentences) {
        return sentences.stream()
                .map(this::text)
                .map(English::capitalized)
                .reduce((first, second) -> text(
                        Message.of("language.sentences").with("first", first).with("second", second)))
                .orElse("");
    }

    /** Digits are grouped from 1,000 on even in Spanish, because a number inside a message always is. */
    public String number(long value) {
        return NumberFormatter.withLocale(locale)
                .grouping(NumberFormatter.GroupingStrategy.ON_ALIGNED)
                .format(value)
                .toString();
    }

    /** Such as "25.0%" for 25 and one decimal. */
    public String percent(double value, int decimals) {
        return NumberFormatter.withLocale(locale)
                .unit(NoUnit.PERCENT)
                .precision(Precision.fixedFraction(decimals))
                .roundingMode(RoundingMode.HALF_UP)
                .format(value)
                .toString();
    }

    /** The message as its file has it, for a script to fill in. */
    public String pattern(String key) {
        if (key.equals(LOCALE_KEY)) {
            return locale.toLanguageTag();
        }
        String pattern = patterns.get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("There is no message " + key + ".");
        }
        return rewrite.apply(pattern);
    }

    /** Changes whenever any of its messages does. They are sorted by key, so it is the same on every node. */
    public String fingerprint() {
        return tag + patterns;
    }

    @Override
    public String toString() {
        return tag;
    }

    /** HTML in which every argument is escaped, so that the only markup is the message's own. */
    String html(Message message) {
        return Markup.expanded(format(Markup.escapedPattern(pattern(message.key())), message, true), message);
    }

    private String format(String pattern, Message message, boolean html) {
        // Most messages take no argument, and need nothing of ICU.
        if (pattern.indexOf('{') < 0) {
            return pattern;
        }
        Map<String, Object> arguments = new HashMap<>();
        message.arguments()
                .forEach((name, value) -> arguments.put(name, value instanceof Number ? value : shown(value, html)));
        MessageFormat format = formats.computeIfAbsent(pattern, text -> new MessageFormat(text, locale));
        // A MessageFormat makes its number formats and plural rules on first use, with no lock of its own.
        synchronized (format) {
            return format.format(arguments);
        }
    }

    private String shown(Object value, boolean html) {
        if (value instanceof Message message) {
            return html ? html(message) : text(message);
        }
        if (value instanceof Listing listing) {
            return joined(
                    listing.joint(),
                    listing.items().stream().map(item -> shown(item, html)).toList());
        }
        return html ? Markup.escaped(value.toString()) : value.toString();
    }

    private String joined(Listing.Joint joint, List<String> items) {
        return switch (joint) {
            case AND ->
                ListFormatter.getInstance(locale, ListFormatter.Type.AND, ListFormatter.Width.WIDE)
                        .format(items);
            case OR ->
                ListFormatter.getInstance(locale, ListFormatter.Type.OR, ListFormatter.Width.WIDE)
                        .format(items);
            case NONE ->
                items.stream()
                        .reduce((first, second) -> text(Message.of("language.items")
                                .with("first", first)
                                .with("second", second)))
                        .orElse("");
        };
    }
}
