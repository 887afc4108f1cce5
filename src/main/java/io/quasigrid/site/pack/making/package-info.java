/**
 * Generates or imports a pack in background jobs. {@code PackMaker} queues the work, and {@code ChunkWorker} does it.
 *
 * <p>Tables: pack_section, pack_chunk, pack_import, pack_import_reading.
 */
package io.quasigrid.site.pack.making;
