/**
 * The command line. {@link Main} is the entry point, and each subcommand is a picocli class whose name ends in {@code
 * Command}. It owns no tables.
 */
package io.quasigrid.cli;
