package org.csp.solver.internal.util;

import java.util.Arrays;

/** Which sites cannot be built together. Whatever holds a set that cannot be built cannot be built either. Any thread may ask. */
public interface Conflicts {
    /** Any sites can be built together. */
    Conflicts NONE = new Conflicts() {
        @Override
        public int[] excludedBy(int site) {
            return new int[0];
        }

        @Override
        public int[] clash(int[] sites) {
            return new int[0];
        }
    };

    /** The other sites that cannot be built with one, in rising order. This is symmetric and cheap. Callers must not change the array. */
    int[] excludedBy(int site);

    /** A few of these sites that cannot all be built, or none if all can. This may be slow, and finds more than pairs. */
    int[] clash(int[] sites);

    default boolean excludes(int site, int other) {
        return Arrays.binarySearch(excludedBy(site), other) >= 0;
    }

    default boolean allows(int[] sites) {
        return clash(sites).length == 0;
    }

    /** Whether a site can be built as well as some others that can. */
    default boolean allows(int[] built, int site) {
        int[] all = Arrays.copyOf(built, built.length + 1);
        all[built.length] = site;
        return Arrays.stream(built).noneMatch(other -> excludes(site, other)) && allows(all);
    }

    /** These sites, less one of each clash. */
    default int[] buildablePart(int[] sites) {
        int[] left = sites;
        for (int[] clash = clash(left); clash.length > 0; clash = clash(left)) {
            int dropped = clash[clash.length - 1];
            left = Arrays.stream(left).filter(site -> site != dropped).toArray();
        }
        return left;
    }
}
