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
 * Decides on the event loop which requests may start, so that a refusal costs no thread and no database work.
 * Past the node's capacity it refuses everything else before it refuses a request of a game in progress.
 */
@Singleton
public final class AdmissionControl {
    /** While requests of games in progress wait this long, all others are refused, so that no new game starts. */
    private static final Duration TARGET_DELAY = Duration.ofMillis(100);
    /** Requests that wait this long are refused for their own kind's sake. A shorter wait beats coming back later. */
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(1);
    /** Refused moves will come back, so the room that their refusal makes is not for new games. */
    private static final Duration CLOSED_AFTER_A_REFUSED_GAME = Duration.ofSeconds(5);

    /** Enough for a batch of about 250 moves. */
    private static final int SMALL_BODY_BYTES = 8 * 1024;

    private static final int FEWEST_SLOTS = 8;
    /** Moves are committed in groups, so most hold neither a thread nor a connection. */
    private static final int MOVES_A_SLOT = 8;

    private static final int AFTER_THE_OTHER_FILTERS = 0;
    private static final int EXPIRY_PERIOD_MILLIS = 100;
    private static final int HALF_THE_PROCESSORS = Runtime.getRuntime().availableProcessors() / 2;
    private static final String TICKET = Ticket.class.getName();

    private final RequestQueue moves;
    /** The other requests of games in progress, such as hints. */
    private final RequestQueue games;
    /** A large body blocks a worker thread while it arrives, so such requests have a queue of their own. */
    private final RequestQueue uploads;

    private final RequestQueue others;
    private final List<RequestQueue> queues;
    private final OverloadResponse overload;
    private volatile long closedUntil = System.nanoTime();

    AdmissionControl(
            @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections,
            OverloadResponse overload,
            MeterRegistry meters,
            Vertx vertx) {
        // More than one request for each connection would only wait for the pool, where there is no order of priority.
        int slots = Math.max(FEWEST_SLOTS, connections);
        moves = new RequestQueue(() -> MOVES_A_SLOT * slots, System::nanoTime);
        // A move costs far less than any other request, so the others get fewer slots while moves pile up.
        BooleanSupplier movesPileUp = () -> moves.running() > slots;
        games = new RequestQueue(() -> movesPileUp.getAsBoolean() ? slots / 2 : slots, System::nanoTime);
        uploads = new RequestQueue(() -> slots, System::nanoTime);
        others = new RequestQueue(
                () -> movesPileUp.getAsBoolean() || games.waiting() > 0 ? slots / 4 : slots, System::nanoTime);
        queues = List.of(moves, games, uploads, others);
        this.overload = overload;
        meters.gauge("quasigrid.requests.waiting", this, AdmissionControl::waiting);
        vertx.setPeriodic(EXPIRY_PERIOD_MILLIS, timer -> queues.forEach(RequestQueue::refuseExpired));
    }

    public RequestLoad load() {
        if (moves.waiting() + games.waiting() + others.waiting() > 0) {
            return RequestLoad.SATURATED;
        }
        return moves.running() + games.running() + others.running() > HALF_THE_PROCESSORS
                ? RequestLoad.BUSY
                : RequestLoad.LIGHT;
    }

    /** Frees the slot of the request on this thread, if there is one. For long work that has a limit of its own. */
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
        boolean inGame = path.startsWith("/api/attempts/") || path.startsWith("/api/sprints/");
        long bodyBytes = bodyBytes(request.request());
        RequestQueue usualQueue = !inGame ? others : path.endsWith("/moves") ? moves : games;
        RequestQueue queue = bodyBytes > SMALL_BODY_BYTES ? uploads : usualQueue;
        if (inGame ? queue.isOverloaded(LONGEST_DELAY) : refusesOther(queue)) {
            sendRefusal(request, queue);
        } else if (bodyBytes == 0 || queue == uploads) {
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

    private boolean refusesOther(RequestQueue queue) {
        if (moves.isOverloaded(TARGET_DELAY)
                || games.isOverloaded(TARGET_DELAY)
                || System.nanoTime() - closedUntil < 0) {
            queue.rememberOverload();
            return true;
        }
        return queue.isOverloaded(queue.remembersOverload() ? TARGET_DELAY : LONGEST_DELAY);
    }

    private void enqueue(RoutingContext request, RequestQueue queue) {
        Context context = request.vertx().getOrCreateContext();
        Ticket ticket = new Ticket(request, context, queue);
        context.putLocal(TICKET, ticket);
        // Once the headers are written the work is done, however slowly the client reads.
        request.addHeadersEndHandler(written -> ticket.release());
        request.addEndHandler(endedOrClosed -> ticket.release());
        queue.add(ticket);
    }

    /** A body of unknown length, or one that waits for "100 Continue", counts as the largest possible. */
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
