/**
 * Runs the embedded PostgreSQL or connects to an external one, and monitors it for outages and a full disk. Commands
 * start at {@code Database.open}; features inject {@code Jdbi} or {@code HotSql}, and hear NOTIFY
 * through a {@code ChannelListener}. It owns no tables.
 */
package io.quasigrid.platform.database;
