package org.csp.dsl.init;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Scan;
import org.csp.formats.nav2.Nav2Robot;
import org.csp.formats.nav2.Nav2Robot.Stated;
import org.csp.formats.nav2.PackageFiles;
import org.csp.formats.robots.PrimitiveFiles;
import org.csp.formats.robots.Vehicle;

/** The robot and the dock of a first model: from Nav2's parameters as far as they go, and otherwise assumed. */
final class Equipment {
    private static final BigDecimal ASSUMED_RADIUS = new BigDecimal("0.25");
    static final BigDecimal SMALLEST_RADIUS = new BigDecimal("0.01");
    static final BigDecimal LARGEST_RADIUS = new BigDecimal("5");
    private static final BigDecimal WIDTH_STEP = new BigDecimal("0.05");

    /** Beyond this, a lattice takes more than seconds. */
    private static final long MANY_STATES = 2_000_000;

    /** Beyond this, it may have no answer within the default time limit. */
    private static final long MOST_STATES = 12_000_000;

    private final Nav2Robot nav2;
    private final Block robot = new Block("robot Rover");
    private final Block dock = new Block("dock Charger");
    private final List<String> warnings = new ArrayList<>();
    private final Optional<BigDecimal> latticeCell;

    Equipment(FirstModel.Request request, Scan scan, Path model) throws FileException {
        nav2 = request.params().isPresent() ? Nav2Robot.read(request.params().get()) : Nav2Robot.UNKNOWN;
        latticeCell = addLattice(scan, model);
        if (latticeCell.isEmpty()) {
            robot.add("like GridRobot", "assumed: it turns on the spot, and drives in any of eight directions");
        }
        double width = addBody(request.radius());
        nav2.speed().ifPresent(speed -> robot.add("speed " + Decimals.plain(speed.value()) + " m per s", from(speed)));
        if (nav2.costmaps().size() > 1) {
            warn(
                    robot,
                    request.params().orElseThrow().getFileName() + " has "
                            + Words.count(nav2.costmaps().size(), "global costmap") + "; this robot is that of "
                            + Words.quote(nav2.costmaps().get(0)));
        }
        BigDecimal steps = new BigDecimal(Decimals.of(width)).divide(WIDTH_STEP, 0, RoundingMode.CEILING);
        dock.add("width " + Decimals.metres(steps.multiply(WIDTH_STEP)), "assumed: the charger, along the wall");
        dock.add("depth 0.2 m", "assumed: from the wall to where the robot touches it");
        addWayIn();
    }

    Block robot() {
        return robot;
    }

    Block dock() {
        return dock;
    }

    /** The cell size that the robot's primitives need, if they are from a file. */
    Optional<BigDecimal> latticeCell() {
        return latticeCell;
    }

    Optional<String> dockType() {
        return nav2.dockType();
    }

    List<String> warnings() {
        return warnings;
    }

    private Optional<BigDecimal> addLattice(Scan scan, Path model) {
        Optional<Stated<String>> path = nav2.latticePath();
        String fix = "; to use it, write 'primitives' and its path in place of 'like'";
        if (path.isEmpty()) {
            nav2.latticePlanner()
                    .ifPresent(planner ->
                            warn(robot, place(planner.source()) + ": the planner names no lattice file" + fix));
            return Optional.empty();
        }
        Tree source = path.get().source();
        Optional<Path> file = PackageFiles.locate(
                path.get().value(), source.file(), Objects.requireNonNullElse(System.getenv("AMENT_PREFIX_PATH"), ""));
        if (file.isEmpty()) {
            warn(robot, place(source) + ": the lattice file " + path.get().value() + " is not here" + fix);
            return Optional.empty();
        }
        try {
            Vehicle vehicle = PrimitiveFiles.read(file.get(), "Rover", List.of(), BigDecimal.ZERO);
            BigDecimal cell =
                    vehicle.kinematics().cell().orElse(scan.map().frame().cell());
            long states = FirstModel.cells(scan, cell)
                    * vehicle.robot().configurations().size();
            if (states > MOST_STATES) {
                warn(
                        robot,
                        place(source) + ": on this map the lattice " + FileNames.display(file.get()) + " has "
                                + Words.count(states, "state") + ", too many for a quick answer" + fix);
                return Optional.empty();
            }
            robot.add("primitives " + FirstModel.literal(file.get(), model), from(path.get()));
            if (states > MANY_STATES) {
                warn(
                        robot,
                        "the lattice has " + Words.count(states, "state")
                                + " here, so a run can take its whole time limit; 'like GridRobot' is quicker");
            }
            if (nav2.latticeReverses()) {
                warn(
                        robot,
                        "the planner may also reverse (allow_reverse_expansion); this robot has the file's moves only");
            }
            return Optional.of(cell);
        } catch (FileException unreadable) {
            warn(robot, place(source) + ": the lattice file is left out: " + unreadable.getMessage());
            return Optional.empty();
        }
    }

    /** Returns the robot's width in metres. */
    private double addBody(Optional<BigDecimal> given) throws FileException {
        if (given.isPresent()) {
            return addRadius(given.get(), "as given");
        }
        Optional<Stated<List<Pose>>> footprint = nav2.footprint();
        String padding = nav2.padding()
                .map(added -> ", without its padding of " + Decimals.metres(added.value()))
                .orElse("");
        if (footprint.isEmpty()) {
            return nav2.radius(SMALLEST_RADIUS, LARGEST_RADIUS)
                    .map(radius -> addRadius(radius.value(), from(radius) + padding))
                    .orElseGet(() -> addRadius(ASSUMED_RADIUS, "assumed: half the robot's width"));
        }
        List<Pose> corners = footprint.get().value();
        if (corners.stream().anyMatch(corner -> corner.distanceTo(Pose.ORIGIN) > LARGEST_RADIUS.doubleValue())) {
            throw footprint
                    .get()
                    .source()
                    .fault("the footprint reaches further than " + Decimals.metres(LARGEST_RADIUS)
                            + " from the robot's base; check that it is in metres");
        }
        robot.add(
                corners.stream()
                        .map(corner -> "[" + Decimals.of(corner.x()) + ", " + Decimals.of(corner.y()) + "]")
                        .collect(Collectors.joining(", ", "footprint \"[", "]\"")),
                from(footprint.get()) + padding);
        DoubleSummaryStatistics across = corners.stream().mapToDouble(Pose::y).summaryStatistics();
        return across.getMax() - across.getMin();
    }

    private double addRadius(BigDecimal radius, String comment) {
        robot.add("radius " + Decimals.metres(radius), comment);
        return 2 * radius.doubleValue();
    }

    private void addWayIn() throws FileException {
        Optional<Stated<BigDecimal>> offset = nav2.stagingOffset(BigDecimal.TEN);
        offset.ifPresentOrElse(
                stated -> dock.add("approach " + Decimals.metres(stated.value().abs()), from(stated)),
                () -> dock.add("approach 0.7 m", "assumed: the straight way in, as Nav2 has it by default"));
        if (offset.isPresent() && offset.get().value().signum() > 0) {
            warn(
                    dock,
                    place(offset.get().source())
                            + ": staging_x_offset is positive, but the docks placed here point at the wall;"
                            + " load them with the server's parameters that --docks writes");
        }
        nav2.backward()
                .ifPresentOrElse(
                        backward -> dock.add(backward.value() ? "enter backward" : "enter forward", from(backward)),
                        () -> dock.add("enter forward", "assumed; or: enter backward"));
        if (nav2.rotatesToDock()) {
            warn(dock, "the robot turns round on the staging pose (rotate_to_dock); here it arrives already turned");
        }
    }

    private void warn(Block block, String warning) {
        block.remark(warning);
        warnings.add(Words.printable(warning));
    }

    private static String from(Stated<?> stated) {
        return "from " + stated.source().name() + ", " + place(stated.source());
    }

    private static String place(Tree parameter) {
        return parameter.file().getFileName() + ":" + parameter.line();
    }
}
