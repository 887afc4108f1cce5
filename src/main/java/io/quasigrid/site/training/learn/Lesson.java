package io.quasigrid.site.training.learn;

import io.quasigrid.engine.drill.GameDrill;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.site.core.practice.PracticeMenu;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the Learn pages say about one technique. Each entry of the catalogue has a lesson, even before its texts are
 * written.
 *
 * @param reason why it works
 * @param spotting how to find it on a board
 */
record Lesson(
        Game game,
        NamedTechnique technique,
        @Nullable Message reason,
        @Nullable Message spotting) {

    static final List<Lesson> ALL = Stream.concat(
                    Arrays.stream(Technique.values()).map(technique -> on(Games.LATIN, technique)),
                    Games.withClues().stream()
                            .flatMap(game -> game.techniques().stream().map(technique -> on(game, technique))))
            .toList();

    public String url() {
        return "/learn/" + technique.slug();
    }

    public String practiceUrl() {
        return PracticeMenu.dealUrlFor(technique);
    }

    public boolean isPlain() {
        return game.equals(Games.LATIN);
    }

    public boolean hasDrills() {
        return isPlain() || GameDrill.techniques().contains(technique);
    }

    static List<Lesson> of(Game game) {
        return ALL.stream().filter(lesson -> lesson.game.equals(game)).toList();
    }

    public @Nullable Lesson previous() {
        int index = of(game).indexOf(this);
        return index == 0 ? null : of(game).get(index - 1);
    }

    public @Nullable Lesson next() {
        int index = of(game).indexOf(this) + 1;
        return index == of(game).size() ? null : of(game).get(index);
    }

    private static Lesson on(Game game, NamedTechnique technique) {
        return new Lesson(game, technique, text(technique, "reason"), text(technique, "spotting"));
    }

    private static @Nullable Message text(NamedTechnique technique, String part) {
        return Languages.english().has("lesson." + technique.slug() + "." + part)
                ? Message.of("lesson." + technique.slug() + "." + part).with("maxChainLinks", Technique.MAX_CHAIN_LINKS)
                : null;
    }
}
