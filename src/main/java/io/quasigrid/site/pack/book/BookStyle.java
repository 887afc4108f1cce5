package io.quasigrid.site.pack.book;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.web.Problem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The choices that shape a book. */
public record BookStyle(Paper paper, int perPage, boolean solutions, Language language) {
    /** Reads the choices of a form or a query, which default to four a page on A4. The language is the viewer's. */
    public static BookStyle parse(@Nullable String paper, @Nullable String perPage, boolean solutions) {
        Paper size =
                switch (paper == null ? "a4" : paper.toLowerCase(Locale.ROOT)) {
                    case "a4" -> Paper.A4;
                    case "letter" -> Paper.LETTER;
                    default -> throw Problem.badRequest(Message.of("book.badPaper"));
                };
        if (perPage != null && !perPage.matches("[1246]")) {
            throw Problem.badRequest(Message.of("book.badPerPage"));
        }
        return new BookStyle(size, perPage == null ? 4 : Integer.parseInt(perPage), solutions, Language.preferred());
    }
}
