package io.quasigrid.site.hint;

import io.quasigrid.site.play.Attempt;

/** Event: a player asks for a hint or a check. An observer refuses it by throwing a {@code Problem}. */
public record HelpRequested(Attempt attempt) {}
