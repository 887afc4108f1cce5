package io.quasigrid.site.competing.leaderboard;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Choices;
import io.quasigrid.platform.web.Problem;
import java.util.Locale;

/** The kinds of leaderboard that a visitor can switch between. */
enum Tab {
    DAILY,
    WEEK,
    MONTH,
    ALL_TIME,
    STREAKS;

    static Tab ofSlug(String slug) {
        return Choices.find(values(), slug).orElseThrow(() -> Problem.notFound(Message.of("leaderboard.noSuchPeriod")));
    }

    /** The name that addresses use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Message title() {
        return Message.of("leaderboard.tab").with("tab", name().toLowerCase(Locale.ROOT));
    }
}
