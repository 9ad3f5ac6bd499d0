package org.csp.design;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.csp.formats.io.Words;
import org.csp.formats.results.CellSummary;
import org.csp.formats.results.Outcome;
import org.csp.formats.results.Summary;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.State;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Builds the model of {@code result.ecore} from outcomes. */
final class ResultModel {
    static final EPackage METAMODEL = loadMetamodel();

    /** A diagram editor slows to a halt past a few thousand nodes. */
    static final int MOST_OBSTACLES = 3_000;

    private static final int MOST_WAYPOINTS = 1_000;

    private final Outcome outcome;
    private final EObject placement = create("Placement");
    private final Map<Cell, EObject> stations = new HashMap<>();

    private ResultModel(Outcome outcome) {
        this.outcome = outcome;
    }

    static EObject of(List<Outcome> outcomes) {
        EObject results = create("Results");
        outcomes.forEach(outcome -> list(results, "placements").add(new ResultModel(outcome).build()));
        return results;
    }

    static Object get(EObject element, String feature) {
        return element.eGet(element.eClass().getEStructuralFeature(feature));
    }

    @SuppressWarnings("unchecked")
    static List<EObject> list(EObject element, String feature) {
        return (List<EObject>) get(element, feature);
    }

    private EObject build() {
        Grid grid = outcome.problem().grid();
        List<Rectangle> obstacles = Rectangle.blockedIn(grid);
        String title = outcome.name() + ": " + Summary.verdict(outcome);
        if (obstacles.size() > MOST_OBSTACLES) {
            title += " (the largest " + Words.number(MOST_OBSTACLES) + " of "
                    + Words.count(obstacles.size(), "obstacle") + ")";
        }
        set(placement, "name", outcome.name());
        set(placement, "status", outcome.status());
        set(placement, "verdict", Summary.verdict(outcome));
        set(
                placement,
                "floor",
                area("Floor", new Rectangle(0, 0, grid.width(), grid.height()), title, grid.toString()));
        obstacles.stream()
                .sorted(Comparator.comparingInt(Rectangle::cells).reversed())
                .limit(MOST_OBSTACLES)
                .forEach(blocked -> list(placement, "obstacles").add(area("Obstacle", blocked, "", "")));
        outcome.solution().ifPresent(solution -> {
            addStations(solution);
            addTrajectories(solution);
        });
        if (outcome.result() instanceof Result.Infeasible infeasible) {
            for (State witness : infeasible.witnesses()) {
                list(placement, "unserved")
                        .add(area("Unserved", Rectangle.of(witness.cell()), "!", witness + " is not served"));
            }
        }
        return placement;
    }

    private void addStations(Solution solution) {
        for (Cell cell : solution.stations()) {
            EObject station =
                    area("Station", Rectangle.of(cell), String.valueOf(stations.size() + 1), "station at " + cell);
            stations.put(cell, station);
            list(placement, "stations").add(station);
        }
    }

    /** The longest plan from each service area, the longest of those first, while there is room. */
    private void addTrajectories(Solution solution) {
        for (State start : farthestStarts(solution)) {
            List<Primitive> plan = solution.plan(start).orElse(List.of());
            if (list(placement, "waypoints").size() + plan.size() <= MOST_WAYPOINTS) {
                addTrajectory(start, plan);
            }
        }
    }

    private List<State> farthestStarts(Solution solution) {
        CellSummary cells = CellSummary.of(outcome);
        Comparator<State> shorter =
                Comparator.comparingInt(state -> solution.stepsFrom(state).orElse(-1));
        Map<Integer, Cell> farthest = new TreeMap<>();
        Grid grid = outcome.problem().grid();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (cells.steps(x, y) > 0) {
                    farthest.merge(
                            cells.station(x, y),
                            new Cell(x, y),
                            (known, cell) ->
                                    cells.steps(cell.x(), cell.y()) > cells.steps(known.x(), known.y()) ? cell : known);
                }
            }
        }
        return farthest.values().stream()
                .flatMap(cell -> outcome.problem().robot().configurations().stream()
                        .map(configuration -> new State(cell, configuration))
                        .filter(solution.starts()::contains)
                        .max(shorter)
                        .stream())
                .sorted(shorter.reversed())
                .toList();
    }

    private void addTrajectory(State start, List<Primitive> plan) {
        State state = start;
        EObject previous = null;
        for (Primitive primitive : plan) {
            EObject waypoint = area("Waypoint", Rectangle.of(state.cell()), "", state + ", then " + primitive.name());
            set(waypoint, "configuration", state.configuration().name());
            set(waypoint, "primitive", primitive.name());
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

    private static EObject area(String kind, Rectangle cells, String label, String description) {
        EObject area = create(kind);
        set(area, "x", cells.x());
        set(area, "y", cells.y());
        set(area, "width", cells.width());
        set(area, "height", cells.height());
        set(area, "label", Words.printable(label));
        set(area, "description", Words.printable(description));
        return area;
    }

    private static EObject create(String kind) {
        return EcoreUtil.create((EClass) METAMODEL.getEClassifier(kind));
    }

    private static void set(EObject element, String feature, @Nullable Object value) {
        element.eSet(element.eClass().getEStructuralFeature(feature), value);
    }

    private static EPackage loadMetamodel() {
        EcorePackage.eINSTANCE.eClass();
        Resource resource = new XMIResourceImpl(URI.createURI("urn:csp:result:1"));
        new ResourceSetImpl().getResources().add(resource);
        try (InputStream stream =
                Objects.requireNonNull(ResultModel.class.getResourceAsStream("/model/result.ecore"))) {
            resource.load(stream, Map.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return (EPackage) resource.getContents().get(0);
    }
}
