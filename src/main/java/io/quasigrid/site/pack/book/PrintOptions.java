package io.quasigrid.site.pack.book;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.drawing.Symbols;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The choices for a PDF or for pictures, as typed in a query or a form. Whatever is null or empty takes its default. It
 * is stored with a pack as JSON, so a field must keep its name.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record PrintOptions(
        @RestQuery @Nullable String layout,
        @RestQuery @Nullable String paper,
        @RestQuery @Nullable String perPage,
        @RestQuery @Nullable String solutions,
        @RestQuery @Nullable String largePrint,
        @RestQuery @Nullable String symbols,
        @RestQuery @Nullable String language,
        @RestQuery @Nullable String author,
        @RestQuery @Nullable String imprint,
        @RestQuery @Nullable String copyright,
        @RestQuery @Nullable String credit,
        @RestQuery @Nullable String qr,
        @RestQuery @Nullable String pupils,
        @RestQuery @Nullable String first,
        @RestQuery @Nullable String last) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_PUPILS = 60;
    private static final int LONGEST_LINE = 120;
    private static final int LONGEST_COPYRIGHT = 600;

    public static PrintOptions of(Map<String, ? extends @Nullable String> fields) {
        return JSON.convertValue(fields, PrintOptions.class);
    }

    public static PrintOptions fromJson(String json) {
        return Uncheck.get(() -> JSON.readValue(json, PrintOptions.class));
    }

    public String toJson() {
        return Uncheck.get(() -> JSON.writeValueAsString(this));
    }

    /** The options that have been given, by name. */
    public Map<String, String> fields() {
        return JSON.convertValue(this, new TypeReference<Map<String, String>>() {});
    }

    public PrintOptions with(String name, @Nullable Object value) {
        Map<String, String> fields = new LinkedHashMap<>(fields());
        fields.put(name, Objects.toString(value, ""));
        return of(fields);
    }

    public int firstPosition() {
        return number(first, "first", 1, Pack.MAX_PUZZLES);
    }

    public int lastPosition() {
        return number(last, "last", Pack.MAX_PUZZLES, Pack.MAX_PUZZLES);
    }

    /** Refuses options that are wrong whatever the pack. */
    public void check() {
        style(null);
        if (firstPosition() > lastPosition()) {
            throw Problem.badRequest(Message.of("pack.print.backwards"));
        }
    }

    /**
     * Reads the options. With none, they give a booklet on A4 with four puzzles a page, in the viewer's language.
     *
     * @param site where QR codes lead, or null if the puzzles cannot be played there
     */
    public BookStyle style(@Nullable String site) {
        Paper size = choice(Paper.values(), paper, "paper", Paper.A4);
        PrintLayout kind = choice(
                PrintLayout.values(), layout, "layout", size.isTrimSize() ? PrintLayout.BOOK : PrintLayout.BOOKLET);
        return new BookStyle(
                kind,
                size,
                puzzlesPerPage(kind),
                flag(solutions, true),
                flag(largePrint, false),
                choice(Symbols.values(), symbols, "symbols", Symbols.NUMBERS),
                choice(Languages.offered().toArray(Language[]::new), language, "language", Language.preferred()),
                new BookStyle.Credits(
                        PackText.tidy(author, "line for the author", LONGEST_LINE)
                                .replace('\n', ' '),
                        PackText.tidy(imprint, "line for the imprint", LONGEST_LINE)
                                .replace('\n', ' '),
                        PackText.tidy(copyright, "copyright notice", LONGEST_COPYRIGHT),
                        flag(credit, true)),
                flag(qr, false) ? site : null,
                number(pupils, "pupils", 1, MOST_PUPILS));
    }

    private int puzzlesPerPage(PrintLayout kind) {
        if (perPage == null || perPage.isEmpty()) {
            return kind == PrintLayout.BOOKLET ? 4 : BookStyle.AS_MANY_AS_FIT;
        }
        if (!perPage.matches("[1246]|auto")) {
            throw Problem.badRequest(Message.of("book.badPerPage"));
        }
        return perPage.equals("auto") ? BookStyle.AS_MANY_AS_FIT : Integer.parseInt(perPage);
    }

    private static <T> T choice(T[] values, @Nullable String typed, String option, T usual) {
        return typed == null || typed.isEmpty()
                ? usual
                : Arrays.stream(values)
                        .filter(value -> value.toString().equalsIgnoreCase(typed))
                        .findFirst()
                        .orElseThrow(() -> Problem.badRequest(Message.of("book.badChoice")
                                .with("option", option)
                                .with("values", Listing.or(List.of(values)))));
    }

    private static boolean flag(@Nullable String typed, boolean usual) {
        return (typed == null || typed.isEmpty()) ? usual : Boolean.parseBoolean(typed);
    }

    private static int number(@Nullable String typed, String option, int usual, int most) {
        if (typed == null || typed.isEmpty()) {
            return usual;
        }
        if (!typed.matches("0*[1-9][0-9]{0,8}") || Integer.parseInt(typed) > most) {
            throw Problem.badRequest(
                    Message.of("book.badNumber").with("option", option).with("most", most));
        }
        return Integer.parseInt(typed);
    }
}
