package io.quasigrid.site.pages.profile;

import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.competing.leaderboard.Streak;
import io.quasigrid.site.competing.rating.PlayerLevel;
import io.quasigrid.site.training.drill.Strength;
import io.quasigrid.site.training.drill.Strengths;
import java.util.List;

/** All that a player's own profile shows. */
record Profile(
        String name,
        int solved,
        int points,
        Streak streak,
        PlayerLevel level,
        List<SolveTimes> times,
        List<TimeHistogram> histograms,
        Activity activity,
        List<HintedTechnique> hintedTechniques,
        List<Strength> strengths) {

    public Technique weakest() {
        return Strengths.weakest(strengths);
    }

    /** The techniques that the player has drilled or taken a hint on. */
    public List<Strength> metStrengths() {
        return strengths.stream().filter(strength -> strength.encounters() > 0).toList();
    }

    /** A technique on which the player took hints. */
    record HintedTechnique(String title, int hints, String lessonUrl, String practiceUrl) {}

    /** A page of the player's solves, newest first. */
    record History(List<Entry> solves, int page, boolean more) {}

    record Entry(Solve solve, String date) {}
}
