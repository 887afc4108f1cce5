/**
 * Reads and writes packs as JSON, CSV and zip files. {@code Uploads} reads, and {@code PackExports} writes.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.pack.files;
