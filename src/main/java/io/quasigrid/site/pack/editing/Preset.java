package io.quasigrid.site.pack.editing;

import static io.quasigrid.engine.logic.Difficulty.EASY;
import static io.quasigrid.engine.logic.Difficulty.EXPERT;
import static io.quasigrid.engine.logic.Difficulty.HARD;
import static io.quasigrid.engine.logic.Difficulty.MEDIUM;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The named choices from which an editor starts a pack. Each only fills in the form. */
enum Preset {
    RAMP("A ramp for beginners", "Thirty puzzles that climb gently from 4×4 to the first pairs."),
    BOOK("A mixed book", "A hundred puzzles of every game, from easy to hard, for a book to print or to sell."),
    WORKSHEET("A worksheet", "Six small puzzles on one page, which each pupil can have in another arrangement."),
    TRANSITION(
            "At the phase transition",
            "Open puzzles with just as many holes as make their order hardest to search, by our measurements."),
    CUSTOM("Your own sections", "Up to 10,000 puzzles, in up to 20 sections of any game, order and difficulty.");

    private static final int BOOK_SIZE = 100;

    private final String label;
    private final String summary;

    Preset(String label, String summary) {
        this.label = label;
        this.summary = summary;
    }

    public String label() {
        return label;
    }

    public String summary() {
        return summary;
    }

    PackForm form() {
        return switch (this) {
            case RAMP ->
                form(
                        "First steps",
                        ordinary(EASY, 4, 6),
                        ordinary(EASY, 5, 8),
                        ordinary(EASY, 6, 10),
                        ordinary(MEDIUM, 7, 6));
            case BOOK -> form("The logic puzzle mix", everyGame());
            case WORKSHEET -> form("Latin squares", ordinary(EASY, 4, 2), ordinary(EASY, 5, 2), ordinary(EASY, 6, 2));
            case TRANSITION -> form(label, deep(EXPERT, 12, 24).with("kind", Kind.OPEN));
            case CUSTOM -> form("", SectionForm.FIRST);
        };
    }

    private PackForm form(String title, SectionForm... sections) {
        return new PackForm(this, title, "", "", List.of(sections));
    }

    /** Each game has a section of easy, one of medium and one of hard puzzles. The first takes the remainder. */
    private static SectionForm[] everyGame() {
        int each = BOOK_SIZE / Games.all().size() / 3;
        List<SectionForm> sections = new ArrayList<>();
        for (Game game : Games.all()) {
            for (Difficulty difficulty : List.of(EASY, MEDIUM, HARD)) {
                SectionForm section = deep(difficulty, game.usualOrder(), each).with("rules", game.name());
                sections.add(section.with(SectionRepair.changesFor(section, "order")));
            }
        }
        sections.set(0, sections.get(0).with("count", BOOK_SIZE - each * (sections.size() - 1)));
        return sections.toArray(SectionForm[]::new);
    }

    private static SectionForm deep(Difficulty difficulty, int order, int count) {
        return SectionForm.FIRST
                .with("difficulty", difficulty)
                .with("order", order)
                .with("count", count);
    }

    private static SectionForm ordinary(Difficulty difficulty, int order, int count) {
        return deep(difficulty, order, count).with("depth", "ordinary");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
