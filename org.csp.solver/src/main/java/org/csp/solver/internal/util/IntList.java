package org.csp.solver.internal.util;

import java.util.Arrays;

/** A growable list of ints, without boxing. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    /** The values at some indexes. */
    public static int[] pick(int[] values, int[] indexes) {
        int[] picked = new int[indexes.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indexes[i]];
        }
        return picked;
    }

    /** The indexes of some values of 0 or more, the smallest value's first. */
    public static int[] indexesByValue(int[] values) {
        long[] keys = new long[values.length];
        Arrays.setAll(keys, i -> (long) values[i] << 32 | i);
        Arrays.sort(keys);
        int[] indexes = new int[keys.length];
        Arrays.setAll(indexes, i -> (int) keys[i]);
        return indexes;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    public void addAll(int[] more) {
        for (int value : more) {
            add(value);
        }
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public int[] sortedDistinct() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int value : sorted) {
            if (count == 0 || sorted[count - 1] != value) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
