package io.quasigrid.site.training.exam;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quasigrid.engine.question.Question;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** One paper in the dMAT's format, which everyone with its link sits. */
@Entity
public class ExamClass extends PanacheEntityBase {
    @Id
    public String id;

    public long makerId;
    public String title;
    public Instant createdAt;

    /** The questions as {@link QuestionText} writes them, with a space between them. */
    public String paper;

    /** Newest first. */
    static List<ExamClass> madeBy(long playerId) {
        return list("makerId = ?1 order by createdAt desc", playerId);
    }

    public String url() {
        return "/exam/classes/" + id;
    }

    List<Question> questions() {
        return Arrays.stream(paper.split(" ")).map(QuestionText::decode).toList();
    }
}
