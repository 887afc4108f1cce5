package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.engine.format.Format;
import io.quasigrid.engine.format.SquareWriter;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Site;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.BookStyle;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.book.PrintedPuzzle;
import io.quasigrid.site.pack.book.Publication;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A pack as a file to download. */
@Singleton
public final class PackExports {
    private final PackContents contents;
    private final Downloads downloads;
    private final Site site;

    PackExports(PackContents contents, Downloads downloads, Site site) {
        this.site = site;
        this.contents = contents;
        this.downloads = downloads;
    }

    /** {@code format} is json, csv, zip, svg, png or pdf. Only the last three use the options. */
    public Response export(Pack pack, String format, PrintOptions options) {
        options.check();
        BookStyle style = styleOf(pack, options);
        Supplier<List<PrintedPuzzle>> chosen = () -> printed(pack, options.firstPosition(), options.lastPosition());
        PackText text = new PackText(pack.title, pack.description);
        return switch (format) {
            case "json" ->
                downloads.send(
                        pack.title, format, MediaType.APPLICATION_JSON, out -> PackJson.write(text, all(pack), out));
            case "csv" ->
                downloads.send(
                        pack.title, format, "text/csv;charset=UTF-8", out -> PackCsv.write(text, all(pack), out));
            case "zip", "pls" -> downloads.send(pack.title, "zip", "application/zip", out -> writeZip(all(pack), out));
            case "svg", "png" ->
                downloads.send(
                        pack.title,
                        "zip",
                        "application/zip",
                        out -> PackPictures.write(pack.title, chosen.get(), style, format, out));
            case "pdf" -> pdf(pack.textIn(style.language()), chosen, style);
            default -> throw Problem.badRequest("The format must be json, csv, zip, svg, png or pdf.");
        };
    }

    /** The puzzles are read only when the file's turn has come, so that those who wait hold no memory. */
    public Response pdf(PackText text, Supplier<List<PrintedPuzzle>> puzzles, BookStyle style) {
        return downloads.send(
                text.title(),
                "pdf",
                "application/pdf",
                out -> Publication.of(text, puzzles.get(), style).writePdf(text.title(), style, out));
    }

    /** Only a published pack's puzzles can be opened by a QR code. */
    public BookStyle styleOf(Pack pack, PrintOptions options) {
        return options.style(pack.status == Pack.Status.PUBLISHED ? site.origin() : null);
    }

    /** The puzzles from position {@code first} to {@code last}, which keep their numbers. */
    public List<PrintedPuzzle> printed(Pack pack, int first, int last) {
        return between(pack, first, last).stream().map(PrintedPuzzle::of).toList();
    }

    private List<PackPuzzle> all(Pack pack) {
        return between(pack, 1, Pack.MAX_PUZZLES);
    }

    private List<PackPuzzle> between(Pack pack, int first, int last) {
        List<PackPuzzle> puzzles = contents.between(pack.requireMade().id, first, last);
        if (puzzles.isEmpty()) {
            throw Problem.conflict(Message.of("pack.file.empty"));
        }
        return puzzles;
    }

    private static void writeZip(List<PackPuzzle> puzzles, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (PackPuzzle puzzle : puzzles) {
            // A .pls file has no place for clues.
            boolean plain = puzzle.clues() == null;
            zip.putNextEntry(
                    new ZipEntry(String.format(Locale.ROOT, "%05d.%s", puzzle.position(), plain ? "pls" : "json")));
            zip.write(
                    plain
                            ? SquareWriter.write(puzzle.givens(), Format.PLS).getBytes(UTF_8)
                            : PackJson.unsolved(puzzle));
        }
        zip.close();
    }
}
