package io.quasigrid.site.training.exam;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A change to one question of a mock. A field that is left out stays as it was. */
record ExamAnswer(
        @Schema(description = "The question's number, from 1") @Nullable
        Integer number,

        @Schema(description = "The chosen symbol, or 0 to take an answer back") @Nullable
        Integer value,

        @Schema(description = "Whether the question is flagged for another look") @Nullable
        Boolean flagged,

        @Schema(
                description =
                        "How long the question has been on view in all; by default, the time since the last answer is added")
        @Nullable
        Long millis,

        @Schema(description = "The exam's millisLeft when the value was chosen, for an answer that is sent late")
        @Nullable
        Long millisLeft) {}
