package org.csp.design;

import static org.csp.design.Elements.area;
import static org.csp.design.Elements.describe;
import static org.csp.design.Elements.set;

import java.awt.Color;
import java.awt.Point;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.csp.design.Drawing.Shape;
import org.csp.formats.io.Words;
import org.csp.results.CellSummary;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.Wording;
import org.csp.results.report.Colour;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.eclipse.emf.ecore.EObject;

/** The Plans layer: each robot's longest plan from each service area, as one line from its start to its station. */
final class Trajectories {
    /** As for {@link Stations#MOST_NAMED}; a plan is a node and an edge. */
    static final int MOST_PLANS = 24;

    private static final int START_SIDE = 10;

    /** In pixels: robots that take the same way are drawn this far apart. */
    private static final int LANE = 3;

    private static final List<Color> COLOURS = IntStream.of(
                    Colour.PLAN.light(), 0x0b5cad, 0x9d1f8f, 0x0b7a75, 0x000000, 0x8a6d00, 0xd6336c, 0x4c2fb3)
            .mapToObj(Color::new)
            .toList();

    private final Outcome outcome;
    private final Problem problem;
    private final Stations stations;
    private final List<Trip> shown = new ArrayList<>();
    private final Map<Trip, List<Point>> lines = new LinkedHashMap<>();
    private int all;

    /** The rank is 0 for the plan to the nearest station. */
    private record Trip(Route route, int rank) {}

    /** The robots take turns, so that each has its longest plans shown. */
    Trajectories(Outcome outcome, CellSummary wholeFleet, Stations stations) {
        this.outcome = outcome;
        this.stations = stations;
        problem = outcome.problem();
        outcome.plans().ifPresent(solution -> {
            List<List<State>> starts = IntStream.range(0, problem.fleet().size())
                    .mapToObj(member -> neediest(
                            solution,
                            problem.fleet().size() == 1 ? wholeFleet : CellSummary.of(outcome, member),
                            member))
                    .toList();
            for (int turn = 0; turn < solution.stations().size(); turn++) {
                for (List<State> own : starts) {
                    if (turn < own.size()) {
                        choose(Route.all(solution, own.get(turn)));
                    }
                }
            }
        });
    }

    Optional<String> note() {
        return shown.size() == all
                ? Optional.empty()
                : Optional.of("Of the " + Words.number(all) + " worst plans of the service areas, the longest "
                        + shown.size() + " are drawn.");
    }

    /** Gives the straight pieces of all lines. The stations must be laid out. */
    List<Line2D> layOut(Page page) {
        shown.forEach(trip -> lines.put(trip, points(trip.route, page)));
        return lines.values().stream()
                .<Line2D>flatMap(points -> IntStream.range(1, points.size())
                        .mapToObj(index -> new Line2D.Double(points.get(index - 1), points.get(index))))
                .toList();
    }

    void draw(Drawing drawing, Legend legend) {
        lines.forEach((trip, points) -> {
            Shape start = drawing.add(Mapping.START, plan(trip), Page.around(points.get(0), START_SIDE));
            Shape station = stations.shape(trip.route.station());
            set(start.element(), "station", station.element());
            drawing.add(new Drawing.Line(start, station, points));
        });
        shown.stream()
                .map(trip -> trip.route.start().member())
                .distinct()
                .sorted()
                .forEach(member ->
                        legend.line("longest plans of " + problem.robot(member).name(), colour(member), false));
        if (shown.stream().anyMatch(trip -> trip.rank > 0)) {
            legend.line("backup plan", Color.DARK_GRAY, true);
        }
    }

    private List<Point> points(Route route, Page page) {
        int member = route.start().member();
        int lane = LANE * ((member + 1) / 2 % 3) * (member % 2 == 0 ? -1 : 1);
        List<Point> points = new ArrayList<>(
                route.poses(outcome.question()).stream().map(page::at).toList());
        points.forEach(point -> point.translate(lane, lane));
        points.set(points.size() - 1, page.centre(route.station()));
        Point node = stations.centre(route.station());
        if (!node.equals(points.get(points.size() - 1))) {
            points.add(node);
        }
        return corners(points);
    }

    /** A plan that ends where it began, having only turned, has no line. */
    private void choose(List<Route> routes) {
        for (int rank = 0; rank < routes.size(); rank++) {
            Route route = routes.get(rank);
            if (!route.station().equals(route.start().cell())) {
                all++;
                if (shown.size() < MOST_PLANS && stations.name(route.station()).isPresent()) {
                    shown.add(new Trip(route, rank));
                }
            }
        }
    }

    private EObject plan(Trip trip) {
        Wording wording = outcome.wording();
        Route route = trip.route;
        int member = route.start().member();
        String station = stations.name(route.station()).orElseThrow();
        String spent = wording.spent(route);
        EObject plan = area(
                "Plan",
                route.start().cell(),
                "",
                (trip.rank > 0 ? "backup: " : "") + wording.state(route.start()) + ": " + spent + " to " + station);
        set(plan, "robot", Words.printable(problem.robot(member).name()));
        set(plan, "backup", trip.rank > 0);
        set(plan, "red", colour(member).getRed());
        set(plan, "green", colour(member).getGreen());
        set(plan, "blue", colour(member).getBlue());
        describe(plan, "Robot", problem.robot(member).name());
        describe(plan, "From", wording.state(route.start(), outcome.site()));
        describe(plan, "To", station + (trip.rank > 0 ? ", the " + Words.ordinal(trip.rank + 1) + " nearest" : ""));
        describe(plan, "Needs", spent);
        describe(plan, "Primitives", String.join(", ", route.runs()));
        return plan;
    }

    /** Leaves out the points that lie within a pixel of the line through the others (Douglas and Peucker's method). */
    private static List<Point> corners(List<Point> points) {
        Line2D chord = new Line2D.Double(points.get(0), points.get(points.size() - 1));
        int farthest = IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> chord.ptSegDist(points.get(index))))
                .orElseThrow();
        if (chord.ptSegDist(points.get(farthest)) <= 1) {
            return List.of(points.get(0), points.get(points.size() - 1));
        }
        List<Point> corners = new ArrayList<>(corners(points.subList(0, farthest + 1)));
        corners.remove(corners.size() - 1);
        corners.addAll(corners(points.subList(farthest, points.size())));
        return corners;
    }

    private static Color colour(int member) {
        return COLOURS.get(member % COLOURS.size());
    }

    /** The served start state that needs the most in each service area, the neediest first. */
    private List<State> neediest(Plans solution, CellSummary cells, int member) {
        Map<Integer, Cell> farthest = new TreeMap<>();
        Grid grid = problem.grid();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (cells.station(x, y) != CellSummary.NONE) {
                    farthest.merge(
                            cells.station(x, y),
                            new Cell(x, y),
                            (known, cell) ->
                                    cells.need(cell.x(), cell.y()) > cells.need(known.x(), known.y()) ? cell : known);
                }
            }
        }
        Comparator<State> byNeed = Comparator.comparing(
                state -> solution.needed(cells.measure(), state).orElseThrow());
        return farthest.entrySet().stream()
                .flatMap(area -> problem.robot(member).configurations().stream()
                        .map(configuration -> new State(area.getValue(), configuration, member))
                        .filter(state -> solution.starts().contains(state) && solution.serves(state))
                        .filter(state -> Route.all(solution, state)
                                .get(0)
                                .station()
                                .equals(solution.stations().get(area.getKey())))
                        .max(byNeed)
                        .stream())
                .sorted(byNeed.reversed())
                .toList();
    }
}
