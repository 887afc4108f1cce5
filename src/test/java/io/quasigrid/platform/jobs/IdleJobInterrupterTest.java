package io.quasigrid.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.event.ExecutionChain;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdleJobInterrupterTest {
    @Test
    void onlyIdleWorkIsInterruptedAndTheInterruptEndsWithIt() {
        assertThat(feelsAnInterrupt(IdleJobInterrupter.PRIORITY)).isTrue();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        assertThat(feelsAnInterrupt(10)).isFalse();
    }

    private static boolean feelsAnInterrupt(int priority) {
        IdleJobInterrupter idleWork = new IdleJobInterrupter();
        boolean[] felt = new boolean[1];
        TaskInstance<Void> job =
                new TaskInstance.Builder<Void>("job", "1").priority(priority).build();
        idleWork.execute(job, null, new ExecutionChain(List.of(), (instance, context) -> {
            idleWork.interrupt();
            felt[0] = Thread.currentThread().isInterrupted();
            return new CompletionHandler.OnCompleteRemove<>();
        }));
        idleWork.interrupt();
        return felt[0];
    }
}
