package io.quasigrid.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RequestQueueTest {
    private static final Duration TARGET = Duration.ofMillis(200);

    private final List<String> events = new ArrayList<>();
    private long nanos = -1_000_000_000_000L;
    private int slots = 1;
    private final RequestQueue queue = new RequestQueue(() -> slots, () -> nanos);

    @Test
    void requestsStartInOrderAndFreeTheirSlotOnce() {
        var first = add("a");
        var abandoned = add("b");
        add("c");
        add("d");

        queue.remove(abandoned);
        queue.remove(first);
        queue.remove(first);

        assertThat(events).containsExactly("a started", "c started");
        assertThat(queue.running()).isEqualTo(1);
        assertThat(queue.waiting()).isEqualTo(1);
    }

    @Test
    void aChangeInTheSlotsKeepsTheOrder() {
        var first = add("a");
        add("b");
        slots = 2;
        add("c");
        slots = 1;
        queue.remove(first);

        assertThat(events).containsExactly("a started", "b started");
    }

    @Test
    void aBurstIsNoOverloadButAQueueThatNeverEmptiesIs() {
        add("a");
        add("b");
        pass(RequestQueue.LONGEST_BURST.minusMillis(1));
        assertThat(queue.isOverloaded(TARGET)).isFalse();

        pass(Duration.ofMillis(1));
        assertThat(queue.isOverloaded(TARGET)).isTrue();
        assertThat(queue.isOverloaded(RequestQueue.LONGEST_WAIT)).isFalse();
    }

    @Test
    void overloadEndsWithTheDelayAndIsRecognisedSoonerForAWhile() {
        add("a");
        var waiter = add("b");
        pass(RequestQueue.LONGEST_BURST);
        assertThat(queue.isOverloaded(TARGET)).isTrue();
        queue.remove(waiter);
        assertThat(queue.isOverloaded(TARGET)).isFalse();

        waiter = add("c");
        pass(TARGET.plusMillis(1));
        assertThat(queue.isOverloaded(TARGET)).isTrue();
        queue.remove(waiter);

        pass(RequestQueue.OVERLOAD_MEMORY);
        add("d");
        pass(TARGET.plusMillis(1));
        assertThat(queue.isOverloaded(TARGET)).isFalse();
    }

    @Test
    void theWaitAndTheLengthAreBounded() {
        add("running");
        add("old");
        pass(RequestQueue.LONGEST_WAIT);
        for (int count = 1; count < RequestQueue.MAX_WAITING; count++) {
            add("new");
        }
        add("one too many");
        pass(Duration.ofMillis(1));

        queue.refuseExpiredAndFillSlots();

        assertThat(events).containsExactly("running started", "one too many refused", "old refused");
    }

    @Test
    void inOverloadARequestWaitsOnlyBriefly() {
        add("running");
        add("old");
        pass(RequestQueue.LONGEST_BURST);
        add("new");
        pass(RequestQueue.LONGEST_WAIT_IN_OVERLOAD);
        queue.refuseExpiredAndFillSlots();
        assertThat(queue.waiting()).isEqualTo(2);

        assertThat(queue.isOverloaded(TARGET)).isTrue();
        queue.refuseExpiredAndFillSlots();

        assertThat(events).containsExactly("running started", "old refused");
    }

    private void pass(Duration time) {
        nanos += time.toNanos();
    }

    private RequestQueue.Request add(String name) {
        var request = new RequestQueue.Request() {
            @Override
            public void start() {
                events.add(name + " started");
            }

            @Override
            public void refuse() {
                events.add(name + " refused");
            }
        };
        queue.add(request);
        return request;
    }
}
