/**
 * Keeps a repeated failure from flooding the log. The entry point is {@code ThrottledLog}, which writes each kind of
 * warning at most once in a period. It owns no tables.
 */
package io.quasigrid.platform.logging;
