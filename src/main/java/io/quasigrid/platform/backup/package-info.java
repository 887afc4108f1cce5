/**
 * Copies every table to a zip file, and restores one into an empty database. The entry points are {@code Backup.write}
 * and {@code Restore.into}. It owns no tables, and finds them all in PostgreSQL's catalogs.
 */
package io.quasigrid.platform.backup;
