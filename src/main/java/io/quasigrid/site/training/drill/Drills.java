package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.drill.DrillBank;
import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.drill.GameDrill;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.ConcurrencyLimiter;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.training.learn.Slideshow;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a player's next drill, and judges their answer. */
@Singleton
final class Drills {
    private static final List<NamedTechnique> ALL = Stream.concat(
                    Arrays.stream(Technique.values()), GameDrill.techniques().stream())
            .toList();

    /** A drill with clues is generated on request, so few are made at once, to leave processors for moves. */
    private final ConcurrencyLimiter dealers =
            new ConcurrencyLimiter(1, 16, Duration.ofSeconds(3), Message.of("drill.tooMany"));

    private final DrillBank bank;
    private final DrillLog log;
    private final Strengths strengths;

    Drills(DrillBank bank, DrillLog log, Strengths strengths) {
        this.bank = bank;
        this.log = log;
        this.strengths = strengths;
    }

    /** A drill that was left unanswered comes first, then a miss that is due, and then a new position. */
    DealtDrill next(long playerId, NamedTechnique technique) {
        return log.unanswered(playerId, List.of(technique), false)
                .or(() -> log.bringBackMiss(playerId, List.of(technique)))
                .orElseGet(() -> log.add(playerId, deal(technique)));
    }

    /** A miss of any technique if one is due, and otherwise a drill of the weakest. */
    DealtDrill mostNeeded(long playerId) {
        return log.unanswered(playerId, ALL, true)
                .or(() -> log.bringBackMiss(playerId, ALL))
                .orElseGet(() -> next(playerId, Strengths.weakest(strengths.of(playerId))));
    }

    DealtDrill own(long playerId, long id) {
        return log.find(playerId, id).orElseThrow(() -> Problem.notFound(Message.of("drill.unknown")));
    }

    /** An unproven move leaves the drill open, and counts neither way. A drill that is over keeps its verdict. */
    Outcome answer(long playerId, DealtDrill dealt, DrillAnswer answer) {
        Exercise drill = dealt.drill();
        Drill.Verdict verdict = answer.judgedBy(drill);
        if (verdict == Drill.Verdict.UNPROVEN && dealt.correct() == null) {
            return new Outcome("unproven", null, log.missesDue(playerId));
        }
        boolean correct = log.recordAnswer(playerId, dealt, verdict == Drill.Verdict.RIGHT);
        return new Outcome(correct ? "right" : "wrong", Slideshow.of(drill), log.missesDue(playerId));
    }

    private Exercise deal(NamedTechnique technique) {
        SplittableRandom random = new SplittableRandom(Puzzles.secretSeed());
        Optional<? extends Exercise> drill = technique instanceof Technique plain
                ? bank.deal(plain, random)
                : dealers.run(() -> GameDrill.deal(technique, random));
        return drill.orElseThrow(() -> Problem.notFound(Message.of("drill.noneYet")));
    }

    static Optional<NamedTechnique> technique(String slug) {
        return ALL.stream().filter(technique -> technique.slug().equals(slug)).findFirst();
    }

    record Outcome(String verdict, @Nullable Slideshow explanation, int missesDue) {}
}
