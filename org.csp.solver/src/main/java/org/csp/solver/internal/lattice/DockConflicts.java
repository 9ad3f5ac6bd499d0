package org.csp.solver.internal.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Docks;
import org.csp.solver.internal.util.Conflicts;

/** What a problem's docks say of new stations, by their sites' numbers. The existing stations are always built. */
final class DockConflicts implements Conflicts {
    private final Docks docks;
    private final Bitmap sites;
    private final List<Cell> existing;
    private final Map<Integer, int[]> excluded = new ConcurrentHashMap<>();

    DockConflicts(Docks docks, Bitmap sites, List<Cell> existing) {
        this.docks = docks;
        this.sites = sites;
        this.existing = existing;
    }

    @Override
    public int[] excludedBy(int site) {
        return excluded.computeIfAbsent(site, unseen -> sitesAmong(docks.excludedBy(sites.cell(site))));
    }

    @Override
    public int[] clash(int[] stations) {
        int[] sorted = Arrays.stream(stations).sorted().toArray();
        for (int station : sorted) {
            for (int other : excludedBy(station)) {
                if (Arrays.binarySearch(sorted, other) >= 0) {
                    return new int[] {station, other};
                }
            }
        }
        return sitesAmong(docks.clash(
                Stream.concat(existing.stream(), Arrays.stream(sorted).mapToObj(sites::cell))
                        .toList()));
    }

    private int[] sitesAmong(List<Cell> cells) {
        return cells.stream()
                .mapToInt(sites::number)
                .filter(sites::get)
                .sorted()
                .toArray();
    }
}
