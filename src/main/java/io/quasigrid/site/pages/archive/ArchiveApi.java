package io.quasigrid.site.pages.archive;

import io.quasigrid.site.core.display.Level;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Each answer has the dailies of one game, so that a program that knows only plain squares is given no others. */
@Path("/api/archive")
@Produces(MediaType.APPLICATION_JSON)
class ArchiveApi {
    private final Archive archive;

    ArchiveApi(Archive archive) {
        this.archive = archive;
    }

    @GET
    @Operation(summary = "The dailies of a month, such as 2026-12, with the caller's progress")
    public ArchiveMonth month(@RestQuery @Nullable YearMonth month, @RestQuery @Nullable String rules) {
        return archive.month(month).only(Level.gameNamed(rules));
    }

    @GET
    @Path("/{date}")
    @Operation(summary = "The dailies of one day, with the caller's progress")
    public ArchiveDay day(LocalDate date, @RestQuery @Nullable String rules) {
        return archive.day(date).only(Level.gameNamed(rules));
    }
}
