package io.quasigrid.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Receives what any node sends to one NOTIFY channel. It has a thread and a connection of its own, outside the pool, and
 * connects again whenever it loses the primary.
 */
public final class ChannelListener implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ChannelListener.class);
    private static final int WAIT_MILLIS = 1000;
    private static final int LOGIN_SECONDS = 5;

    private final DatabaseAddress address;
    private final String channel;
    private final Consumer<String> onPayload;
    private final Runnable onConnect;
    private final Thread thread;

    /**
     * Both callbacks run on the listener's thread, and must not block.
     *
     * @param onConnect runs after each LISTEN, because PostgreSQL has not kept what was sent before it. Behind a pooler
     *     in transaction mode, where LISTEN cannot work, it runs every second instead.
     */
    public ChannelListener(DatabaseAddress address, String channel, Consumer<String> onPayload, Runnable onConnect) {
        this.address = address;
        this.channel = channel;
        this.onPayload = onPayload;
        this.onConnect = onConnect;
        thread = new Thread(this::run, "listen-" + channel);
        thread.setDaemon(true);
    }

    /** Does nothing if it has been started. */
    public synchronized void start() {
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (!thread.isInterrupted()) {
                listenUntilDisconnected();
                Thread.sleep(WAIT_MILLIS);
            }
        } catch (InterruptedException closed) {
            thread.interrupt();
        }
    }

    private void listenUntilDisconnected() throws InterruptedException {
        try (Connection connection = address.connectWithin(LOGIN_SECONDS);
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, LOGIN_SECONDS * 1000);
            connection.setClientInfo("ApplicationName", thread.getName());
            if (Sessions.areShared(connection, address)) {
                // LISTEN would stay with a session, and its notifications would pile up in other clients' connections.
                pollUntilDisconnected(connection);
                return;
            }
            statement.execute("LISTEN " + channel);
            onConnect.run();
            PGConnection postgres = connection.unwrap(PGConnection.class);
            while (!thread.isInterrupted()) {
                PGNotification[] received = postgres.getNotifications(WAIT_MILLIS);
                // A server that has vanished, or is no longer the primary, is as silent as an idle one.
                if (received.length == 0) {
                    Sessions.requireWritable(connection);
                }
                for (PGNotification notification : received) {
                    onPayload.accept(notification.getParameter());
                }
            }
        } catch (SQLException | RuntimeException failure) {
            // DatabaseWatch reports an outage, and the driver throws when it is interrupted.
            if (!Outages.caused(failure) && !thread.isInterrupted()) {
                LOG.warnf("Cannot listen on the channel %s: %s", channel, failure.getMessage());
            }
        }
    }

    private void pollUntilDisconnected(Connection connection) throws SQLException, InterruptedException {
        while (!thread.isInterrupted()) {
            Sessions.requireWritable(connection);
            onConnect.run();
            Thread.sleep(WAIT_MILLIS);
        }
    }
}
