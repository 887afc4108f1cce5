package io.quasigrid.site.leaderboard;

import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
import java.util.Locale;

/** The kinds of leaderboard that a visitor can switch between. */
enum Tab {
    DAILY("Daily"),
    WEEK("Week"),
    MONTH("Month"),
    ALL_TIME("All time"),
    STREAKS("Streaks");

    private final String title;

    Tab(String title) {
        this.title = title;
    }

    static Tab ofSlug(String slug) {
        return Choices.find(values(), slug)
                .orElseThrow(() -> Problem.notFound("The leaderboards are daily, week, month, all-time and streaks."));
    }

    /** The name that addresses use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String title() {
        return title;
    }
}
