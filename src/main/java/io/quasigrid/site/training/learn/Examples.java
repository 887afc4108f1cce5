package io.quasigrid.site.training.learn;

import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.core.hint.LessonPosition;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** A position for each technique, from a generated puzzle. The solver finds and words its steps, as it does a hint's. */
@Singleton
final class Examples {
    /** Null for a technique that was added since bench/find-lessons last ran. */
    @Nullable
    Slideshow of(Technique technique) {
        return LessonPosition.of(technique)
                .map(position -> Slideshow.ofNextMove(position.board().givens(), position.crossedOut()))
                .orElse(null);
    }
}
