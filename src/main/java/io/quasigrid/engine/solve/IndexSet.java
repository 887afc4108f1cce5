package io.quasigrid.engine.solve;

/** A set of small numbers that adds, removes and picks in constant time. */
final class IndexSet {
    private final int[] members;
    private final int[] positions;
    private int size;

    IndexSet(int capacity) {
        members = new int[capacity];
        positions = new int[capacity];
    }

    int size() {
        return size;
    }

    int get(int position) {
        return members[position];
    }

    boolean contains(int value) {
        int position = positions[value];
        return position < size && members[position] == value;
    }

    /** {@code value} must be absent. */
    void add(int value) {
        positions[value] = size;
        members[size++] = value;
    }

    /** {@code value} must be present. */
    void remove(int value) {
        int last = members[--size];
        members[positions[value]] = last;
        positions[last] = positions[value];
    }

    void clear() {
        size = 0;
    }
}
