package io.quasigrid.site.training.exam;

import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionGenerator;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.limits.Limit;
import io.quasigrid.platform.limits.RateLimits;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.Guests;
import io.quasigrid.site.training.MissSchedule;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts mock tests and takes their answers. To anyone but its player, a mock does not exist. */
@Singleton
class Exams {
    static final int MOST_EXTRA_TIME = 100;
    static final Limit STARTS = new Limit(Message.of("exam.tooMany.starts"), 30, Duration.ofMinutes(10));

    private final QuestionMaker maker;
    private final ExamHistory history;
    private final Guests guests;
    private final RateLimits limits;
    private final Clock clock;

    Exams(QuestionMaker maker, ExamHistory history, Guests guests, RateLimits limits, Clock clock) {
        this.maker = maker;
        this.history = history;
        this.guests = guests;
        this.limits = limits;
        this.clock = clock;
    }

    /** Starts a mock for the caller, who becomes a guest if they are a stranger. */
    Exam start(ExamFormat format, int extraTime) {
        long playerId = admit(extraTime);
        List<Question> paper = format == ExamFormat.DMAT ? maker.paper() : List.of();
        return begin(
                playerId, format, extraTime, paper.stream().map(maker::solve).toList());
    }

    /** Checks the caller's request to start a mock, and returns their id. */
    long admit(int extraTime) {
        if (extraTime < 0 || extraTime > MOST_EXTRA_TIME) {
            throw Problem.badRequest(Message.of("exam.bad.extraTime").with("most", MOST_EXTRA_TIME));
        }
        long playerId = guests.currentOrNew().id();
        limits.per(STARTS, playerId);
        return playerId;
    }

    /** @param paper empty for the adaptive mock, which deals its own questions */
    @Transactional
    Exam begin(long playerId, ExamFormat format, int extraTime, List<QuestionPath> paper) {
        history.makeRoomForMock(playerId);
        Exam exam = Exam.begin(playerId, format, extraTime, clock.instant());
        exam.persist();
        List<ExamQuestion> questions = new ArrayList<>();
        paper.forEach(path -> add(exam, questions, path));
        dealAhead(exam, questions);
        return exam;
    }

    /** A mock whose time has run out is ended here, because the caller is about to see its answers. */
    @Transactional
    Exam read(long playerId, long id) {
        Exam exam = own(playerId, id);
        exam.ended = exam.isOver(clock.instant());
        return exam;
    }

    @Transactional
    Exam end(long playerId, long id) {
        Exam exam = own(playerId, id);
        Instant now = clock.instant();
        if (!exam.isOver(now)) {
            exam.questions().stream()
                    .filter(question -> question.returnsAt != null)
                    .forEach(question -> question.returnsAt = now.plus(MissSchedule.MISS_RETURNS_AFTER));
        }
        exam.ended = true;
        return exam;
    }

    /** Sending a change again does no harm. Of two choices for one question, the one that was made later stands. */
    @Transactional
    Exam answer(long playerId, long id, @Nullable ExamAnswer body) {
        Exam exam = own(playerId, id);
        ExamAnswer change = Problem.requiredBody(body);
        int number = Problem.required(change.number(), Message.of("exam.needs.number"));
        List<ExamQuestion> questions = new ArrayList<>(exam.questions());
        if (number < 1 || number > questions.size()) {
            throw Problem.badRequest(Message.of("exam.bad.number").with("last", questions.size()));
        }
        if (change.value() == null && change.flagged() == null && change.millis() == null) {
            throw Problem.badRequest(Message.of("drill.needs.value"));
        }
        Instant now = clock.instant();
        Instant chosenAt = chosenAt(exam, change.millisLeft(), now);
        if (!exam.takesAnswerChosenAt(chosenAt, now)) {
            throw Problem.conflict(Message.of("exam.over"));
        }

        ExamQuestion question = questions.get(number - 1);
        Duration length = exam.format.length(exam.extraTime);
        if (change.millis() != null) {
            question.spend(change.millis(), length);
        } else if (change.value() != null) {
            question.spend(question.millis + millisSinceLastAnswer(exam, questions, chosenAt), length);
        }
        question.flagged = Objects.requireNonNullElse(change.flagged(), question.flagged);
        if (change.value() != null) {
            question.requireSymbolOrZero(change.value());
            choose(exam, questions, question, change.value(), chosenAt);
        }
        return exam;
    }

    /** The mock, locked until the transaction ends, so that the requests of two devices take turns. */
    @Transactional
    Exam own(long playerId, long id) {
        return Exam.<Exam>find("id = ?1 and playerId = ?2", id, playerId)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .<Exam>firstResultOptional()
                .orElseThrow(() -> Problem.notFound(Message.of("exam.unknown")));
    }

    private void choose(Exam exam, List<ExamQuestion> questions, ExamQuestion question, int value, Instant at) {
        if (exam.format == ExamFormat.ADAPTIVE) {
            chooseOnce(exam, questions, question, value, at);
        } else if (question.answeredAt == null || !at.isBefore(question.answeredAt)) {
            if (value == 0) {
                question.clear(at);
            } else {
                question.choose(value, at, exam.endsAt());
            }
        }
    }

    /** In the adaptive mock the first answer to a question is final, and no question can be skipped. */
    private void chooseOnce(Exam exam, List<ExamQuestion> questions, ExamQuestion question, int value, Instant at) {
        if (question.chosen != null) {
            return;
        }
        int open = (int) answered(questions) + 1;
        if (question.number != open || value == 0) {
            throw Problem.conflict(Message.of("exam.inOrder").with("number", open));
        }
        question.choose(value, at, exam.endsAt());
        dealAhead(exam, questions);
        exam.ended = open == AdaptiveLadder.MOST_QUESTIONS;
    }

    /**
     * Keeps two questions of an adaptive mock open, so that a page can show the next one without waiting. An answer
     * therefore changes the level of the question after next.
     */
    private void dealAhead(Exam exam, List<ExamQuestion> questions) {
        while (exam.format == ExamFormat.ADAPTIVE
                && questions.size() < Math.min(answered(questions) + 2, AdaptiveLadder.MOST_QUESTIONS)) {
            AdaptiveLadder.Rung rung = AdaptiveLadder.after(questions);
            List<Question> earlier =
                    questions.stream().map(ExamQuestion::decoded).toList();
            add(
                    exam,
                    questions,
                    maker.make(
                            rung.order(),
                            random -> QuestionGenerator.generate(rung.order(), rung.level(), earlier, random)));
        }
    }

    private static void add(Exam exam, List<ExamQuestion> questions, QuestionPath path) {
        ExamQuestion question = ExamQuestion.of(exam.playerId, path);
        questions.add(question);
        question.examId = exam.id;
        question.number = questions.size();
        question.persist();
    }

    private static long answered(List<ExamQuestion> questions) {
        return questions.stream().filter(question -> question.chosen != null).count();
    }

    /** A device may date its answer earlier than now, but never later, and never before the start. */
    private static Instant chosenAt(Exam exam, @Nullable Long millisLeft, Instant now) {
        if (millisLeft == null) {
            return now;
        }
        long length = exam.format.length(exam.extraTime).toMillis();
        Instant claimed = exam.endsAt().minusMillis(Math.max(0, Math.min(length, millisLeft)));
        return claimed.isBefore(now) ? claimed : now;
    }

    private static long millisSinceLastAnswer(Exam exam, List<ExamQuestion> questions, Instant at) {
        Instant last = questions.stream()
                .map(question -> Objects.requireNonNullElse(question.answeredAt, exam.startedAt))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return Duration.between(last, at).toMillis();
    }
}
