package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.drill.DrillBank;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.training.learn.Slideshow;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Chooses a player's next drill, and judges their answer. */
@Singleton
final class Drills {
    private final DrillBank bank;
    private final DrillLog log;
    private final Strengths strengths;

    Drills(DrillBank bank, DrillLog log, Strengths strengths) {
        this.bank = bank;
        this.log = log;
        this.strengths = strengths;
    }

    /** A drill that was left unanswered comes first, then a miss that is due, and then a new position. */
    DealtDrill next(long playerId, Technique technique) {
        return log.unanswered(playerId, List.of(technique), false)
                .or(() -> log.bringBackMiss(playerId, List.of(technique)))
                .orElseGet(() -> log.add(playerId, deal(technique)));
    }

    /** A miss of any technique if one is due, and otherwise a drill of the weakest. */
    DealtDrill mostNeeded(long playerId) {
        List<Technique> all = List.of(Technique.values());
        return log.unanswered(playerId, all, true)
                .or(() -> log.bringBackMiss(playerId, all))
                .orElseGet(() -> next(playerId, Strengths.weakest(strengths.of(playerId))));
    }

    DealtDrill own(long playerId, long id) {
        return log.find(playerId, id).orElseThrow(() -> Problem.notFound(Message.of("drill.unknown")));
    }

    /** An unproven move leaves the drill open, and counts neither way. A drill that is over keeps its verdict. */
    Outcome answer(long playerId, DealtDrill dealt, DrillAnswer answer) {
        Drill drill = dealt.drill();
        Drill.Verdict verdict = answer.judgedBy(drill);
        if (verdict == Drill.Verdict.UNPROVEN && dealt.correct() == null) {
            return new Outcome("unproven", null, log.missesDue(playerId));
        }
        boolean correct = log.recordAnswer(playerId, dealt, verdict == Drill.Verdict.RIGHT);
        return new Outcome(
                correct ? "right" : "wrong",
                Slideshow.ofNextMove(drill.position().board(), drill.position().crossedOut()),
                log.missesDue(playerId));
    }

    private Drill deal(Technique technique) {
        return bank.deal(technique, new SplittableRandom(Puzzles.secretSeed()))
                .orElseThrow(() -> Problem.notFound(Message.of("drill.noneYet")));
    }

    record Outcome(String verdict, @Nullable Slideshow explanation, int missesDue) {}
}
