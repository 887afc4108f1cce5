package io.quasigrid.site.core.hint;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.hint.Hint;
import io.quasigrid.engine.hint.LogicHints;
import io.quasigrid.engine.hint.OpenHints;
import io.quasigrid.engine.hint.Position;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.play.Attempt;
import io.quasigrid.site.core.play.Board;
import io.quasigrid.site.core.play.HelpLog;
import io.quasigrid.site.core.play.MoveLog;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs the engine's hints and checks on an attempt's saved board, and records the help that they give. */
@Singleton
final class HintService {
    /** The three stages of a hint ask about the same board, so the later ones need no search and no write. */
    private final Cache<HintKey, Hint> recent =
            Caffeine.newBuilder().maximumSize(1000).build();

    private final Completions completions;
    private final HintSearchLimits searchLimits;
    private final MoveLog moves;
    private final HelpLog help;

    HintService(Completions completions, HintSearchLimits searchLimits, MoveLog moves, HelpLog help) {
        this.completions = completions;
        this.searchLimits = searchLimits;
        this.moves = moves;
        this.help = help;
    }

    Verdict check(Attempt attempt) {
        Verdict verdict = verdictOn(attempt);
        if (!verdict.equals(Verdict.UNKNOWN)) {
            help.recordCheck(attempt);
        }
        return verdict;
    }

    private Verdict verdictOn(Attempt attempt) {
        Square board = attempt.board().filled();
        Square earlier = completions.latest(attempt);
        if (attempt.kind() == Kind.LOGIC) {
            return earlier.completes(board)
                    ? Verdict.YES
                    : Verdict.no(board, attempt.board().clues());
        }
        Answer answer = searchLimits.run(board.order(), budget -> OpenHints.complete(board, earlier, budget));
        if (answer instanceof Answer.Completed completed) {
            completions.replace(attempt, earlier, completed.square());
            return Verdict.YES;
        }
        return answer instanceof Answer.Impossible
                ? Verdict.no(board, attempt.board().clues())
                : Verdict.UNKNOWN;
    }

    /** Empty if the search ran out of time. */
    Optional<Hint> hint(Attempt attempt, boolean oneStep) {
        HintKey key = new HintKey(attempt.id(), attempt.version(), oneStep);
        Hint remembered = recent.getIfPresent(key);
        if (remembered != null) {
            return Optional.of(remembered);
        }
        Optional<Hint> hint = search(attempt, oneStep);
        hint.ifPresent(found -> {
            help.recordHint(
                    attempt, found.hardestUsed().map(NamedTechnique::slug).orElse(null));
            recent.put(key, found);
        });
        return hint;
    }

    private Optional<Hint> search(Attempt attempt, boolean oneStep) {
        Board board = attempt.board();
        Position position = new Position(
                board.givens(),
                board.entries(),
                IntStream.range(0, board.givens().cellCount())
                        .mapToObj(board::notesAt)
                        .toList(),
                board.clues());
        Square earlier = completions.latest(attempt);
        if (attempt.kind() == Kind.LOGIC) {
            return Optional.of(oneStep ? LogicHints.oneStep(position, earlier) : LogicHints.hint(position, earlier));
        }
        Supplier<List<Integer>> history = () -> cellsWritten(attempt);
        Optional<OpenHints.Advice> advice = searchLimits.run(
                earlier.order(),
                budget -> oneStep
                        ? OpenHints.oneStep(position, history, earlier, budget)
                        : OpenHints.hint(position, history, earlier, budget));
        advice.ifPresent(found -> completions.replace(attempt, earlier, found.completion()));
        return advice.map(OpenHints.Advice::hint);
    }

    private List<Integer> cellsWritten(Attempt attempt) {
        int order = attempt.board().givens().order();
        return moves.of(attempt.id()).stream()
                .flatMap(batch -> batch.moves().stream())
                .filter(move -> move.value() != null)
                .map(move -> (move.row() - 1) * order + move.col() - 1)
                .toList();
    }

    private record HintKey(long attemptId, int version, boolean oneStep) {}
}
