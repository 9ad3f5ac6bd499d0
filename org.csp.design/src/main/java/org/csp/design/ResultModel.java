package org.csp.design;

import static org.csp.design.Elements.area;
import static org.csp.design.Elements.create;
import static org.csp.design.Elements.list;
import static org.csp.design.Elements.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.csp.formats.io.Words;
import org.csp.formats.results.CellSummary;
import org.csp.formats.results.Outcome;
import org.csp.formats.results.Route;
import org.csp.formats.results.Summary;
import org.csp.formats.results.Wording;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Trips;
import org.eclipse.emf.ecore.EObject;

/** Builds the model of {@code result.ecore} from outcomes. */
final class ResultModel {
    /** A diagram editor slows to a halt past a few thousand nodes. */
    static final int MOST_OBSTACLES = 3_000;

    private static final int MOST_PARTS = 500;
    private static final int MOST_WAYPOINTS = 1_000;

    private final Outcome outcome;
    private final Problem problem;
    private final Wording wording;
    private final EObject placement = create("Placement");
    private final Map<Cell, EObject> stations = new HashMap<>();
    private final List<String> cuts = new ArrayList<>();

    private ResultModel(Outcome outcome) {
        this.outcome = outcome;
        problem = outcome.problem();
        wording = new Wording(problem);
    }

    static EObject of(List<Outcome> outcomes) {
        EObject results = create("Results");
        outcomes.forEach(outcome -> list(results, "placements").add(new ResultModel(outcome).build()));
        return results;
    }

    private EObject build() {
        Grid grid = problem.grid();
        set(placement, "name", outcome.name());
        set(placement, "status", outcome.status());
        set(placement, "verdict", Summary.verdict(outcome));
        set(placement, "quantity", problem.objective().quantity().toString());
        set(placement, "value", outcome.exactValue().orElse(null));
        set(placement, "bound", outcome.exactBound().orElse(null));
        set(placement, "averageTrip", outcome.trips().map(Trips::average).orElse(null));
        largest(grid::isBlocked, MOST_OBSTACLES, "obstacle")
                .forEach(blocked -> list(placement, "obstacles").add(area("Obstacle", blocked, "", "")));
        addZones();
        outcome.solution()
                .map(Solution::stations)
                .orElse(problem.terms().existing())
                .forEach(this::addStation);
        outcome.solution().ifPresent(this::addService);
        if (outcome.result() instanceof Result.Infeasible infeasible) {
            for (State witness : infeasible.witnesses()) {
                list(placement, "unserved")
                        .add(area(
                                "Unserved",
                                Rectangle.of(witness.cell()),
                                "!",
                                wording.state(witness) + " is not served"));
            }
        }
        String title = outcome.name() + ": " + Summary.verdict(outcome)
                + outcome.trips().map(trips -> "; " + wording.trips(trips)).orElse("")
                + (cuts.isEmpty() ? "" : " (" + String.join("; ", cuts) + ")");
        set(
                placement,
                "floor",
                area("Floor", new Rectangle(0, 0, grid.width(), grid.height()), title, grid.toString()));
        return placement;
    }

    private void addZones() {
        Terms terms = problem.terms();
        outcome.geometry()
                .zones()
                .forEach((name, zone) -> addParts("zones", "Zone", zone::contains, name, "zone " + name));
        addParts("exempt", "Exempt", terms.exempt()::contains, "exempt", "exempt");
        terms.candidates()
                .ifPresent(zone -> addParts("candidates", "Candidate", zone::contains, "candidate", "candidate"));
        addParts("forbidden", "Forbidden", terms.forbidden()::contains, "forbidden", "forbidden");
    }

    /** Only the largest part bears the label. */
    private void addParts(String feature, String kind, Rectangle.Cells cells, String label, String description) {
        List<Rectangle> parts = largest(cells, MOST_PARTS, description + " rectangle");
        for (int i = 0; i < parts.size(); i++) {
            list(placement, feature).add(area(kind, parts.get(i), i == 0 ? label : "", description));
        }
    }

    private List<Rectangle> largest(Rectangle.Cells cells, int most, String noun) {
        List<Rectangle> all = Rectangle.covering(problem.grid(), cells);
        if (all.size() > most) {
            cuts.add("the largest " + Words.number(most) + " of " + Words.count(all.size(), noun));
        }
        return all.stream()
                .sorted(Comparator.comparingInt(Rectangle::cells).reversed())
                .limit(most)
                .toList();
    }

    private void addStation(Cell cell) {
        boolean existing = Collections.binarySearch(problem.terms().existing(), cell) >= 0;
        EObject station = area(
                "Station",
                Rectangle.of(cell),
                String.valueOf(stations.size() + 1),
                (existing ? "existing " : "") + "station at " + cell);
        set(station, "existing", existing);
        stations.put(cell, station);
        list(placement, "stations").add(station);
    }

    private void addService(Solution solution) {
        if (wording.isBudget()) {
            addParts("uncovered", "Uncovered", CellSummary.of(outcome)::hasMissed, "", "uncovered");
        }
        for (State start : Trajectories.starts(outcome, solution)) {
            List<Route> routes = Route.all(solution, start);
            if (list(placement, "waypoints").size()
                            + routes.stream()
                                    .mapToInt(route -> route.moves().size())
                                    .sum()
                    <= MOST_WAYPOINTS) {
                IntStream.range(0, routes.size()).forEach(rank -> addRoute(routes.get(rank), rank > 0));
            }
        }
    }

    private void addRoute(Route route, boolean backup) {
        State state = route.start();
        EObject previous = null;
        for (Primitive primitive : route.moves()) {
            EObject waypoint = area(
                    "Waypoint",
                    Rectangle.of(state.cell()),
                    "",
                    (backup ? "backup: " : "") + wording.state(state) + ", then " + primitive.name());
            set(waypoint, "configuration", state.configuration().name());
            set(waypoint, "primitive", primitive.name());
            set(waypoint, "robot", problem.robot(state.member()).name());
            set(waypoint, "backup", backup);
            list(placement, "waypoints").add(waypoint);
            if (previous != null) {
                set(previous, "next", waypoint);
            }
            previous = waypoint;
            state = state.after(primitive);
        }
        if (previous != null) {
            set(previous, "next", stations.get(state.cell()));
        }
    }
}
