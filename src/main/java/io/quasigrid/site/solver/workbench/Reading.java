package io.quasigrid.site.solver.workbench;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.site.core.display.ClueView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /api/solve/reading}: square {@code number} of a file's {@code squares}, unsolved. */
@SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
record Reading(
        int number,
        int squares,
        int[][] givens,
        List<String> symbols,
        String reading,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ClueView clueView) {}
