package org.csp.solver.internal.reach;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/** Searches out from one state or one site, in time proportional to what it finds. Not for use by two threads. */
public final class Reach {
    private final Lattice lattice;
    private final long[] seenStates;
    private final long[] seenCells;
    private final IntList found = new IntList();
    private final IntList weighed = new IntList();
    private @Nullable Dijkstra search;

    public Reach(Lattice lattice) {
        this.lattice = lattice;
        seenStates = new long[lattice.stateRange() >> 6];
        seenCells = new long[lattice.cellRange() >> 6];
    }

    /** The cells of the sites that a state reaches within a range. */
    public int[] sitesFrom(int start, Range range) {
        return sitesFrom(new int[] {start}, range);
    }

    /** Those that any of some states reaches. */
    public int[] sitesFrom(int[] starts, Range range) {
        begin();
        for (int member = 0; member < lattice.members(); member++) {
            int first = found.size();
            for (int start : starts) {
                if (lattice.memberOf(start) == member) {
                    enqueue(start);
                }
            }
            spread(first, member, range, true, false);
        }
        forget();
        IntList sites = new IntList();
        for (int i = 0; i < found.size(); i++) {
            int site = lattice.candidates().arrivedAt(found.get(i));
            if (site >= 0 && markNew(seenCells, site)) {
                sites.add(site);
            }
        }
        for (int i = 0; i < sites.size(); i++) {
            seenCells[sites.get(i) >> 6] = 0;
        }
        return sites.toArray();
    }

    /** The states that reach a site within a range. */
    public int[] statesTo(int site, Range range) {
        return statesTo(new int[] {site}, range, false);
    }

    /** Visits one robot's states among those. */
    public void forEachStateTo(int site, int member, Range range, IntConsumer visitor) {
        begin();
        lattice.candidates().forEachArrival(site, member, this::enqueue);
        spread(0, member, range, false, false);
        forget();
        for (int i = 0; i < found.size(); i++) {
            visitor.accept(found.get(i));
        }
    }

    public long distance(int state) {
        return Objects.requireNonNull(search).of(state);
    }

    /** How many states the last search visited. */
    public int visited() {
        return found.size();
    }

    /** The states that reach any of some sites. If they are measured, {@link #distance} knows them afterwards. */
    public int[] statesTo(int[] sites, Range range, boolean measured) {
        begin();
        for (int member = 0; member < lattice.members(); member++) {
            int first = found.size();
            for (int site : sites) {
                lattice.candidates().forEachArrival(site, member, this::enqueue);
            }
            spread(first, member, range, false, measured);
        }
        forget();
        return found.toArray();
    }

    private void spread(int first, int member, Range range, boolean forward, boolean measured) {
        long approach = lattice.gauge().approach(member);
        while (approach > range.of(member) && found.size() > first) {
            int state = found.removeLast();
            seenStates[state >> 6] &= ~(1L << state);
        }
        if (!measured && lattice.gauge().goesByLayers(member, range)) {
            spreadByLayers(first, range.of(member), forward);
        } else {
            spreadByWeight(first, member, range.of(member), forward);
        }
    }

    private void spreadByLayers(int first, long limit, boolean forward) {
        int head = first;
        for (int taken = 0; taken < limit && head < found.size(); taken++) {
            for (int layerEnd = found.size(); head < layerEnd; head++) {
                lattice.deadline().checkAt(head);
                int state = found.get(head);
                int cell = lattice.cellOf(state);
                for (Move move : forward ? lattice.leaving(state) : lattice.entering(state)) {
                    if (forward ? move.canLeave(cell) : move.canEnter(cell)) {
                        enqueue(forward ? move.after(state) : move.before(state));
                    }
                }
            }
        }
    }

    private void spreadByWeight(int first, int member, long limit, boolean forward) {
        if (search == null) {
            search = new Dijkstra(lattice);
        }
        for (int i = first; i < found.size(); i++) {
            search.seed(found.get(i), member, limit);
        }
        int earlier = weighed.size();
        search.spread(forward ? lattice.forward() : lattice.backward(), member, limit, weighed);
        for (int i = earlier; i < weighed.size(); i++) {
            enqueue(weighed.get(i));
        }
    }

    private void begin() {
        found.clear();
        while (search != null && !weighed.isEmpty()) {
            search.forget(weighed.removeLast());
        }
    }

    private void forget() {
        for (int i = 0; i < found.size(); i++) {
            seenStates[found.get(i) >> 6] = 0;
        }
    }

    private boolean enqueue(int state) {
        boolean fresh = markNew(seenStates, state);
        if (fresh) {
            found.add(state);
        }
        return fresh;
    }

    private static boolean markNew(long[] marks, int index) {
        if ((marks[index >> 6] >>> index & 1) != 0) {
            return false;
        }
        marks[index >> 6] |= 1L << index;
        return true;
    }
}
