package io.quasigrid.platform.limits;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Decides whether each request starts now, waits in a queue, or is refused with 503. It runs on the event loop, so a
 * refusal needs no worker thread and no database work.
 *
 * <p>Each of five queues has a number of slots, which is how many of its requests may run at once. When the node is
 * overloaded, requests that belong to no game in progress are refused first. Requests of games are refused only if
 * their own queue is overloaded too.
 */
@Singleton
public final class AdmissionControl {
    /**
     * When requests of games in progress have to wait longer than this, and not just in a burst, all other requests are
     * refused. That keeps new games from adding to the load.
     */
    private static final Duration TARGET_DELAY = Duration.ofMillis(100);

    /**
     * After a request of a game in progress is refused, requests outside games are refused for this long. The client
     * will send its request again, and the capacity that the refusal freed must be kept for that retry.
     */
    private static final Duration CLOSED_AFTER_A_REFUSED_GAME = Duration.ofSeconds(5);

    /** A body up to this size, which holds about 250 moves, is read before the request takes a slot. */
    private static final int SMALL_BODY_BYTES = 8 * 1024;

    private static final List<String> GAME_PATHS = List.of("/api/attempts/", "/api/sprints/", "/api/exams/");

    private static final int FEWEST_SLOTS = 8;
    /**
     * The queue of moves has this many times the slots of the others. Moves are committed in groups, so most running
     * moves hold neither a thread nor a database connection.
     */
    private static final int MOVES_PER_SLOT = 8;

    private static final int AFTER_THE_OTHER_FILTERS = 0;
    private static final int EXPIRY_PERIOD_MILLIS = 100;
    private static final int HALF_THE_PROCESSORS = Runtime.getRuntime().availableProcessors() / 2;
    private static final String TICKET = Ticket.class.getName();

    private final RequestQueue moves;
    /** Holds the requests of games in progress that are not moves, such as hints. */
    private final RequestQueue games;
    /** A large body blocks a worker thread while it arrives, so such requests have a queue of their own. */
    private final RequestQueue uploads;

    /** Holds the large batches of players who were offline, so that slow uploads cannot keep them from catching up. */
    private final RequestQueue largeBatches;

    private final RequestQueue others;
    private final List<RequestQueue> queues;
    private final OverloadResponse overload;
    private volatile long closedUntil = System.nanoTime();

    AdmissionControl(
            @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections,
            OverloadResponse overload,
            MeterRegistry meters,
            Vertx vertx) {
        // There is one slot for each database connection. Further requests would only wait inside the connection pool,
        // which cannot let games go first.
        int slots = Math.max(FEWEST_SLOTS, connections);
        moves = new RequestQueue(() -> MOVES_PER_SLOT * slots, System::nanoTime);
        // Moves pile up when more of them are running than the node has connections. The other queues then get fewer
        // slots, because each of their requests takes the processor time of many moves.
        BooleanSupplier movesPileUp = () -> moves.running() > slots;
        games = new RequestQueue(() -> movesPileUp.getAsBoolean() ? slots / 2 : slots, System::nanoTime);
        uploads = new RequestQueue(() -> slots, System::nanoTime);
        largeBatches = new RequestQueue(() -> slots, System::nanoTime);
        others = new RequestQueue(
                () -> movesPileUp.getAsBoolean() || games.waiting() > 0 ? slots / 4 : slots, System::nanoTime);
        queues = List.of(moves, games, uploads, largeBatches, others);
        this.overload = overload;
        meters.gauge("quasigrid.requests.waiting", this, AdmissionControl::waiting);
        vertx.setPeriodic(EXPIRY_PERIOD_MILLIS, timer -> queues.forEach(RequestQueue::refuseExpiredAndFillSlots));
    }

    public RequestLoad load() {
        if (moves.waiting() + games.waiting() + others.waiting() > 0) {
            return RequestLoad.SATURATED;
        }
        return moves.running() + games.running() + others.running() > HALF_THE_PROCESSORS
                ? RequestLoad.BUSY
                : RequestLoad.LIGHT;
    }

    /**
     * Frees the slot of the request that this thread is serving, if there is one. {@link ConcurrencyLimiter} calls
     * this, so that slow work, which it limits itself, does not keep quick requests waiting.
     */
    static void releaseCurrentRequest() {
        Context context = Vertx.currentContext();
        if (context != null && context.<Object>getLocal(TICKET) instanceof Ticket ticket) {
            ticket.release();
        }
    }

    void register(@Observes Filters filters) {
        filters.register(this::filter, AFTER_THE_OTHER_FILTERS);
    }

    int waiting() {
        return queues.stream().mapToInt(RequestQueue::waiting).sum();
    }

    private void filter(RoutingContext request) {
        String path = request.normalizedPath();
        if (path.startsWith("/assets/") || path.startsWith("/q/")) {
            request.next();
            return;
        }
        boolean inGame = GAME_PATHS.stream().anyMatch(path::startsWith);
        long bodyBytes = bodyBytes(request.request());
        RequestQueue usualQueue = !inGame ? others : path.endsWith("/moves") ? moves : games;
        RequestQueue queue = bodyBytes <= SMALL_BODY_BYTES ? usualQueue : usualQueue == moves ? largeBatches : uploads;
        if (inGame ? queue.isOverloaded(RequestQueue.LONGEST_WAIT_IN_OVERLOAD) : refusesOther(queue)) {
            sendRefusal(request, queue);
        } else if (bodyBytes == 0 || queue != usualQueue) {
            enqueue(request, queue);
        } else {
            // The body is read on the event loop, so a slow sender holds neither a slot nor a thread.
            request.request().body().onSuccess(body -> {
                ((RoutingContextInternal) request).setBody(body);
                enqueue(request, queue);
            });
            request.request().resume();
        }
    }

    private void sendRefusal(RoutingContext request, RequestQueue queue) {
        if (queue == moves || queue == games) {
            closedUntil = System.nanoTime() + CLOSED_AFTER_A_REFUSED_GAME.toNanos();
        }
        overload.send(request);
    }

    /**
     * Says whether to refuse a request that belongs to no game in progress. It is refused while games are delayed or
     * were lately refused, and when its own queue is overloaded. After an overload, that queue tolerates only the short
     * delay for a while, so that the refused requests do not all get in together when they return.
     */
    private boolean refusesOther(RequestQueue queue) {
        if (moves.isOverloaded(TARGET_DELAY)
                || games.isOverloaded(TARGET_DELAY)
                || System.nanoTime() - closedUntil < 0) {
            queue.rememberOverload();
            return true;
        }
        return queue.isOverloaded(queue.remembersOverload() ? TARGET_DELAY : RequestQueue.LONGEST_WAIT_IN_OVERLOAD);
    }

    private void enqueue(RoutingContext request, RequestQueue queue) {
        Context context = request.vertx().getOrCreateContext();
        Ticket ticket = new Ticket(request, context, queue);
        context.putLocal(TICKET, ticket);
        // The slot is freed as soon as the response's headers are written. The server's work is done by then, and a
        // client that reads slowly must not keep the slot.
        request.addHeadersEndHandler(written -> ticket.release());
        request.addEndHandler(endedOrClosed -> ticket.release());
        queue.add(ticket);
    }

    /**
     * Returns the declared size of the request's body. If the size is unknown, or the client waits for "100 Continue"
     * before it sends the body, this returns the largest value, which counts as a large body.
     */
    private static long bodyBytes(HttpServerRequest request) {
        if (request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                || request.headers().contains(HttpHeaders.EXPECT)) {
            return Long.MAX_VALUE;
        }
        String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (declared != null) {
            return Long.parseLong(declared);
        }
        return request.version() == HttpVersion.HTTP_2 && request.method().equals(HttpMethod.POST) ? Long.MAX_VALUE : 0;
    }

    /** A request's place in its queue, and then its slot, until it is released. */
    private final class Ticket implements RequestQueue.Request {
        private final RoutingContext request;
        private final Context context;
        private final RequestQueue queue;

        Ticket(RoutingContext request, Context context, RequestQueue queue) {
            this.request = request;
            this.context = context;
            this.queue = queue;
        }

        @Override
        public void start() {
            context.runOnContext(now -> {
                if (request.response().closed()) {
                    release();
                } else {
                    request.next();
                }
            });
        }

        @Override
        public void refuse() {
            context.runOnContext(now -> sendRefusal(request, queue));
        }

        void release() {
            queue.remove(this);
        }
    }
}
