package io.quasigrid.site.training.exam;

import static io.quasigrid.site.training.TimedRun.OVER;

import io.quasigrid.engine.question.Question;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.player.PlayerName;
import io.quasigrid.site.core.player.Secrets;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;

/** Makes papers for classes, lets people sit them, and counts what they missed. */
@Singleton
class ExamClasses {
    static final int MOST_PER_MAKER = 50;
    static final int MOST_TAKERS = 300;
    private static final Pattern ID = Pattern.compile("[\\w-]{1,64}");

    private final Exams exams;
    private final Jdbi jdbi;
    private final Clock clock;

    ExamClasses(Exams exams, Jdbi jdbi, Clock clock) {
        this.exams = exams;
        this.jdbi = jdbi;
        this.clock = clock;
    }

    @Transactional
    ExamClass create(long makerId, String title, List<Question> paper) {
        if (ExamClass.count("makerId", makerId) >= MOST_PER_MAKER) {
            throw Problem.conflict(Message.of("exam.class.tooMany").with("most", MOST_PER_MAKER));
        }
        ExamClass made = new ExamClass();
        made.id = Secrets.newToken();
        made.makerId = makerId;
        made.title = title;
        made.createdAt = clock.instant();
        made.paper = paper.stream().map(QuestionText::encode).collect(Collectors.joining(" "));
        made.persist();
        return made;
    }

    ExamClass find(String id) {
        return find(id, LockModeType.NONE);
    }

    /** To anyone but its maker, a class's results and answer key do not exist. */
    ExamClass own(long makerId, String id) {
        return Optional.of(find(id)).filter(found -> found.makerId == makerId).orElseThrow(ExamClasses::unknown);
    }

    /** The takers keep their own sittings, without the names that they gave the class. */
    @Transactional
    void delete(long makerId, String id) {
        ExamClass made = own(makerId, id);
        Exam.update("takerName = null where classId = ?1", id);
        made.delete();
    }

    Optional<Exam> sittingOf(long playerId, String id) {
        return Exam.find("classId = ?1 and playerId = ?2 order by id", id, playerId)
                .firstResultOptional();
    }

    /** A player sits a class's paper once. The class is locked, so that two tabs cannot both begin. */
    @Transactional
    Exam sit(long playerId, String id, PlayerName name, int extraTime, List<QuestionPath> paper) {
        find(id, LockModeType.PESSIMISTIC_WRITE);
        return sittingOf(playerId, id).orElseGet(() -> {
            if (Exam.count("classId", id) >= MOST_TAKERS) {
                throw Problem.conflict(Message.of("exam.class.full").with("most", MOST_TAKERS));
            }
            Exam exam = exams.begin(playerId, ExamFormat.DMAT, extraTime, paper);
            exam.classId = id;
            exam.takerName = name.text();
            return exam;
        });
    }

    /** The questions that anyone who has finished got wrong or left blank, the most missed first. */
    List<Missed> mostMissed(String id) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        SELECT number, count(*) FILTER (WHERE correct IS NOT TRUE) AS missed, count(*) AS takers
                        FROM exam e JOIN exam_question q ON q.exam_id = e.id WHERE class_id = :id AND
                        """ + OVER
                        + " GROUP BY number HAVING bool_or(correct IS NOT TRUE) ORDER BY missed DESC, number")
                .bind("id", id)
                .bind("now", clock.instant())
                .mapTo(Missed.class)
                .list());
    }

    private static ExamClass find(String id, LockModeType lock) {
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(valid -> ExamClass.<ExamClass>findByIdOptional(valid, lock))
                .orElseThrow(ExamClasses::unknown);
    }

    private static Problem unknown() {
        return Problem.notFound(Message.of("exam.class.unknown"));
    }

    record Missed(int number, int missed, int takers) {}
}
