package io.quasigrid.platform.limits;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/**
 * Runs a limited number of requests at once, and queues the rest in order of arrival. Like the CoDel algorithm, it
 * distinguishes a burst, after which the queue drains by itself, from overload, in which the queue never empties.
 */
final class RequestQueue {
    /** If the queue has not been empty for this long, its delay counts as overload and no longer as a burst. */
    static final Duration LONGEST_BURST = Duration.ofSeconds(2);
    /**
     * The queue remembers an overload for this long. Refusing requests empties the queue, so without this memory their
     * retries would look like a new burst and be let in.
     */
    static final Duration OVERLOAD_MEMORY = Duration.ofSeconds(5);

    /** A request that has waited this long is refused, even if the queue is not overloaded. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    /**
     * During overload, a request that has waited this long is refused, and so are new arrivals while the oldest has
     * waited this long. A shorter wait is tolerated, because it costs the client less than a refusal and a retry.
     */
    static final Duration LONGEST_WAIT_IN_OVERLOAD = Duration.ofSeconds(1);

    static final int MAX_WAITING = 2000;

    private final IntSupplier slots;
    private final LongSupplier nanoTime;
    private final Set<Request> running = new HashSet<>();
    /** Maps each waiting request to the time of its arrival, oldest first. */
    private final Map<Request, Long> waiting = new LinkedHashMap<>();

    private long nonEmptySince;
    private long overloadedUntil;

    RequestQueue(IntSupplier slots, LongSupplier nanoTime) {
        this.slots = slots;
        this.nanoTime = nanoTime;
        overloadedUntil = nanoTime.getAsLong();
    }

    /** Starts the request if a slot is free, refuses it if the queue is full, and otherwise makes it wait. */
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

    synchronized void refuseExpiredAndFillSlots() {
        Duration limit = remembersOverload() ? LONGEST_WAIT_IN_OVERLOAD : LONGEST_WAIT;
        while (delayNanos() > limit.toNanos()) {
            takeOldest().refuse();
        }
        // The number of slots may have grown since a request last came or went.
        fillSlots();
    }

    /** Says whether the oldest request has waited longer than {@code target}, other than in a burst. */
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

    /** Makes every delay count as overload, and not as a burst, for the next {@link #OVERLOAD_MEMORY}. */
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

    /** The queue calls both methods while it holds its lock, so they must only hand the request to another thread. */
    interface Request {
        void start();

        void refuse();
    }
}
