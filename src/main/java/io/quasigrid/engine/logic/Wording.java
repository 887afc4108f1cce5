package io.quasigrid.engine.logic;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.text.English;
import java.util.List;

/** {@link Phrases} in English, for explanations that have no translations. These methods were public in 1.0.0. */
@Internal
public final class Wording {
    private Wording() {}

    public static String cell(Candidate candidate) {
        return English.text(Phrases.cell(candidate));
    }

    public static String symbol(Candidate candidate) {
        return Phrases.symbol(candidate);
    }

    public static String count(int count) {
        return English.text(Phrases.inWords(count));
    }

    public static String capitalized(String text) {
        return English.capitalized(text);
    }

    public static String rows(List<Candidate> candidates) {
        return English.text(Phrases.rows(candidates));
    }

    public static String anySymbol(List<Candidate> candidates) {
        return English.text(Phrases.anySymbol(candidates));
    }
}
