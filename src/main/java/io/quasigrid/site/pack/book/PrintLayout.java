package io.quasigrid.site.pack.book;

import java.util.Locale;

/** The kinds of PDF that a pack can become. */
public enum PrintLayout {
    /** A front page, the puzzles and their solutions, for an office printer. */
    BOOKLET,
    /** The pages of a bound book. */
    BOOK,
    /** The back, spine and front of that book, on one sheet. */
    COVER,
    WORKSHEET;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
