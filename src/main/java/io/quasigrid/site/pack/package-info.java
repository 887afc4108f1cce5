/**
 * Packs of puzzles, and who may play them. Start at {@code Pack} and {@code PackContents}.
 *
 * <p>Tables: pack, pack_puzzle, pack_puzzle_key.
 */
package io.quasigrid.site.pack;
