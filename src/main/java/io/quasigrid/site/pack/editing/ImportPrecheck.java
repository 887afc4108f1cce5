package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.UnmakeableException;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.pack.making.ImportItem;
import io.quasigrid.site.pack.making.Rejection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Refuses an import that holds no usable puzzle, before it becomes a draft. A job does the full check later. */
final class ImportPrecheck {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Budget SEARCH = Budget.ofTime(Duration.ofSeconds(1));
    private static final int REASONS_IN_THE_SENTENCE = 3;

    private ImportPrecheck() {}

    /** Stops at the first item that may be usable. If time runs out first, the import goes ahead. */
    static void requireAPuzzle(List<ImportItem> items) {
        long started = System.nanoTime();
        List<Rejection> rejections = new ArrayList<>();
        for (ImportItem item : items) {
            Optional<String> reason = certainRejection(item);
            if (reason.isEmpty() || System.nanoTime() - started > TIME_LIMIT.toNanos()) {
                return;
            }
            rejections.add(item.rejectedFor(reason.get()));
        }
        throw Problem.badRequest(summary(rejections)).with(Map.of("rejections", rejections));
    }

    private static Optional<String> certainRejection(ImportItem item) {
        Square givens = item.givens();
        if (givens == null) {
            return Optional.ofNullable(item.rejection());
        }
        // From this order on, any square that can be completed is a puzzle, and grading it can take long.
        if (item.clues() == null && givens.order() >= PuzzleSpec.MIN_OPEN_ORDER && givens.holes() > 0) {
            return Completer.complete(givens, SEARCH, 1) instanceof Answer.Impossible impossible
                    ? Optional.of("The square cannot be completed. " + impossible.reason())
                    : Optional.empty();
        }
        try {
            item.measure();
            return Optional.empty();
        } catch (UnmakeableException refusal) {
            return Optional.of(String.valueOf(refusal.getMessage()));
        }
    }

    private static String summary(List<Rejection> rejections) {
        int more = rejections.size() - REASONS_IN_THE_SENTENCE;
        return "No puzzle here can be used, so no draft was made. "
                + rejections.stream()
                        .limit(REASONS_IN_THE_SENTENCE)
                        .map(rejection -> rejection.source() + ": " + rejection.reason())
                        .collect(Collectors.joining(" "))
                + (more > 0 ? " That leaves " + Figures.count(more) + " more, which cannot be used either." : "");
    }
}
