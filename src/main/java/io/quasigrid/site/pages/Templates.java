package io.quasigrid.site.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.core.puzzle.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "pages")
final class Templates {
    private Templates() {}

    static native TemplateInstance home(PlayersDay today);

    static native TemplateInstance finish(Finish finish);

    static native TemplateInstance play(
            PuzzleCard card,
            Placement placement,
            PlayPage.@Nullable Ranking ranking,
            boolean startsAtOnce,
            PlayPage.@Nullable Begun begun,
            @Nullable String raceId,
            @Nullable String shareUrl,
            List<String> modules);

    static native TemplateInstance tutorial(@Nullable GameTutorial game);

    static native TemplateInstance offline();
}
