package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.Exercise;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table drill.
 *
 * @param repetition as {@code MissSchedule} counts it
 * @param correct null until it is answered
 */
record DealtDrill(
        long id,
        String technique,
        String position,
        int repetition,
        @Nullable Boolean correct) {

    Exercise drill() {
        return Exercise.decode(
                Drills.technique(technique).orElseThrow(() -> Problem.notFound(Message.of("drill.unknown"))), position);
    }
}
