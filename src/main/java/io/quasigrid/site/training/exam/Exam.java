package io.quasigrid.site.training.exam;

import io.quasigrid.site.training.TimedRun;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One player's sitting of a mock test. */
@Entity
public class Exam extends TimedRun {
    /** How long after the deadline an answer may arrive, if it was chosen in time on a device that was offline. */
    static final Duration LATEST_DELIVERY = Duration.ofHours(1);

    @Enumerated(EnumType.STRING)
    public ExamFormat format;

    /** The percentage that was added to the format's time. */
    public int extraTime;

    public @Nullable String classId;
    public @Nullable String takerName;

    static Exam begin(long playerId, ExamFormat format, int extraTime, Instant now) {
        Exam exam = new Exam();
        exam.start(playerId, now, format.length(extraTime));
        exam.format = format;
        exam.extraTime = extraTime;
        return exam;
    }

    static String urlOf(long id) {
        return "/exam/mocks/" + id;
    }

    public String url() {
        return urlOf(id);
    }

    Instant endsAt() {
        return Objects.requireNonNull(deadline);
    }

    /** Showing the result sets {@code ended}, so no answer is taken from someone who has seen the right one. */
    boolean takesAnswerChosenAt(Instant chosenAt, Instant now) {
        return !ended && chosenAt.isBefore(endsAt()) && now.isBefore(endsAt().plus(LATEST_DELIVERY));
    }

    List<ExamQuestion> questions() {
        return ExamQuestion.list("examId = ?1 order by number", id);
    }
}
