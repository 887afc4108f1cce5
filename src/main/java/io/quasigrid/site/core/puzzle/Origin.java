package io.quasigrid.site.core.puzzle;

/** The feature that a puzzle belongs to, which decides who may play it. */
public enum Origin {
    DAILY,
    PRACTICE,
    RACE,
    PACK,
    OWN
}
