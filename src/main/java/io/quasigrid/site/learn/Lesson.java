package io.quasigrid.site.learn;

import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.practice.PracticeMenu;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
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
        @Nullable String reason,
        @Nullable String spotting) {
    private static final Properties TEXTS = LessonFiles.read("texts.properties");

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

    private static @Nullable String text(Technique technique, String part) {
        String text = TEXTS.getProperty(technique.slug() + "." + part);
        return text == null ? null : text.replace("{maxChainLinks}", Integer.toString(Technique.MAX_CHAIN_LINKS));
    }
}
