package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.Game;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.web.BodyLimit;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.files.ImportCollector;
import io.quasigrid.site.pack.files.Uploads;
import io.quasigrid.site.pack.making.PackMaker;
import jakarta.inject.Singleton;
import java.util.List;

/** Turns uploaded files into a draft. One import is read at a time, which bounds the memory that they take. */
@Singleton
final class Importer {
    private static final String UNTITLED = "Imported puzzles";

    private final ConcurrencyLimiter limiter =
            ConcurrencyLimiter.withQueue(1, 4, "Other imports are being read. Try again in a moment.");
    private final PackMaker maker;

    Importer(PackMaker maker) {
        this.maker = maker;
    }

    /** A title or description that is left empty comes from the files. */
    long start(List<Uploads.Upload> files, String title, String description, String zero, String layout, String rules) {
        if (files.isEmpty()) {
            throw Problem.badRequest("Choose at least one file.");
        }
        Zero meaning = SectionForm.choice(Zero.values(), zero, "meaning of 0");
        Layout cells = SectionForm.choice(Layout.values(), layout, "layout");
        Game ofPlainGrids = Level.gameNamed(rules);
        return limiter.run(() -> {
            ImportCollector collector = Uploads.read(files, meaning, cells, ofPlainGrids);
            ImportPrecheck.requireAPuzzle(collector.items());
            if ((collector.titleInDoubt() && title.isBlank())
                    || (collector.descriptionInDoubt() && description.isBlank())) {
                throw Problem.badRequest(
                        "A file is not in UTF-8, so its title or description cannot be read for certain."
                                + " Type them in, or save the file as UTF-8.");
            }
            PackText text = PackText.parse(
                    orElse(title, orElse(collector.title(), UNTITLED)), orElse(description, collector.description()));
            return maker.importFrom(text, collector.items());
        });
    }

    @jakarta.enterprise.inject.Produces
    static BodyLimit formLimit() {
        return new BodyLimit("/admin/packs/import", Uploads.MAX_BYTES);
    }

    @jakarta.enterprise.inject.Produces
    static BodyLimit apiLimit() {
        return new BodyLimit("/api/admin/packs/import", Uploads.MAX_BYTES);
    }

    private static String orElse(String text, String ifBlank) {
        return text.isBlank() ? ifBlank : text;
    }
}
