package io.quasigrid.site.pack.editing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.game.Game;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.book.PrintOptions;
import io.quasigrid.site.pack.making.ImportReading;
import io.quasigrid.site.pack.making.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "pack/editing")
final class Templates {
    private Templates() {}

    static native TemplateInstance packs(List<PackReviewQueries.Listing> packs, Paging paging);

    static native TemplateInstance presets(List<Preset> presets);

    static native TemplateInstance generate(PackForm form, @Nullable String error);

    static native TemplateInstance upload(
            String typedTitle, String typedDescription, List<Game> games, @Nullable String error);

    static native TemplateInstance print(
            Pack pack,
            PrintOptions options,
            List<Language> languages,
            PrintPreviews.@Nullable Preview preview,
            @Nullable String error);

    static native TemplateInstance making(Pack pack);

    static native TemplateInstance review(Review review, PackText text, @Nullable String error);

    static native TemplateInstance rejections(Pack pack, List<Rejection> rejections, List<ImportReading> readings);
}
