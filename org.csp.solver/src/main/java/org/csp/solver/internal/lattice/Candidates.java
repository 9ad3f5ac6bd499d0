package org.csp.solver.internal.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Docks;
import org.csp.solver.Grid;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Terms;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The stations to choose among, and those that exist. Each is known by a number, its <em>site</em>, which is that of the
 * cell where plans to it end, and has its own set of states that arrive at it. Searches learn both from here and nowhere else.
 */
public final class Candidates {
    private final Bitmap sites;
    private final int[] existing;
    private final int[] firstConfiguration;
    /** For each configuration, the cells on which a robot in it has arrived, unless a dock there says otherwise. */
    private final Bitmap[] arrivals;

    private final Problem problem;
    private final Conflicts conflicts;
    private final @Nullable Docks docks;

    /** Those that a problem's rules and terms allow, on each robot's free and blocked cells. */
    Candidates(Problem problem, Bitmap[] free, Bitmap[] blocked, int[] firstConfiguration, Deadline deadline) {
        this.problem = problem;
        this.firstConfiguration = firstConfiguration;
        Terms terms = problem.terms();
        docks = terms.docks().orElse(null);
        Grid grid = problem.grid();
        Bitmap nowhere = Bitmap.empty(grid);
        sites = Bitmap.empty(grid);
        arrivals = new Bitmap[firstConfiguration[free.length]];
        boolean anywhere = docks != null || problem.rules().sites() == Rules.Sites.ANYWHERE;
        boolean atAnySpeed = docks != null || problem.rules().arrive() == Rules.Arrive.AT_ANY_SPEED;
        for (int member = 0; member < free.length; member++) {
            sites.addAll(anywhere ? free[member] : alongObstacles(free[member], blocked[member]));
            int number = firstConfiguration[member];
            for (Configuration configuration : problem.robot(member).configurations()) {
                arrivals[number++] = atAnySpeed || configuration.stationary() ? free[member] : nowhere;
            }
        }
        terms.candidates()
                .filter(zone -> docks == null || zone.isEmpty())
                .ifPresent(zone -> sites.keepWhere(Bitmap.of(grid, zone::contains), Cell.ORIGIN, true));
        if (!terms.forbidden().isEmpty()) {
            sites.keepWhere(Bitmap.of(grid, terms.forbidden()::contains), Cell.ORIGIN, false);
        }
        existing = terms.existing().stream().mapToInt(sites::number).toArray();
        Arrays.stream(existing).forEach(sites::remove);
        if (docks != null && sites.count() > 0) {
            Bitmap offered = Bitmap.empty(grid);
            docks.sites(deadline::check).stream().mapToInt(sites::number).forEach(offered::add);
            sites.keepWhere(offered, Cell.ORIGIN, true);
            for (Cell station : terms.existing()) {
                docks.excludedBy(station).stream().mapToInt(sites::number).forEach(sites::remove);
            }
        }
        conflicts = docks == null ? Conflicts.NONE : new DockConflicts(docks, sites, terms.existing());
    }

    /** Which new stations cannot be built together, beside the existing ones. Without docks it is {@link Conflicts#NONE}. */
    public Conflicts conflicts() {
        return conflicts;
    }

    /** Those of the new stations that are possible, in rising order. */
    public int[] sites() {
        return sites.cells();
    }

    public boolean contains(int site) {
        return sites.get(site);
    }

    /** The sites of the existing stations, and then some new ones. */
    public int[] withExisting(int[] stations) {
        return IntStream.concat(Arrays.stream(existing), Arrays.stream(stations))
                .toArray();
    }

    /** Visits the states in which a robot has arrived at a station, new or existing. */
    public void forEachArrival(int site, int member, IntConsumer visitor) {
        for (int number = firstConfiguration[member]; number < firstConfiguration[member + 1]; number++) {
            if (arrives(site, number)) {
                visitor.accept(site * arrivals.length + number);
            }
        }
    }

    /** The site of the possible new station at which a state has arrived, or -1. */
    public int arrivedAt(int state) {
        int site = state / arrivals.length;
        return sites.get(site) && arrives(site, state % arrivals.length) ? site : -1;
    }

    private boolean arrives(int site, int configuration) {
        return arrivals[configuration].get(site) && (docks == null || drivesIn(docks, site, configuration));
    }

    private boolean drivesIn(Docks given, int site, int configuration) {
        int member = 0;
        while (firstConfiguration[member + 1] <= configuration) {
            member++;
        }
        Robot robot = problem.robot(member);
        return given.arrives(
                sites.cell(site), robot.name(), robot.configurations().get(configuration - firstConfiguration[member]));
    }

    private static Bitmap alongObstacles(Bitmap free, Bitmap blocked) {
        Bitmap inTheOpen = free.copy();
        for (Cell neighbour : List.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1))) {
            inTheOpen.keepWhere(blocked, neighbour, false);
        }
        return free.copy().keepWhere(inTheOpen, Cell.ORIGIN, false);
    }
}
