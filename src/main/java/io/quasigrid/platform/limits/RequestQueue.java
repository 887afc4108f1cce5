package io.quasigrid.platform.limits;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/**
 * Runs a limited number of requests at once, and queues the rest in order. As in CoDel, it tells a burst, which drains by
 * itself, from overload, where the queue never empties.
 */
final class RequestQueue {
    /** A queue that has not emptied for this long is more than a burst. */
    static final Duration LONGEST_BURST = Duration.ofSeconds(2);
    /** Refusals empty the queue, so overload is remembered this long. Otherwise the retries would count as a burst. */
    static final Duration OVERLOAD_MEMORY = Duration.ofSeconds(5);

    static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    /** In overload, what is already queued would otherwise be served too late to be of use. */
    static final Duration LONGEST_WAIT_IN_OVERLOAD = Duration.ofSeconds(1);

    static final int MAX_WAITING = 2000;

    private final IntSupplier slots;
    private final LongSupplier nanoTime;
    private final Set<Request> running = new HashSet<>();
    /** Each with the time of its arrival, oldest first. */
    private final Map<Request, Long> waiting = new LinkedHashMap<>();

    private long nonEmptySince;
    private long overloadedUntil;

    RequestQueue(IntSupplier slots, LongSupplier nanoTime) {
        this.slots = slots;
        this.nanoTime = nanoTime;
        overloadedUntil = nanoTime.getAsLong();
    }

    /** Starts or refuses the request, now or later. */
    synchronized void add(Request request) {
        if (waiting.size() >= MAX_WAITING) {
            request.refuse();
            return;
        }
        long now = nanoTime.getAsLong();
        if (waiting.isEmpty()) {
            nonEmptySince = now;
        }
        waiting.put(request, now);
        fillSlots();
    }

    /** Frees the request's slot or its place in the queue, if it still has one. */
    synchronized void remove(Request request) {
        running.remove(request);
        waiting.remove(request);
        fillSlots();
    }

    synchronized void refuseExpired() {
        Duration limit = remembersOverload() ? LONGEST_WAIT_IN_OVERLOAD : LONGEST_WAIT;
        while (delayNanos() > limit.toNanos()) {
            takeOldest().refuse();
        }
        // The number of slots may have grown since a request last came or went.
        fillSlots();
    }

    /** Whether requests wait longer than {@code target}, and not just because of a burst. */
    synchronized boolean isOverloaded(Duration target) {
        if (delayNanos() <= target.toNanos()) {
            return false;
        }
        if (nanoTime.getAsLong() - nonEmptySince < LONGEST_BURST.toNanos() && !remembersOverload()) {
            return false;
        }
        rememberOverload();
        return true;
    }

    /** For a while, no delay is taken for a burst. */
    synchronized void rememberOverload() {
        overloadedUntil = nanoTime.getAsLong() + OVERLOAD_MEMORY.toNanos();
    }

    synchronized boolean remembersOverload() {
        return nanoTime.getAsLong() - overloadedUntil < 0;
    }

    synchronized int running() {
        return running.size();
    }

    synchronized int waiting() {
        return waiting.size();
    }

    private long delayNanos() {
        return waiting.isEmpty()
                ? 0
                : nanoTime.getAsLong() - waiting.values().iterator().next();
    }

    private Request takeOldest() {
        Request oldest = waiting.keySet().iterator().next();
        waiting.remove(oldest);
        return oldest;
    }

    private void fillSlots() {
        while (!waiting.isEmpty() && running.size() < slots.getAsInt()) {
            Request next = takeOldest();
            running.add(next);
            next.start();
        }
    }

    /** Both are called under the queue's lock, so they must only hand the request to another thread. */
    interface Request {
        void start();

        void refuse();
    }
}
