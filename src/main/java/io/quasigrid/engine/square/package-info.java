/**
 * The Latin square itself, full or partial, and the test of whether two squares are the same up to relabelling. Start
 * at {@link Square}.
 */
package io.quasigrid.engine.square;
