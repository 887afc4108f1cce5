package io.quasigrid.site.core.hint;

import io.quasigrid.site.core.play.Attempt;

/** Event: a player asks for a hint or a check. An observer refuses it by throwing a {@code Problem}. */
public record HelpRequested(Attempt attempt) {}
