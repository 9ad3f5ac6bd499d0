package org.csp.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.docks.DockSpec;
import org.csp.docks.Shape;
import org.csp.docks.Shortage;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Placer;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.State;
import org.csp.solver.Terms;

/** Finds the caveats of a placement with a declared dock. */
final class DockCaveats {
    private static final String NO_WALL =
            "there is no wall, and unknown space, keepouts and the map's edge are none; draw one with 'obstacle'";

    /** On a larger floor, finding what is within reach would keep the user waiting long after the verdict. */
    private static final int MOST_CELLS = 4_000_000;

    private DockCaveats() {}

    /** Where a scan's floor runs to much of the map's edge, as it does when the space around the building reads as free. */
    static Optional<Caveat> outside(Site site) {
        Grid grid = site.grid();
        int right = grid.width() - 1;
        int top = grid.height() - 1;
        long open = IntStream.rangeClosed(0, right)
                        .map(x -> (grid.isFree(x, 0) ? 1 : 0) + (endsOpen(site, x, top, x, top - 1) ? 1 : 0))
                        .sum()
                + IntStream.rangeClosed(0, top)
                        .map(y -> (grid.isFree(0, y) ? 1 : 0) + (endsOpen(site, right, y, right - 1, y) ? 1 : 0))
                        .sum();
        long percent = 50 * open / (right + top + 2);
        return site.scan()
                .filter(any -> percent > 33)
                .map(scan -> new Caveat(
                        Caveat.OPEN_EDGE,
                        "the floor runs to " + percent
                                + "% of the map's edge, so docks may stand outside the building; "
                                + (scan.unseenButFree() > 0
                                        ? "add 'free below 0.196' to block the grey that was never scanned"
                                        : "if robots stay inside, close the doors with 'obstacle' and choose the 'area'"),
                        open,
                        Optional.empty()));
    }

    /** The last cell of a row or a column may lie partly off the map, and then the one before it counts. */
    private static boolean endsOpen(Site site, int lastX, int lastY, int beforeX, int beforeY) {
        Grid grid = site.grid();
        return site.ground(lastX, lastY) == Ground.UNKNOWN
                ? grid.contains(beforeX, beforeY) && grid.isFree(beforeX, beforeY)
                : grid.isFree(lastX, lastY);
    }

    /** Why no dock fits at all, or none that the first start state which cannot be served could reach. */
    static Optional<Caveat> shortage(Outcome outcome, SiteDocks docks) {
        Optional<State> start = outcome.proof().witnesses().stream()
                .findFirst()
                .filter(any -> outcome.problem().grid().freeCells() <= MOST_CELLS);
        boolean none = outcome.dockPositions().equals(Optional.of(0))
                && outcome.problem().terms().existing().isEmpty();
        if (none) {
            Grid grid = outcome.problem().grid();
            return docks.shortage(cell -> grid.isFree(cell.x(), cell.y()))
                    .map(found -> caveat("no dock fits", found, docks, outcome.site(), Optional.empty()));
        }
        return start.flatMap(state -> {
            Predicate<Cell> reach = reach(outcome.problem(), state);
            Pose place = Pose.at(state.cell().x() + 0.5, state.cell().y() + 0.5);
            // Nothing is within reach if the threshold is below the approach, and no rule is to blame.
            return !reach.test(state.cell())
                            || outcome.problem().terms().existing().stream().anyMatch(reach)
                            || docks.sites(() -> {}).stream().anyMatch(reach)
                    ? Optional.empty()
                    : docks.shortage(reach)
                            .map(found -> caveat(
                                    "no dock fits within reach of "
                                            + outcome.site().describe(place),
                                    found,
                                    docks,
                                    outcome.site(),
                                    Optional.of(place)));
        });
    }

    /** The cells that are near enough to a state to be staging cells for it, judged by the way back from them. */
    private static Predicate<Cell> reach(Problem problem, State start) {
        int member = start.member();
        Measure measure = Measure.of(problem, member);
        Optional<BigDecimal> left =
                problem.threshold(member).map(most -> most.amount().subtract(problem.approach(member, measure)));
        Plans back = Placer.assess(
                problem.with(Terms.NONE).with(problem.rules().with(Rules.Arrive.AT_ANY_SPEED)), List.of(start.cell()));
        Grid floor = problem.floor(member);
        List<Configuration> configurations = problem.robot(member).configurations();
        BitSet near = new BitSet();
        for (int index = 0; index < floor.width() * floor.height(); index++) {
            Cell cell = new Cell(index % floor.width(), index / floor.width());
            for (int i = 0; i < configurations.size() && floor.isFree(cell.x(), cell.y()) && !near.get(index); i++) {
                near.set(
                        index,
                        back.needed(measure, new State(cell, configurations.get(i), member))
                                .filter(need -> need.compareTo(left.orElse(need)) <= 0)
                                .isPresent());
            }
        }
        return cell -> floor.contains(cell.x(), cell.y()) && near.get(cell.y() * floor.width() + cell.x());
    }

    private static Caveat caveat(String finding, Shortage shortage, SiteDocks docks, Site site, Optional<Pose> place) {
        DockSpec spec = docks.spec();
        double widest = docks.bodies().stream().mapToDouble(Shape::width).max().orElseThrow();
        String sizes = shortage.changes().stream()
                .map(change -> clauses(spec, change.spec(), widest))
                .collect(Collectors.joining(", or "));
        Optional<Pose> example = shortage.example().map(site.frame().orElseThrow()::toGrid);
        String why = example.map(at -> cause(shortage, spec) + ", as at " + site.describe(at))
                .orElse(place.isPresent() ? "no wall is near enough" : NO_WALL);
        String remedy = !sizes.isEmpty()
                ? "; one fits with " + sizes
                : example.isPresent() ? "; no smaller dock was found to fit" : "";
        return new Caveat(
                Caveat.NO_DOCK_FITS,
                finding + ", by the rule '" + shortage.rule() + "': " + why + remedy,
                0,
                place.or(() -> example));
    }

    private static String cause(Shortage shortage, DockSpec spec) {
        return switch (shortage.rule()) {
            case WALL -> "no wall is straight and unbroken for the charger's " + metres(spec.width());
            case ROOM -> "before every wall that is long enough, the charger or the robot's way in is blocked";
            case ARRIVAL -> "where there is room, a robot cannot get to the staging pose and stop there in line";
            case PLACE -> "where there is room, 'forbid' or 'candidate' allows no station";
            case APART -> "where there is room, an existing dock is in the way";
            case PASSAGE -> "where there is room, the docked robot would close a way of " + metres(spec.passage());
        };
    }

    private static String clauses(DockSpec declared, DockSpec other, double widest) {
        List<String> clauses = new ArrayList<>();
        clause("width", declared.width(), other.width()).ifPresent(clauses::add);
        clause("depth", declared.depth(), other.depth()).ifPresent(clauses::add);
        clause("approach", declared.approach(), other.approach()).ifPresent(clauses::add);
        clause("passage", declared.passage(), other.passage())
                .map(text -> other.passage() < widest ? text + " (too narrow for the robot)" : text)
                .ifPresent(clauses::add);
        return String.join(" and ", clauses);
    }

    private static Optional<String> clause(String keyword, double declared, double other) {
        return declared == other ? Optional.empty() : Optional.of("'" + keyword + " " + metres(other) + "'");
    }

    private static String metres(double length) {
        return Decimals.of(length, 3) + " m";
    }
}
