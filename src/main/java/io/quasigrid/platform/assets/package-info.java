/**
 * Serves the static files of frontend/src from memory, under a hash of their content. Templates get a file's address
 * from {@code Assets.url}. It owns no tables.
 */
package io.quasigrid.platform.assets;
