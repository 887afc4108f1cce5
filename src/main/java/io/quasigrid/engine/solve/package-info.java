/**
 * Completes partial Latin squares by local and exact search, or proves that it cannot be done. Start at {@link
 * Completer}; docs/internals/solver.md explains the algorithms.
 */
package io.quasigrid.engine.solve;
