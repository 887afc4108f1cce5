package io.quasigrid.site.pack.book;

import io.quasigrid.platform.web.Problem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The choices that shape a book. */
public record BookStyle(Paper paper, int perPage, boolean solutions) {
    /** Reads the choices of a form or a query, which default to four a page on A4. */
    public static BookStyle parse(@Nullable String paper, @Nullable String perPage, boolean solutions) {
        Paper size =
                switch (paper == null ? "a4" : paper.toLowerCase(Locale.ROOT)) {
                    case "a4" -> Paper.A4;
                    case "letter" -> Paper.LETTER;
                    default -> throw Problem.badRequest("The paper must be a4 or letter.");
                };
        if (perPage != null && !perPage.matches("[1246]")) {
            throw Problem.badRequest("A page holds 1, 2, 4 or 6 puzzles.");
        }
        return new BookStyle(size, perPage == null ? 4 : Integer.parseInt(perPage), solutions);
    }
}
