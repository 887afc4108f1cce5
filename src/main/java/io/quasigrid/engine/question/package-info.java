/**
 * Questions that ask for one cell of a small square, as admission and hiring tests do. Start at {@link QuestionSolver},
 * which explains a {@link Question}, and {@link QuestionGenerator}. See docs/internals/questions.md.
 */
package io.quasigrid.engine.question;
