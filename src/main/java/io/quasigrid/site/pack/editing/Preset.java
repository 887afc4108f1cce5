package io.quasigrid.site.pack.editing;

import static io.quasigrid.engine.logic.Difficulty.EASY;
import static io.quasigrid.engine.logic.Difficulty.EXPERT;
import static io.quasigrid.engine.logic.Difficulty.HARD;
import static io.quasigrid.engine.logic.Difficulty.MEDIUM;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import java.util.List;
import java.util.Locale;

/** The named choices from which an editor starts a pack. Each only fills in the form. */
enum Preset {
    RAMP("A ramp for beginners", "Thirty puzzles that climb gently from 4×4 to the first pairs."),
    BOOK("A mixed book", "A hundred puzzles from easy to expert, for a book to print or to sell."),
    WORKSHEET("A worksheet", "Six small puzzles on one page, which each pupil can have in another arrangement."),
    TRANSITION(
            "At the phase transition",
            "Open puzzles with just as many holes as make their order hardest to search, by our measurements."),
    CUSTOM("Your own sections", "Up to 10,000 puzzles, in up to 20 sections of any kind, order and difficulty.");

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
            case BOOK ->
                form(
                        "100 Latin squares",
                        ordinary(EASY, 6, 24),
                        deep(MEDIUM, 7, 28),
                        deep(HARD, 8, 24),
                        deep(EXPERT, 9, 24));
            case WORKSHEET -> form("Latin squares", ordinary(EASY, 4, 2), ordinary(EASY, 5, 2), ordinary(EASY, 6, 2));
            case TRANSITION -> form(label, deep(EXPERT, 12, 24).with("kind", Kind.OPEN));
            case CUSTOM -> form("", SectionForm.FIRST);
        };
    }

    private PackForm form(String title, SectionForm... sections) {
        return new PackForm(this, title, "", "", List.of(sections));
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
