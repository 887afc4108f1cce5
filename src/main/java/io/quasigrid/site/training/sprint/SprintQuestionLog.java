package io.quasigrid.site.training.sprint;

import io.quasigrid.engine.drill.Drill;
import io.quasigrid.engine.drill.SprintQuestion;
import jakarta.inject.Singleton;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The questions that each sprint was dealt, and the answers given. */
@Singleton
final class SprintQuestionLog {
    private final Jdbi jdbi;

    SprintQuestionLog(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** In order, from this number on. */
    List<AskedQuestion> from(long sprintId, int number) {
        return jdbi.withHandle(sql ->
                sql.select("""
                        SELECT number, technique, position, cell, given FROM sprint_question
                        WHERE sprint_id = ? AND number >= ? ORDER BY number""", sprintId, number).mapTo(AskedQuestion.class).list());
    }

    void add(long sprintId, int number, SprintQuestion question) {
        Drill drill = question.drill();
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO sprint_question (sprint_id, number, technique, position, cell) VALUES (?, ?, ?, ?, ?)",
                sprintId,
                number,
                drill.technique().slug(),
                drill.position().encode(),
                question.answer().cell(drill.position().order())));
    }

    void recordAnswer(long sprintId, int number, int given) {
        jdbi.useHandle(sql -> sql.execute(
                "UPDATE sprint_question SET given = ? WHERE sprint_id = ? AND number = ?", given, sprintId, number));
    }
}
