package org.csp.bench;

import static org.csp.bench.PublicData.DEPOT;
import static org.csp.bench.PublicData.HOSPITAL;
import static org.csp.bench.PublicData.PLANT;
import static org.csp.bench.PublicData.WAREHOUSE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The least distance for a round GridRobot on a scan, as both csp and the Python baseline are asked it. In metres. */
record ScanCase(
        String site,
        Floor floor,
        double radius,
        int stations,
        @Nullable Dock dock) {
    /** Leaves the grey of unknown pixels blocked. */
    private static final String FREE_BELOW = "0.196";

    private static final Floor DEPOT_FLOOR = new Floor(DEPOT, FREE_BELOW, null);
    private static final Floor DEPOT_WITH_KEEPOUT = new Floor(DEPOT, FREE_BELOW, "ros/nav2/depot_keepout.yaml");
    private static final Floor HOSPITAL_FLOOR = new Floor(HOSPITAL, FREE_BELOW, null);

    static final List<ScanCase> STATIONS = List.of(
            new ScanCase("depot", DEPOT_FLOOR, 0.3, 3, null),
            new ScanCase("maze", new Floor("ros/turtlebot4/maze.yaml"), 0.3, 3, null),
            new ScanCase("hospital", HOSPITAL_FLOOR, 0.3, 4, null),
            new ScanCase("plant", new Floor(PLANT), 0.3, 4, null),
            new ScanCase("campus", new Floor("ros/izs_campus/map.yaml"), 0.3, 8, null),
            new ScanCase("warehouse", new Floor(WAREHOUSE), 0.3, 6, null));

    static final List<ScanCase> DOCKS = List.of(
            new ScanCase("bookstore", new Floor("ros/aws_bookstore/map.yaml"), 0.2, 2, new Dock(0.4, 0.15, 0.7, 0.4)),
            new ScanCase("apartment", new Floor("ros/ipa_apartment/map.yaml"), 0.17, 2, new Dock(0.35, 0.1, 0.7, 0.34)),
            new ScanCase("depot", DEPOT_FLOOR, 0.3, 3, new Dock(0.6, 0.3, 0.7, 1)),
            new ScanCase("depot-keepout", DEPOT_WITH_KEEPOUT, 0.25, 5, new Dock(0.6, 0.3, 0.7, 0.5)),
            new ScanCase("hospital", HOSPITAL_FLOOR, 0.3, 6, new Dock(0.6, 0.3, 0.7, 0.6)),
            new ScanCase("plant", new Floor(PLANT), 0.35, 4, new Dock(0.7, 0.3, 1, 1)),
            new ScanCase("warehouse", new Floor(WAREHOUSE), 0.3, 6, new Dock(0.6, 0.3, 0.7, 1)));

    record Floor(
            String map,
            @Nullable String freeBelow,
            @Nullable String keepout) {
        Floor(String map) {
            this(map, null, null);
        }

        boolean isIn(PublicData data) {
            return keepout == null ? data.has(map) : data.has(map, keepout);
        }
    }

    record Dock(double width, double depth, double approach, double passage) {}

    String name() {
        return site + ", " + stations + (dock == null ? " stations" : " docks");
    }

    Case forCsp(PublicData data) {
        String workspace = "map " + data.quoted(floor.map)
                + (floor.keepout == null ? "" : "  keepout " + data.quoted(floor.keepout))
                + (floor.freeBelow == null ? "" : "  free below " + floor.freeBelow);
        String robot = "like GridRobot  radius " + radius + " m";
        String question = "minimize distance with " + stations + " stations";
        if (dock == null) {
            return Case.of(name(), workspace, robot, question, 10);
        }
        String bay = "dock Bay { width %s m  depth %s m  approach %s m  passage %s m }\n"
                .formatted(dock.width, dock.depth, dock.approach, dock.passage);
        Case docked = Case.of(name(), workspace, robot, "dock Bay  " + question, 30);
        return new Case(name(), bay + docked.model(), docked.limit());
    }

    List<String> baselineArguments(PublicData data) {
        List<Object> arguments =
                new ArrayList<>(List.of(data.path(floor.map), "--radius", radius, "--stations", stations));
        if (floor.keepout != null) {
            arguments.addAll(List.of("--keepout", data.path(floor.keepout)));
        }
        if (floor.freeBelow != null) {
            arguments.addAll(List.of("--free-below", floor.freeBelow));
        }
        if (dock != null) {
            arguments.addAll(List.of("--dock", dock.width, dock.depth, dock.approach, dock.passage));
        }
        return arguments.stream().map(Object::toString).toList();
    }
}
