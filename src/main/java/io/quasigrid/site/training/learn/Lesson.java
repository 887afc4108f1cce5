package io.quasigrid.site.training.learn;

import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.site.core.practice.PracticeMenu;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the Learn pages say about one technique. Each entry of the catalogue has a lesson, even before its texts are
 * written.
 *
 * @param reason why it works
 * @param spotting how to find it on a board
 */
record Lesson(
        Technique technique,
        @Nullable Message reason,
        @Nullable Message spotting) {

    static final List<Lesson> ALL =
            Arrays.stream(Technique.values()).map(Lesson::on).toList();

    public String url() {
        return "/learn/" + technique.slug();
    }

    public String practiceUrl() {
        return PracticeMenu.dealUrl(PracticeMenu.drillFor(technique));
    }

    public @Nullable Lesson previous() {
        int index = ALL.indexOf(this);
        return index == 0 ? null : ALL.get(index - 1);
    }

    public @Nullable Lesson next() {
        int index = ALL.indexOf(this) + 1;
        return index == ALL.size() ? null : ALL.get(index);
    }

    private static Lesson on(Technique technique) {
        return new Lesson(technique, text(technique, "reason"), text(technique, "spotting"));
    }

    private static @Nullable Message text(Technique technique, String part) {
        return Languages.english().has("lesson." + technique.slug() + "." + part)
                ? Message.of("lesson." + technique.slug() + "." + part).with("maxChainLinks", Technique.MAX_CHAIN_LINKS)
                : null;
    }
}
