package io.quasigrid.site.training.sprint;

import io.quasigrid.engine.drill.DrillBank;
import io.quasigrid.engine.drill.SprintQuestion;
import io.quasigrid.engine.drill.SprintQuestions;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.puzzle.Puzzles;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Starts sprints and takes their answers. To anyone but its player, a sprint does not exist. */
@Singleton
class Sprints {
    private final SprintQuestions questions;
    private final SprintQuestionLog log;
    private final SprintHistory history;
    private final Clock clock;

    Sprints(DrillBank bank, SprintQuestionLog log, SprintHistory history, Clock clock) {
        this.questions = new SprintQuestions(bank);
        this.log = log;
        this.history = history;
        this.clock = clock;
    }

    @Transactional
    SprintView start(long playerId, boolean timed) {
        history.makeRoom(playerId);
        Sprint sprint = Sprint.begin(playerId, timed, clock.instant());
        sprint.persist();
        deal(sprint, 2, deal(sprint, 1, null));
        return viewOf(sprint);
    }

    Sprint own(long playerId, long id) {
        return own(playerId, id, LockModeType.NONE);
    }

    SprintView viewOf(Sprint sprint) {
        return SprintView.of(sprint, log.from(sprint.id, sprint.answered + 1), clock.instant());
    }

    /** An answer that comes too late changes nothing, and nor does the latest one if it is sent again. */
    @Transactional
    SprintView answer(long playerId, long id, @Nullable Answer body) {
        Sprint sprint = own(playerId, id, LockModeType.PESSIMISTIC_WRITE);
        Answer answer = Problem.requiredBody(body);
        int row = Problem.required(answer.row(), Message.of("drill.needs.row"));
        int col = Problem.required(answer.col(), Message.of("drill.needs.column"));
        int value = Problem.required(answer.value(), Message.of("drill.needs.value"));

        List<AskedQuestion> latest = log.from(id, sprint.answered);
        AskedQuestion previous = latest.get(0);
        if (previous.asksFor(row, col) && Objects.equals(previous.given(), value)) {
            return withVerdict(sprint, previous.isAnsweredBy(value));
        }
        if (sprint.isOver(clock.instant())) {
            return viewOf(sprint).withVerdict(false, Duration.ZERO);
        }
        AskedQuestion asked = latest.get(sprint.answered == 0 ? 0 : 1);
        requireFit(asked, row, col, value);

        boolean correct = asked.isAnsweredBy(value);
        log.recordAnswer(id, asked.number(), value);
        sprint.count(correct);
        AskedQuestion last = latest.get(latest.size() - 1);
        if (last.number() < sprint.questions()) {
            deal(sprint, last.number() + 1, last.answer());
        }
        return withVerdict(sprint, correct);
    }

    @Transactional
    SprintView end(long playerId, long id) {
        Sprint sprint = own(playerId, id, LockModeType.PESSIMISTIC_WRITE);
        sprint.ended = true;
        return viewOf(sprint);
    }

    private SprintView withVerdict(Sprint sprint, boolean correct) {
        return viewOf(sprint).withVerdict(correct, sprint.timeChange(correct));
    }

    /** It never asks for the same cell twice running, so an answer that is sent again cannot pass for the next. */
    private Candidate deal(Sprint sprint, int number, @Nullable Candidate previous) {
        RandomGenerator random = new SplittableRandom(Puzzles.secretSeed());
        SprintQuestion question = questions.deal(number, random);
        while (previous != null
                && question.answer().row() == previous.row()
                && question.answer().col() == previous.col()) {
            question = questions.deal(number, random);
        }
        log.add(sprint.id, number, question);
        return question.answer();
    }

    private static void requireFit(AskedQuestion asked, int row, int col, int value) {
        if (!asked.asksFor(row, col)) {
            Candidate cell = asked.answer();
            throw Problem.conflict(
                    Message.of("sprint.otherCell").with("row", cell.row() + 1).with("col", cell.col() + 1));
        }
        int order = asked.decoded().order();
        if (value < 1 || value > order) {
            throw Problem.badRequest(
                    Message.of("sprint.badValue").with("order", order).with("value", value));
        }
    }

    private static Sprint own(long playerId, long id, LockModeType lock) {
        return Sprint.<Sprint>find("id = ?1 and playerId = ?2", id, playerId)
                .withLock(lock)
                .<Sprint>firstResultOptional()
                .orElseThrow(() -> Problem.notFound(Message.of("sprint.unknown")));
    }

    /** Rows and columns count from 1. */
    record Answer(
            @Nullable Integer row,
            @Nullable Integer col,
            @Nullable Integer value) {}
}
