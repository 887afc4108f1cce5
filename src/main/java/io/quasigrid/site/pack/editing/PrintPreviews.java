package io.quasigrid.site.pack.editing;

import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.BookStyle;
import io.quasigrid.site.pack.book.Preflight;
import io.quasigrid.site.pack.book.PrintLayout;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.book.PrintedPuzzle;
import io.quasigrid.site.pack.book.Publication;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.PngFile;
import io.quasigrid.site.pack.files.PackExports;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Draws the first pages of a pack's publication as pictures, with the routines that draw its PDF. */
@Singleton
final class PrintPreviews {
    private static final float PIXELS_A_POINT = 1.4f;
    private static final Pattern LOCAL_SITE = Pattern.compile("\\w+://(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?");

    private final ConcurrencyLimiter limiter =
            ConcurrencyLimiter.withQueue(1, 3, "Other previews are being drawn. Please try again in a moment.");
    private final PackExports exports;

    record Preview(int pageCount, List<Picture> pictures, List<String> warnings) {}

    /** {@code png} is in Base64. */
    record Picture(String name, String png, int width, int height) {
        public boolean wide() {
            return width > height;
        }
    }

    PrintPreviews(PackExports exports) {
        this.exports = exports;
    }

    Preview of(Pack pack, PrintOptions options) {
        return limiter.run(() -> draw(pack, options));
    }

    private Preview draw(Pack pack, PrintOptions options) {
        BookStyle style = exports.styleOf(pack, options);
        PackText text = pack.textIn(style.language());
        List<PrintedPuzzle> puzzles = exports.printed(pack, options.firstPosition(), options.lastPosition());
        Publication publication = Publication.of(text, puzzles, style);
        List<Picture> pictures = new ArrayList<>();
        if (style.layout() == PrintLayout.BOOK) {
            pictures.add(picture("Cover", publication.cover(text, puzzles, style)));
        }
        publication
                .typicalPages()
                .forEach(index -> pictures.add(
                        picture("Page " + (index + 1), publication.pages().get(index))));

        List<String> warnings = new ArrayList<>(Preflight.warnings(publication, text, style));
        String site = style.qrSite();
        if (site == null && Boolean.parseBoolean(options.qr())) {
            warnings.add("The QR codes are left out until the pack is published, because they would open nothing.");
        } else if (site != null && LOCAL_SITE.matcher(site).matches()) {
            warnings.add("The QR codes lead to " + site
                    + ", which readers cannot reach. The host can set QUASIGRID_PUBLIC_URL.");
        }
        return new Preview(publication.pages().size(), pictures, warnings);
    }

    private static Picture picture(String name, Drawing page) {
        int width = Math.round(page.width() * PIXELS_A_POINT);
        return new Picture(
                name,
                Base64.getEncoder().encodeToString(PngFile.inColour(page, width)),
                width,
                Math.round(page.height() * PIXELS_A_POINT));
    }
}
