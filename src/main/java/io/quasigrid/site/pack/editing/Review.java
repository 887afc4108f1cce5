package io.quasigrid.site.pack.editing;

import io.quasigrid.site.core.daily.DailyMaker;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.display.PuzzleSummary;
import io.quasigrid.site.pack.Pack;
import java.time.LocalDate;
import java.util.List;

/** What the review page shows of a pack, with one page of its puzzles. */
record Review(
        Pack pack,
        Paging paging,
        List<Card> cards,
        List<Share> levels,
        List<EffortHistogram> histograms,
        List<TransitionPlot> transitions,
        int leftOut,
        LocalDate tomorrow) {
    public LocalDate lastComingDay() {
        return tomorrow.plusDays(DailyMaker.DAYS_AHEAD - 1);
    }

    record Card(PuzzleSummary puzzle, long id, int position, boolean begun, boolean canBeDaily) {}

    record Share(Level level, long count) {}
}
