/**
 * Reads and writes files of squares, as docs/formats.md describes. Start at {@link SquareReader} and {@link
 * SquareWriter}.
 */
package io.quasigrid.engine.format;
