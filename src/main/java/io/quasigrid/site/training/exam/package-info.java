/**
 * Preparation for the tests that ask Latin squares: lessons, untimed questions, mock tests, progress and classes. Start
 * at {@code ExamApi} for a mock, and at {@code QuestionApi} for a single question.
 *
 * <p>Tables: exam, exam_question, exam_class.
 */
package io.quasigrid.site.training.exam;
