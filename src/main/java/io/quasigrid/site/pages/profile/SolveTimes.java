package io.quasigrid.site.pages.profile;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Difficulty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A player's solves of one difficulty and size. */
record SolveTimes(
        String label, @JsonIgnore String tone, int solved, int unassisted, long bestMillis, long medianMillis) {
    private static final Comparator<Solve> EASIEST_FIRST = Comparator.comparing(Solve::kind)
            .thenComparing(solve -> solve.kind() == Kind.OPEN ? Difficulty.EASY : solve.difficulty())
            .thenComparingInt(Solve::order);

    static List<SolveTimes> of(List<Solve> solves) {
        Map<Solve, List<Solve>> alike = new TreeMap<>(EASIEST_FIRST);
        solves.forEach(solve ->
                alike.computeIfAbsent(solve, first -> new ArrayList<>()).add(solve));
        return alike.values().stream().map(SolveTimes::ofAlike).toList();
    }

    static long median(long[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static SolveTimes ofAlike(List<Solve> solves) {
        long[] millis = solves.stream().mapToLong(Solve::millis).sorted().toArray();
        int unassisted =
                (int) solves.stream().filter(solve -> !solve.assisted()).count();
        return new SolveTimes(
                solves.get(0).label(),
                solves.get(0).level().tone(),
                millis.length,
                unassisted,
                millis[0],
                median(millis));
    }
}
