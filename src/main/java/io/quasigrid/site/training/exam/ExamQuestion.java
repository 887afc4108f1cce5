package io.quasigrid.site.training.exam;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.question.StepKind;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.training.MissSchedule;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One showing of a question to a player, in a mock test or in practice. V19__exams.sql describes the fields. */
@Entity
public class ExamQuestion extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long playerId;
    public @Nullable Long examId;
    public int number;
    public String question;
    public int answer;

    @Enumerated(EnumType.STRING)
    public Difficulty level;

    @Enumerated(EnumType.STRING)
    public StepKind hardestStep;

    public @Nullable Integer chosen;
    public @Nullable Instant answeredAt;
    public @Nullable Boolean correct;
    public boolean flagged;
    public long millis;
    public int hints;
    public int repetition;
    public @Nullable Instant returnsAt;

    /** The path must have an answer, as that of every generated question has. */
    static ExamQuestion of(long playerId, QuestionPath path) {
        ExamQuestion shown = new ExamQuestion();
        shown.playerId = playerId;
        shown.question = QuestionText.encode(path.question());
        shown.answer = path.answer().orElseThrow();
        shown.level = path.level().orElseThrow();
        shown.hardestStep = path.hardestKind();
        return shown;
    }

    Question decoded() {
        return QuestionText.decode(question);
    }

    boolean isRight() {
        return Boolean.TRUE.equals(correct);
    }

    /** Refuses a value that is neither 0 nor one of this question's symbols. */
    void requireSymbolOrZero(int value) {
        int order = decoded().givens().order();
        if (value < 0 || value > order) {
            throw Problem.badRequest(
                    Message.of("sprint.badValue").with("order", order).with("value", value));
        }
    }

    /**
     * @param value 0 for no symbol, which is a miss
     * @param verdictAt when the player will learn the verdict, from which the return of a miss is counted
     */
    void choose(int value, Instant at, Instant verdictAt) {
        chosen = value == 0 ? null : value;
        answeredAt = at;
        correct = value == answer;
        returnsAt = MissSchedule.returnsAt(value == answer, repetition, verdictAt);
    }

    /** Takes a mock's answer back. Its time stays, so that an older choice from another device cannot replace this one. */
    void clear(Instant at) {
        chosen = null;
        answeredAt = at;
        correct = null;
        returnsAt = null;
    }

    /** A device reports the total so far, so the largest report is the latest, and sending one again changes nothing. */
    void spend(long totalMillis, Duration most) {
        millis = Math.max(millis, Math.min(totalMillis, most.toMillis()));
    }
}
