package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.reach.Tiling;

/**
 * The sites that the local search chooses among, each with the units of load that reach it and the rows that it hits. A site
 * costs one search, so the pool starts coarse and grows where the stations settle. Its first members are the existing stations.
 */
final class SitePool {
    /** A site, and what is known of it. */
    static final class Entry {
        final int site;
        final int x;
        final int y;
        final BitSet rows = new BitSet();
        UnitAssignment.Units units = UnitAssignment.Units.NONE;

        private int[] near = {};
        private long[] distances = {};

        private Entry(int site, int x, int y) {
            this.site = site;
            this.x = x;
            this.y = y;
        }

        int squaredDistance(Entry other) {
            return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
        }
    }

    private final Lattice lattice;
    private final LoadSample sample;
    private final Reach reach;
    private final Tiling tiling;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Entry> bySite = new HashMap<>();
    private final List<HallRow> rows = new ArrayList<>();
    private final BitSet found = new BitSet();
    private Range widest;
    private Range range;
    private long work;

    /** No range will be wider than this one. */
    SitePool(Lattice lattice, LoadSample sample, Reach reach, Range widest) {
        this.lattice = lattice;
        this.sample = sample;
        this.reach = reach;
        this.widest = widest;
        range = widest;
        tiling = new Tiling(lattice);
        Arrays.stream(lattice.candidates().withExisting(new int[0])).forEach(this::entry);
    }

    LoadSample sample() {
        return sample;
    }

    List<Entry> existing() {
        return entries.subList(0, lattice.existingCount());
    }

    List<Entry> sites() {
        return entries.subList(lattice.existingCount(), entries.size());
    }

    List<HallRow> rows() {
        return rows;
    }

    /** The states searched so far. */
    long work() {
        return work;
    }

    /** Turns to a range, and promises that no later one is wider than another. */
    void aim(Range next, Range widestFromNow) {
        widest = widestFromNow;
        if (!next.equals(range)) {
            range = next;
            rows.clear();
            entries.forEach(entry -> {
                entry.rows.clear();
                entry.units = unitsOf(entry);
            });
        }
    }

    void add(HallRow row) {
        entries.forEach(entry -> entry.rows.set(rows.size(), row.has(tiling.column(entry.site))));
        rows.add(row);
    }

    /** Adds the site if it is new. */
    Entry entry(int site) {
        return bySite.computeIfAbsent(site, this::search);
    }

    private Entry search(int site) {
        Entry entry = new Entry(site, lattice.x(site), lattice.y(site));
        found.clear();
        Arrays.stream(reach.statesTo(new int[] {site}, widest, true)).forEach(found::set);
        work += reach.visited();
        int[] states = sample.states();
        entry.near = IntStream.range(0, states.length)
                .filter(unit -> found.get(states[unit]))
                .toArray();
        entry.distances = Arrays.stream(entry.near)
                .mapToLong(unit -> reach.distance(states[unit]))
                .toArray();
        entry.units = unitsOf(entry);
        for (int row = 0; row < rows.size(); row++) {
            entry.rows.set(row, rows.get(row).has(tiling.column(site)));
        }
        entries.add(entry);
        return entry;
    }

    private UnitAssignment.Units unitsOf(Entry entry) {
        BitSet units = new BitSet();
        for (int i = 0; i < entry.near.length; i++) {
            if (entry.distances[i] <= range.of(lattice.memberOf(sample.states()[entry.near[i]]))) {
                units.set(entry.near[i]);
            }
        }
        long[] bits = units.toLongArray();
        return new UnitAssignment.Units(bits, Math.max(0, units.nextSetBit(0)) >> 6, bits.length);
    }
}
