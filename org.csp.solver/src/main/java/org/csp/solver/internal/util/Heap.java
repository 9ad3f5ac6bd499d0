package org.csp.solver.internal.util;

import java.util.Arrays;

/** A priority queue of pairs of longs, without boxing. The least pair comes first. */
public final class Heap {
    private long[] majors = new long[64];
    private long[] minors = new long[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    /** The first number of the least pair. */
    public long major() {
        return majors[0];
    }

    /** The second number of the least pair. */
    public long minor() {
        return minors[0];
    }

    public void add(long major, long minor) {
        if (size == majors.length) {
            majors = Arrays.copyOf(majors, size + (size >> 1));
            minors = Arrays.copyOf(minors, majors.length);
        }
        rise(size++, major, minor);
    }

    public void removeLeast() {
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && follows(child, majors[child + 1], minors[child + 1])) {
                child++;
            }
            majors[hole] = majors[child];
            minors[hole] = minors[child];
            hole = child;
        }
        rise(hole, majors[size], minors[size]);
    }

    private void rise(int from, long major, long minor) {
        int hole = from;
        for (int parent = (hole - 1) >> 1; hole > 0 && follows(parent, major, minor); parent = (hole - 1) >> 1) {
            majors[hole] = majors[parent];
            minors[hole] = minors[parent];
            hole = parent;
        }
        majors[hole] = major;
        minors[hole] = minor;
    }

    private boolean follows(int index, long major, long minor) {
        return majors[index] > major || majors[index] == major && minors[index] > minor;
    }
}
