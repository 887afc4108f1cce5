package io.quasigrid.site.training.exam;

import static io.quasigrid.site.training.TimedRun.OVER;

import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.question.StepKind;
import io.quasigrid.site.core.player.GuestMerging;
import io.quasigrid.site.core.player.PersonalData;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Players' past mocks and questions: what is kept, their data download, and the merging of a guest's. */
@Singleton
final class ExamHistory implements PersonalData {
    static final int MOCKS_KEPT = 100;
    static final int PRACTICE_KEPT = 2000;

    /** The adaptive mock has no fixed paper, so its score is out of the questions that were answered. */
    private static final String MOCKS =
            "SELECT e.id, format, started_at, extra_time, class_id, taker_name, " + OVER + """
             AS "over", count(*) FILTER (WHERE format = 'DMAT' OR chosen IS NOT NULL) AS questions,
                count(*) FILTER (WHERE correct AND
            """ + OVER + """
            ) AS score, sum(millis) AS millis
            FROM exam e JOIN exam_question q ON q.exam_id = e.id WHERE %s GROUP BY e.id ORDER BY e.id DESC""";

    private final Jdbi jdbi;
    private final Clock clock;

    ExamHistory(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    /** Newest first. */
    List<Mock> mocksOf(long playerId) {
        return mocks("e.player_id = :key", playerId);
    }

    /** Newest first. */
    List<Mock> mocksOfClass(String classId) {
        return mocks("class_id = :key", classId);
    }

    /** Newest first. The answers of a mock that is still running are left out, since they would give their verdicts away. */
    List<Answered> answersOf(long playerId) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT exam_id, question, level, hardest_step, answer, chosen, correct, hints, millis, answered_at
                        FROM exam_question q LEFT JOIN exam e ON e.id = q.exam_id
                        WHERE q.player_id = :player AND correct IS NOT NULL AND (exam_id IS NULL OR
                        """ + OVER + ") ORDER BY answered_at DESC, q.id DESC")
                .bind("player", playerId)
                .bind("now", clock.instant())
                .mapTo(Answered.class)
                .list());
    }

    /** Deletes the mocks that one more pushes out. A sitting for a class stays for as long as the class does. */
    void makeRoomForMock(long playerId) {
        jdbi.useHandle(sql -> sql.execute("""
                DELETE FROM exam WHERE id IN (
                    SELECT id FROM exam WHERE player_id = ? AND class_id IS NULL ORDER BY id DESC OFFSET ?)""", playerId, MOCKS_KEPT - 1));
    }

    /** Deletes the practice questions that one more pushes out. */
    void makeRoomForPractice(long playerId) {
        jdbi.useHandle(sql -> sql.execute("""
                DELETE FROM exam_question WHERE id IN (
                    SELECT id FROM exam_question WHERE player_id = ? AND exam_id IS NULL ORDER BY id DESC OFFSET ?)""", playerId, PRACTICE_KEPT - 1));
    }

    @Override
    public String section() {
        return "exams";
    }

    @Override
    public Download of(long playerId) {
        return new Download(mocksOf(playerId), answersOf(playerId), ExamClass.madeBy(playerId));
    }

    void merge(@Observes GuestMerging merging) {
        jdbi.useHandle(sql -> List.of(
                        "UPDATE exam SET player_id = ? WHERE player_id = ?",
                        "UPDATE exam_question SET player_id = ? WHERE player_id = ?",
                        "UPDATE exam_class SET maker_id = ? WHERE maker_id = ?")
                .forEach(update -> sql.execute(update, merging.accountId(), merging.guestId())));
    }

    private List<Mock> mocks(String condition, Object key) {
        return jdbi.withHandle(sql -> sql.createQuery(MOCKS.replace("%s", condition))
                .bind("key", key)
                .bind("now", clock.instant())
                .mapTo(Mock.class)
                .list());
    }

    /** @param score 0 until it is over */
    record Mock(
            long id,
            ExamFormat format,
            Instant startedAt,
            int extraTime,
            @Nullable String classId,
            @Nullable String takerName,
            boolean over,
            int questions,
            int score,
            long millis) {
        public String url() {
            return Exam.urlOf(id);
        }
    }

    /** @param examId null for a practice question */
    record Answered(
            @Nullable Long examId,
            String question,
            Difficulty level,
            StepKind hardestStep,
            int answer,
            @Nullable Integer chosen,
            boolean correct,
            int hints,
            long millis,
            Instant answeredAt) {}

    record Download(List<Mock> mocks, List<Answered> answers, List<ExamClass> classes) {}
}
