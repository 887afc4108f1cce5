package io.quasigrid.site.training.learn;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.core.plot.RatioPlot;
import io.quasigrid.site.core.puzzle.Puzzle;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "training/learn")
final class Templates {
    private Templates() {}

    static native TemplateInstance index(List<LearnPages.Level> levels, List<LearnPages.GameCourse> games);

    static native TemplateInstance lesson(Lesson lesson, @Nullable Slideshow show, String json, long puzzle);

    static native TemplateInstance walkthrough(
            Puzzle puzzle,
            boolean open,
            List<WalkthroughPage.Tally> tallies,
            Slideshow show,
            String json,
            @Nullable SolveShape shape);

    static native TemplateInstance shape(SolveShape shape);

    static native TemplateInstance why(
            Puzzle today, WhyPage.Figure small, WhyPage.Figure large, GuessOddsPlot odds, RatioPlot oddsPlot);
}
