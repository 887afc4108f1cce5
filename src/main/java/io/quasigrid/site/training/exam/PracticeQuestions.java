package io.quasigrid.site.training.exam;

import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.training.MissSchedule;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Deals untimed questions, and takes their answers. Misses, those of mocks too, come back here rearranged. */
@Singleton
class PracticeQuestions {
    /** A player who took longer has most likely walked away, which should not count as thinking. */
    private static final Duration LONGEST_COUNTED = Duration.ofMinutes(10);

    /** Its parameters are the number of cells, the level and the hardest step. A null one matches every question. */
    private static final String MATCHES = """
            coalesce(length(question) = CAST(? AS integer), true) AND coalesce(level = CAST(? AS text), true)
            AND coalesce(hardest_step = CAST(? AS text), true)""";

    private final QuestionMaker maker;
    private final ExamHistory history;
    private final Jdbi jdbi;
    private final Clock clock;

    PracticeQuestions(QuestionMaker maker, ExamHistory history, Jdbi jdbi, Clock clock) {
        this.maker = maker;
        this.history = history;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** A question that was left unanswered comes first, then a miss that is due, and then a new question. */
    @Transactional
    ExamQuestion next(long playerId, QuestionRequest wanted) {
        Integer cells = wanted.order() == null ? null : wanted.order() * wanted.order();
        boolean missesFirst = wanted.level() == null && missesDue(playerId) > 0;
        Optional<Long> unanswered = jdbi.withHandle(sql -> sql.select(
                        "SELECT id FROM exam_question WHERE player_id = ? AND exam_id IS NULL AND answered_at IS NULL"
                                + " AND repetition >= ? AND " + MATCHES + " ORDER BY id LIMIT 1",
                        playerId,
                        missesFirst ? 1 : 0,
                        cells,
                        wanted.level(),
                        wanted.kind())
                .mapTo(Long.class)
                .findFirst());
        if (unanswered.isPresent()) {
            return ExamQuestion.findById(unanswered.get());
        }
        Optional<DueMiss> miss = jdbi.withHandle(sql -> sql.select(
                        MissSchedule.takeDue("exam_question", MATCHES),
                        playerId,
                        clock.instant(),
                        cells,
                        wanted.level(),
                        wanted.kind())
                .mapTo(DueMiss.class)
                .findFirst());
        QuestionPath path = miss.map(due -> QuestionText.decode(due.question()))
                .map(this::rearranged)
                .orElseGet(() -> maker.make(wanted.orderOrUsual(), wanted::generate));
        history.makeRoomForPractice(playerId);
        ExamQuestion dealt = ExamQuestion.of(playerId, path);
        dealt.repetition = miss.map(DueMiss::nextRepetition).orElse(0);
        dealt.persist();
        return dealt;
    }

    /** The hint of that stage, which counts from 1, or else the next one. Hints taken before the answer are recorded. */
    @Transactional
    Hint hint(long playerId, long id, @Nullable Integer stage) {
        ExamQuestion question = own(playerId, id);
        List<Frame> hints = maker.solve(question.decoded()).hints();
        int given = Math.max(1, Math.min(hints.size(), stage == null ? question.hints + 1 : stage));
        if (question.answeredAt == null) {
            question.hints = Math.max(question.hints, given);
        }
        return new Hint(hints.get(given - 1), given, hints.size());
    }

    /** Only the first answer counts, so sending it again does no harm. A value of 0 gives up. */
    @Transactional
    ExamQuestion answer(long playerId, long id, QuestionApi.@Nullable QuestionAnswer body) {
        ExamQuestion question = own(playerId, id);
        QuestionApi.QuestionAnswer answer = Problem.requiredBody(body);
        int value = Problem.required(answer.value(), Message.of("drill.needs.value"));
        question.requireSymbolOrZero(value);
        if (question.answeredAt == null) {
            Instant now = clock.instant();
            question.choose(value, now, now);
            question.spend(answer.millis() == null ? 0 : answer.millis(), LONGEST_COUNTED);
        }
        return question;
    }

    int missesDue(long playerId) {
        return jdbi.withHandle(sql -> sql.select(MissSchedule.countDue("exam_question"), playerId, clock.instant())
                .mapTo(int.class)
                .one());
    }

    private QuestionPath rearranged(Question missed) {
        return maker.make(missed.givens().order(), missed::rearranged);
    }

    /** A mock's question is not found here, or its answer could be had before the end. */
    private static ExamQuestion own(long playerId, long id) {
        return ExamQuestion.<ExamQuestion>find("id = ?1 and playerId = ?2 and examId is null", id, playerId)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .<ExamQuestion>firstResultOptional()
                .orElseThrow(() -> Problem.notFound(Message.of("exam.unknownQuestion")));
    }

    record DueMiss(String question, int nextRepetition) {}

    record Hint(Frame frame, int stage, int stages) {}
}
