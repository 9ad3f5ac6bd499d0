package org.csp.results.shift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.formats.maps.Pose;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.shift.Leg.Ends;
import org.csp.results.shift.Leg.Way;
import org.csp.solver.Cell;
import org.csp.solver.Journeys;
import org.csp.solver.State;

/** The beginning of a run, with the line that each of its ways takes on the grid. */
public final class Recording {
    private static final double MOST_SECONDS = 24 * ShiftSettings.HOUR;
    private static final int MOST_ERRANDS = 75_000;
    /** How far a line may stray from its way, in cells. */
    private static final double TOLERANCE = 0.6;

    private final Outcome outcome;
    private final List<Roadmap> roadmaps;
    private final double seconds;
    private final List<Leg> legs;
    private final Map<Way, List<Pose>> lines = new HashMap<>();

    Recording(Outcome outcome, List<Roadmap> roadmaps, double seconds, List<Leg> legs) {
        this.outcome = outcome;
        this.roadmaps = roadmaps;
        this.seconds = seconds;
        this.legs = legs.stream().sorted(Comparator.comparingInt(Leg::robot)).toList();
        legs.stream()
                .map(Leg::way)
                .distinct()
                .collect(Collectors.groupingBy(way -> new Way(way.kind(), way.ends(), way.root(), 0)))
                .values()
                .parallelStream()
                .map(this::trace)
                .toList()
                .forEach(lines::putAll);
    }

    /** How long a recording may be, for a fleet that runs so many errands a second. */
    static double seconds(double errands) {
        double most = Math.min(MOST_SECONDS, MOST_ERRANDS / errands);
        return most < ShiftSettings.HOUR ? most : ShiftSettings.HOUR * Math.floor(most / ShiftSettings.HOUR);
    }

    public double seconds() {
        return seconds;
    }

    /** By robot, and then by time. */
    public List<Leg> legs() {
        return legs;
    }

    /** At least one point, in grid coordinates. */
    public List<Pose> line(Way way) {
        return lines.getOrDefault(way, List.of());
    }

    /** These ways differ only in their leaves. */
    private Map<Way, List<Pose>> trace(List<Way> ways) {
        Way first = ways.get(0);
        Roadmap roadmap = roadmaps.get(first.kind());
        Journeys journeys = roadmap.journeys();
        List<Cell> stations = outcome.plans().orElseThrow().stations();
        if (first.ends().compareTo(Ends.QUEUE) >= 0) {
            return Map.of(first, atStation(first.ends(), roadmap, stations.get(first.root())));
        }
        Journeys.Tree tree =
                switch (first.ends()) {
                    case DROP_TO_STATION -> journeys.toStation(stations.get(first.root()));
                    case PICKUP_TO_DROP -> journeys.from(roadmap.drop(first.root()));
                    default -> journeys.to(roadmap.drop(first.root()));
                };
        Map<Way, List<Pose>> traced = new HashMap<>();
        for (Way way : ways) {
            List<Cell> cells = tree.cells(
                    way.ends() == Ends.STATION_TO_PICKUP
                            ? tree.bestOn(stations.get(way.leaf()))
                            : roadmap.drop(way.leaf()));
            List<Pose> line = new ArrayList<>(List.of(centre(cells.get(0))));
            simplify(cells, 0, cells.size() - 1, line);
            traced.put(way, line);
        }
        return traced;
    }

    private List<Pose> atStation(Ends ends, Roadmap roadmap, Cell station) {
        State any = roadmap.drop(0);
        List<Pose> poses =
                new Route(new State(station, any.configuration(), any.member()), List.of()).posesIntoDock(outcome);
        Pose docked = poses.get(poses.size() - 1);
        return switch (ends) {
            case INTO_DOCK -> List.of(centre(station), docked);
            case OUT_OF_DOCK -> List.of(docked, centre(station));
            case DOCK -> List.of(docked);
            default -> List.of(centre(station));
        };
    }

    /** Douglas and Peucker's method. It adds the points after the first. */
    private static void simplify(List<Cell> cells, int first, int last, List<Pose> line) {
        int furthest = first;
        double most = TOLERANCE;
        for (int index = first + 1; index < last; index++) {
            double away = distance(cells.get(index), cells.get(first), cells.get(last));
            if (away > most) {
                most = away;
                furthest = index;
            }
        }
        if (furthest == first) {
            line.add(centre(cells.get(last)));
        } else {
            simplify(cells, first, furthest, line);
            simplify(cells, furthest, last, line);
        }
    }

    /** From a point to a segment. */
    private static double distance(Cell point, Cell from, Cell to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double x = point.x() - from.x();
        double y = point.y() - from.y();
        double along = Math.max(0, Math.min(1, (x * dx + y * dy) / Math.max(1, dx * dx + dy * dy)));
        return Math.sqrt((x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy));
    }

    private static Pose centre(Cell cell) {
        return Pose.at(cell.x() + 0.5, cell.y() + 0.5);
    }
}
