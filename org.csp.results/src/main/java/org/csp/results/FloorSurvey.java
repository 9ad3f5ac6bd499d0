package org.csp.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Clearance;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Patches;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Regions;
import org.csp.formats.maps.Site;
import org.csp.formats.maps.Ways;
import org.csp.formats.robots.Girth;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.StartStates;
import org.csp.solver.State;

/** Compares a site's floor with the part of it that each robot's start states stand for. Exempt cells do not count. */
final class FloorSurvey {
    /** The share of the floor that may be left out without a word. Every scan has some pockets. */
    private static final double MOST_LEFT_OUT = 0.1;

    /** Up to twice that share may go in parts smaller than this share: the corners that a car cannot turn into. */
    private static final double CRUMB = 0.05;

    /** In square metres: one part of this size is worth a word on any site, if a door leads to it. */
    private static final BigDecimal LARGE_ROOM = BigDecimal.valueOf(50);

    /** The least share of the floor on which a robot's centre should fit. */
    private static final double LEAST_STANDING = 0.1;

    /** The share of the floor that may be out of reach of a robot's body. */
    private static final double MOST_TOO_NARROW = 1 / 3.0;

    private final Problem problem;
    private final Site site;
    private final StartStates starts;
    private final Patches patches;
    private final Clearance clearance;
    private final BitSet floor;

    FloorSurvey(Problem problem, Site site, StartStates starts) {
        this.problem = problem;
        this.site = site;
        this.starts = starts;
        patches = new Patches(site);
        clearance = site.clearance(problem.rules().border());
        floor = patches.where(site::isFloor);
        Grid grid = site.grid();
        problem.terms()
                .exempt()
                .cells()
                .filter(cell -> grid.contains(cell.x(), cell.y()))
                .forEach(cell -> floor.clear(cell.y() * grid.width() + cell.x()));
    }

    List<Caveat> caveats(int member) {
        Robot robot = problem.robot(member);
        double radius = Girth.of(robot);
        int body = (int) Math.ceil(radius - 0.5);
        BitSet standing = patches.where(cell -> clearance.fits(cell, radius));
        BitSet counted = (BitSet) standing.clone();
        counted.and(floor);
        BitSet started = patches.where(cell -> counted.get(cell) && hasStart(cell, member));
        // A robot with headings cannot get into every corner that it fits in, and is not missed there.
        BitSet near = patches.widened(started, body + 1, new BitSet());
        BitSet away = without(counted, near);
        BitSet lost = patches.widened(away, body, patches.widened(started, body, new BitSet()));
        lost.and(floor);

        List<Caveat> caveats = new ArrayList<>();
        BitSet narrow = without(without(floor, near), lost);
        if (counted.cardinality() < LEAST_STANDING * floor.cardinality()
                || narrow.cardinality() > MOST_TOO_NARROW * floor.cardinality()) {
            caveats.add(tightFit(robot, radius, counted, started));
        }
        if (isMuch(lost, lost.cardinality()) || isLarge(lost.cardinality())) {
            leftOut(robot, radius, standing, started, lost).ifPresent(caveats::add);
        }
        return caveats;
    }

    private static BitSet without(BitSet cells, BitSet others) {
        BitSet rest = (BitSet) cells.clone();
        rest.andNot(others);
        return rest;
    }

    private boolean isMuch(BitSet lost, int largestPart) {
        int all = floor.cardinality();
        return lost.cardinality() > (largestPart < CRUMB * all ? 2 : 1) * MOST_LEFT_OUT * all;
    }

    private boolean isLarge(int cells) {
        return site.squareMetres(cells)
                .filter(area -> area.compareTo(LARGE_ROOM) >= 0)
                .isPresent();
    }

    private boolean hasStart(int index, int member) {
        Cell cell = patches.cell(index);
        for (Configuration configuration : problem.robot(member).configurations()) {
            if (starts.contains(new State(cell, configuration, member))) {
                return true;
            }
        }
        return false;
    }

    private Caveat tightFit(Robot robot, double radius, BitSet standing, BitSet started) {
        Pose place = roomiest(started.isEmpty() ? floor : started);
        return new Caveat(
                Caveat.TIGHT_FIT,
                "robot " + Words.quote(robot.name()) + " fits on little of the floor: it is "
                        + site.describeLength(2 * radius)
                        + " wide, so its centre can be on only " + share(standing) + ", around " + site.describe(place)
                        + "; check that its radius or footprint is in metres and that a radius is half the width, and check the map's resolution and the cell size",
                floor.cardinality() - standing.cardinality(),
                Optional.of(place));
    }

    private Optional<Caveat> leftOut(Robot robot, double radius, BitSet standing, BitSet started, BitSet lost) {
        Regions.Region largest = patches.regions(lost).get(0);
        boolean much = isMuch(lost, largest.cells());
        if (!much && !isLarge(largest.cells())) {
            return Optional.empty();
        }
        BitSet part = patches.region(lost, largest.first());
        part.and(standing);
        Pose middle = roomiest(part.isEmpty() ? lost : part);
        String finding = share(lost) + " are left out for robot " + Words.quote(robot.name())
                + (largest.cells() == lost.cardinality()
                        ? ", around "
                        : "; the largest part has " + site.describeArea(largest.cells()) + " around ")
                + site.describe(middle);
        // From one cell, so that a narrow place is found even where the part reaches into it.
        BitSet goal = new BitSet();
        goal.set((int) middle.y() * site.grid().width() + (int) middle.x());
        Optional<Ways.Narrows> narrows = new Ways(site).between(started, goal);
        if (!much && narrows.filter(way -> way.width() >= radius).isEmpty()) {
            return Optional.empty();
        }
        boolean joined = patches.region(standing, new Cell((int) middle.x(), (int) middle.y()))
                .intersects(started);
        boolean cutOff = site.ground((int) middle.x(), (int) middle.y()) == Ground.CUT_OFF;
        return Optional.of(new Caveat(
                Caveat.FLOOR_LEFT_OUT,
                finding + ". "
                        + narrows.map(way -> whyClosed(way, radius, joined))
                                .orElse("No free floor leads there: open the way in the map")
                        + serving(cutOff) + "; if the robot never goes there, 'exempt' it",
                lost.cardinality(),
                Optional.of(narrows.map(Ways.Narrows::middle).orElse(middle))));
    }

    /** Where the cells that the robot fits on are joined, only its moves can be to blame. */
    private String whyClosed(Ways.Narrows narrows, double radius, boolean joined) {
        String way = "The way there narrows to " + site.describeLength(narrows.width()) + " at "
                + site.describe(narrows.middle());
        if (narrows.width() < 2 * radius) {
            return way + ", and the robot is " + site.describeLength(2 * radius)
                    + " wide: check its size and the map there";
        }
        return way
                + (joined
                        ? ", and the robot's moves do not lead both there and back: check its primitives and restrictions"
                        : ", which the cells close: if the robot gets through, use smaller cells");
    }

    /** The clauses that would give a part its own stations. */
    private String serving(boolean cutOff) {
        List<String> clauses = new ArrayList<>();
        if (cutOff) {
            clauses.add("'area all'");
        }
        if (problem.rules().start() == Rules.Start.CONNECTED) {
            clauses.add("'start viable'");
        }
        return clauses.isEmpty() ? "" : ", or give it stations of its own with " + String.join(" and ", clauses);
    }

    private String share(BitSet cells) {
        return site.describeArea(cells.cardinality()) + " of the floor's "
                + site.describeArea(floor.cardinality()).split(" ", 2)[0] + " ("
                + Math.round(100.0 * cells.cardinality() / floor.cardinality()) + "%)";
    }

    private Pose roomiest(BitSet cells) {
        Cell cell = patches.cell(cells.stream()
                .reduce((best, next) -> clearance.at(next) > clearance.at(best) ? next : best)
                .orElseThrow());
        return Pose.at(cell.x() + 0.5, cell.y() + 0.5);
    }
}
