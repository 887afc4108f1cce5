package io.quasigrid.site.pack.files;

import java.io.IOException;
import java.io.Reader;
import org.apache.commons.io.input.ProxyReader;

/** Fails when a parser reads too far within one row. Commons CSV would hold a row of any length in memory. */
final class RowLimitReader extends ProxyReader {
    private final int limit;
    private int inThisRow;

    RowLimitReader(Reader text, int limit) {
        super(text);
        this.limit = limit;
    }

    void beginRow() {
        inThisRow = 0;
    }

    boolean isOverLimit() {
        return inThisRow > limit;
    }

    @Override
    protected void afterRead(int count) throws IOException {
        inThisRow += Math.max(0, count);
        if (isOverLimit()) {
            throw new IOException("A row has more than " + limit + " characters.");
        }
    }
}
