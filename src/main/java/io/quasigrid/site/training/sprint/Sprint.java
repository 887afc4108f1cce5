package io.quasigrid.site.training.sprint;

import io.quasigrid.site.training.TimedRun;
import jakarta.persistence.Entity;
import java.time.Duration;
import java.time.Instant;

/**
 * One run, and the rules of its score and clock. A wrong answer costs a point as well as time, since a guess in the last
 * second would otherwise be free.
 */
@Entity
public class Sprint extends TimedRun {
    static final Duration LENGTH = Duration.ofMinutes(3);
    static final Duration PENALTY = Duration.ofSeconds(10);
    static final Duration BONUS = Duration.ofSeconds(10);
    static final int RUN_FOR_BONUS = 5;
    static final int UNTIMED_QUESTIONS = 20;

    /** Bonuses would let a program go on for ever. */
    static final int MOST_QUESTIONS = 100;

    public int answered;
    public int score;
    public int run;

    static Sprint begin(long playerId, boolean timed, Instant now) {
        Sprint sprint = new Sprint();
        sprint.start(playerId, now, timed ? LENGTH : null);
        return sprint;
    }

    boolean timed() {
        return deadline != null;
    }

    int questions() {
        return timed() ? MOST_QUESTIONS : UNTIMED_QUESTIONS;
    }

    /** What an answer did to the clock, given that it is the latest. */
    Duration timeChange(boolean correct) {
        if (!timed()) {
            return Duration.ZERO;
        }
        if (!correct) {
            return PENALTY.negated();
        }
        return run % RUN_FOR_BONUS == 0 ? BONUS : Duration.ZERO;
    }

    void count(boolean correct) {
        answered++;
        run = correct ? run + 1 : 0;
        score = correct ? score + 1 : Math.max(0, score - 1);
        ended = answered == questions();
        if (deadline != null) {
            deadline = deadline.plus(timeChange(correct));
        }
    }
}
