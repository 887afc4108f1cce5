/**
 * The command line: one picocli class for each command. The entry point is {@code Main}, and {@code DevServer} is that
 * of {@code ./run dev}. It owns no tables.
 */
package io.quasigrid.cli;
