package org.csp.docks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.RosMap;
import org.csp.formats.maps.Scan;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Terms;
import org.csp.solver.Travel;

/** A floor and a fleet for a test. The robots drive to the eight neighbours, and turn on the spot if they have headings. */
record Scene(Site site, List<Shape> bodies, boolean headings, Terms terms) {
    static final DockSpec BAY = new DockSpec("Bay", 0.6, 0.3, 0.7, 0.6, 0, false);
    static final int WALL = 0;
    static final int UNKNOWN = 205;
    static final int FREE = 254;

    /** The grey at a point, in metres from the map's corner. */
    @FunctionalInterface
    interface Plan {
        int grey(double x, double y);
    }

    /** With one round robot, 0.6 m wide. */
    static Scene of(Site site) {
        return new Scene(site, List.of(Shape.disc(0.3)), false, Terms.NONE);
    }

    /** A map of 10 m by 8 m, with pixels and cells of 0.05 m. */
    static Scene scanned(Path folder, Plan plan) {
        return of(site(scan(folder, 0.05, Pose.ORIGIN, plan), "0.05"));
    }

    /** The first row is the top one, and # is an obstacle. */
    static Scene drawn(String cell, String... rows) {
        Grid.Builder grid = Grid.builder(rows[0].length(), rows.length);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                if (rows[y].charAt(x) == '#') {
                    grid.block(x, rows.length - 1 - y);
                }
            }
        }
        return of(Site.of(grid.build(), Optional.of(new BigDecimal(cell))));
    }

    /** Free from (1 m, 1 m) to (9 m, 7 m). */
    static int room(double x, double y) {
        return inside(x, y, 1, 1, 9, 7) ? FREE : WALL;
    }

    static boolean inside(double x, double y, double left, double bottom, double right, double top) {
        return x > left && x < right && y > bottom && y < top;
    }

    static Scan scan(Path folder, double pixel, Pose origin, Plan plan) {
        int width = (int) Math.round(10 / pixel);
        int height = (int) Math.round(8 / pixel);
        StringBuilder image = new StringBuilder("P5 " + width + " " + height + " 255\n");
        for (int index = 0; index < width * height; index++) {
            int row = height - 1 - index / width;
            image.append((char) plan.grey((index % width + 0.5) * pixel, (row + 0.5) * pixel));
        }
        try {
            Files.writeString(folder.resolve("map.pgm"), image, StandardCharsets.ISO_8859_1);
            return Scan.read(RosMap.read(Files.writeString(
                    folder.resolve("map.yaml"),
                    "image: map.pgm\nresolution: " + pixel + "\norigin: [" + origin.x() + ", " + origin.y() + ", "
                            + origin.yaw() + "]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n")));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        } catch (FileException cause) {
            throw new AssertionError(cause);
        }
    }

    static Site site(Scan scan, String cell) {
        try {
            return scan.toSite(new BigDecimal(cell));
        } catch (FileException cause) {
            throw new AssertionError(cause);
        }
    }

    static List<Pose> poses(SiteDocks docks) {
        return docks.sites(() -> {}).stream()
                .map(site -> docks.pose(site).orElseThrow())
                .toList();
    }

    Scene with(Shape... fleet) {
        return new Scene(site, List.of(fleet), headings, terms);
    }

    /** Configuration h3 then faces three eighths of a turn from the grid's x axis. */
    Scene withHeadings() {
        return new Scene(site, bodies, true, terms);
    }

    Scene with(Terms other) {
        return new Scene(site, bodies, headings, other);
    }

    SiteDocks docks(DockSpec spec) {
        BigDecimal cell = site.frame().orElseThrow().cell();
        List<Member> fleet = new ArrayList<>();
        List<Kinematics> kinematics = new ArrayList<>();
        for (Shape body : bodies) {
            Robot robot = robot("R" + fleet.size(), body.radius() / cell.doubleValue());
            fleet.add(Member.of(robot).withTravel(Travel.straight(robot, cell).withSpeed(new BigDecimal("0.5"))));
            kinematics.add(Kinematics.inferred(robot, Map.of(), Optional.empty()));
        }
        Problem problem = new Problem(
                site.grid(), fleet, new Objective.FewestSteps(2), Rules.DEFAULT.with(Rules.Start.CONNECTED), terms);
        return new SiteDocks(spec, site, problem, kinematics, bodies);
    }

    private Robot robot(String name, double radius) {
        List<Configuration> configurations = Stream.iterate(0, heading -> heading + 1)
                .limit(headings ? 8 : 1)
                .map(heading -> new Configuration("h" + heading, true))
                .toList();
        List<Primitive> moves = new ArrayList<>();
        for (int way = 0; way < 8; way++) {
            Cell to = new Cell(
                    (int) Math.round(Math.cos(way * Math.PI / 4)), (int) Math.round(Math.sin(way * Math.PI / 4)));
            Configuration in = configurations.get(headings ? way : 0);
            BigDecimal cost = new BigDecimal(way % 2 == 0 ? "1" : "1.5");
            moves.add(new Primitive(
                    "go" + way, in, to, in, List.of(Cell.ORIGIN, new Cell(to.x(), 0), new Cell(0, to.y()), to), cost));
            if (headings) {
                moves.add(new Primitive(
                        "turn" + way, in, Cell.ORIGIN, configurations.get((way + 1) % 8), List.of(Cell.ORIGIN), cost));
            }
        }
        return new Robot(name, configurations, moves, radius);
    }
}
