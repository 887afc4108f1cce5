package io.quasigrid.engine.format;

import io.quasigrid.engine.SupportedApi;
import java.util.Locale;

/** The forms in which a square is saved. */
@SupportedApi
public enum Format {
    /** Also what a workbook, a game id or a matrix in a programming language is read as. */
    GRID("txt"),
    /** A grid split by commas. It is read as {@link #GRID}. */
    CSV("csv"),
    JSON("json"),
    PLS("pls"),
    TRIPLES("txt"),
    DIMACS("col"),
    MINIZINC("dzn"),
    LATEX("tex");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    public String extension() {
        return extension;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
