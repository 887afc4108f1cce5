package io.quasigrid.site.competing.leaderboard;

import io.quarkus.qute.TemplateExtension;
import io.quasigrid.engine.text.Message;
import io.quasigrid.site.core.daily.DailySlot;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The points of a daily. They depend on nobody else's result, so they never change once earned. */
enum Scoring {
    EASY(DailySlot.EASY, 50, 2),
    MEDIUM(DailySlot.MEDIUM, 100, 5),
    HARD(DailySlot.HARD, 150, 10),
    EXPERT(DailySlot.EXPERT, 200, 20),
    OPEN(DailySlot.OPEN, 200, 20);

    private final DailySlot slot;
    private final int base;
    private final int parMinutes;

    Scoring(DailySlot slot, int base, int parMinutes) {
        this.slot = slot;
        this.base = base;
        this.parMinutes = parMinutes;
    }

    /** In a template: {@code {scoring:rules}}. */
    @TemplateExtension(namespace = "scoring")
    static List<Scoring> rules() {
        return List.of(values());
    }

    /** Empty for the daily of a game with clues, which has its own board and earns no points. */
    static Optional<Scoring> ofSlot(int number) {
        return Arrays.stream(values())
                .filter(scoring -> scoring.slot.number() == number)
                .findFirst();
    }

    /** Never more for a slower or assisted solve, so that a daily's board in order of points is in order of time. */
    int points(long millis, boolean assisted) {
        if (assisted) {
            return base / 2;
        }
        double par = (double) Duration.ofMinutes(parMinutes).toMillis();
        return (int) Math.round(base * (1 + par / (par + millis)));
    }

    public Message title() {
        return Message.of("level.name").with("level", name().toLowerCase(Locale.ROOT));
    }

    public int base() {
        return base;
    }

    public int parMinutes() {
        return parMinutes;
    }
}
