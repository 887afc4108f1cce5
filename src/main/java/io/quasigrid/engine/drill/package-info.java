/**
 * Positions that need one given technique, for drills and sprints. Start at {@link DrillBank}, which deals a {@link
 * Drill}, and {@link SprintQuestions}.
 */
package io.quasigrid.engine.drill;
