package org.csp.docks.find;

import java.util.Arrays;

/** A set of squares as its runs along each row, with the edge-connected regions that they form. Rows are added from the bottom. */
final class Runs {
    private int[] lefts = new int[512];
    private int[] rights = new int[512];
    private int[] parents = new int[512];
    private final int[] firsts;
    private int count;
    private int rows;
    private int below;

    Runs(int height) {
        firsts = new int[height + 1];
    }

    /** Adds to the top row, from left to right; both ends are included. */
    void add(int left, int right) {
        if (count == lefts.length) {
            lefts = Arrays.copyOf(lefts, 2 * count);
            rights = Arrays.copyOf(rights, 2 * count);
            parents = Arrays.copyOf(parents, 2 * count);
        }
        lefts[count] = left;
        rights[count] = right;
        parents[count] = count;
        while (below < firsts[rows] && rights[below] < left) {
            below++;
        }
        for (int run = below; run < firsts[rows] && lefts[run] <= right; run++) {
            int other = region(run);
            int own = region(count);
            parents[Math.max(other, own)] = Math.min(other, own);
        }
        count++;
    }

    void endRow() {
        below = firsts[rows];
        firsts[++rows] = count;
    }

    int count() {
        return count;
    }

    /** The number of a row's first run; that of the next row ends it. */
    int first(int row) {
        return firsts[row];
    }

    int left(int run) {
        return lefts[run];
    }

    int right(int run) {
        return rights[run];
    }

    /** The same for all runs of a region: the number of one of them. */
    int region(int run) {
        int root = run;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** The region of a square, or -1. */
    int regionAt(int row, int x) {
        for (int run = firsts[row]; run < firsts[row + 1] && lefts[run] <= x; run++) {
            if (x <= rights[run]) {
                return region(run);
            }
        }
        return -1;
    }
}
