/**
 * Sprints: one-cell questions against the server's clock, with personal and group bests. Start at {@code SprintApi};
 * {@code Sprint} has the rules.
 *
 * <p>Tables: sprint, sprint_question.
 */
package io.quasigrid.site.training.sprint;
