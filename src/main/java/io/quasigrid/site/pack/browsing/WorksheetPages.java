package io.quasigrid.site.pack.browsing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.puzzle.Origin;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.BookStyle;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.book.PrintedPuzzle;
import io.quasigrid.site.pack.files.PackExports;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A practice puzzle as a worksheet. It has the answers, which a ranked puzzle's sheet could not have. */
@Path("/practice/{id}")
@Produces(MediaType.TEXT_HTML)
class WorksheetPages {
    private final Puzzles puzzles;
    private final PackExports exports;
    private final RateLimits limits;

    WorksheetPages(Puzzles puzzles, PackExports exports, RateLimits limits) {
        this.puzzles = puzzles;
        this.exports = exports;
        this.limits = limits;
    }

    @GET
    @Path("worksheet")
    public TemplateInstance choose(long id) {
        PrintedPuzzle puzzle = practicePuzzle(id);
        return Templates.worksheet(id, puzzle.level(), puzzle.game().needsNumbers());
    }

    @GET
    @Path("print")
    @Produces(MediaType.WILDCARD)
    public Response print(
            long id,
            @RestQuery @Nullable String paper,
            @RestQuery @Nullable String symbols,
            @RestQuery @Nullable String pupils) {
        PrintedPuzzle puzzle = practicePuzzle(id);
        BookStyle style = PrintOptions.of(Map.of("layout", "worksheet"))
                .with("paper", paper)
                .with("symbols", symbols)
                .with("pupils", pupils)
                .style(null);
        limits.perAddress(PackPages.PRINTS);
        return exports.pdf(
                new PackText(style.language().text(puzzle.game().title()), ""), () -> List.of(puzzle), style);
    }

    private PrintedPuzzle practicePuzzle(long id) {
        Puzzle puzzle = puzzles.visible(id).puzzle();
        if (puzzle.origin != Origin.PRACTICE) {
            throw Problem.notFound(Message.of("attempt.noSuchPuzzle"));
        }
        return PrintedPuzzle.of(puzzle);
    }

    @CheckedTemplate(basePath = "pack")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance worksheet(long id, Level level, boolean needsNumbers);
    }
}
