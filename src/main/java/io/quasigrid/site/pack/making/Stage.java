package io.quasigrid.site.pack.making;

import io.quasigrid.engine.generate.GradedPuzzle;
import java.util.List;
import java.util.function.Predicate;

/**
 * Sections that the pack's page introduces together.
 *
 * @param key names the introduction, in the template pack/stage
 * @param suits a puzzle that fails this is generated again
 */
public record Stage(String key, List<Section> sections, Predicate<GradedPuzzle> suits) {}
