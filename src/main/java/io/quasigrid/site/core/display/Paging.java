package io.quasigrid.site.core.display;

/** One page of a long list. Pages count from 1, and a number past either end means that end. */
public record Paging(int number, int size, int total) {
    public Paging {
        number = Math.max(1, Math.min(number, pagesOf(total, size)));
    }

    public int offset() {
        return (number - 1) * size;
    }

    /** How many items there are up to the end of this page. */
    public int end() {
        return Math.min(total, offset() + size);
    }

    public int last() {
        return pagesOf(total, size);
    }

    private static int pagesOf(int total, int size) {
        return Math.max(1, (total + size - 1) / size);
    }
}
