package org.csp.dsl.init;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Scan;
import org.csp.formats.nav2.Costmaps;
import org.csp.formats.nav2.Nav2Robot;
import org.csp.formats.nav2.Stated;
import org.csp.formats.robots.PrimitiveFiles;
import org.csp.formats.robots.Vehicle;

/** The robot of a first model: from Nav2's parameters as far as they go, and otherwise assumed. */
final class FirstRobot {
    private static final BigDecimal ASSUMED_RADIUS = new BigDecimal("0.25");
    /** Beyond this, a lattice takes more than seconds. */
    private static final long MANY_STATES = 2_000_000;
    /** Beyond this, it may have no answer within the default time limit. */
    private static final long MOST_STATES = 12_000_000;

    private static final String LATTICE_FIX = "; to use it, write 'primitives' and its path in place of 'like'";

    private final Block block = new Block("robot Rover");
    private final Nav2Robot nav2;
    private final ModelPaths paths;
    private final Optional<BigDecimal> latticeCell;
    private final Costmaps.Body body;

    FirstRobot(FirstModel.Request request, Nav2Robot nav2, Scan scan, ModelPaths paths) throws FileException {
        this.nav2 = nav2;
        this.paths = paths;
        nav2.warnOfOtherBlocks(block);
        latticeCell = nav2.planners().latticePath().flatMap(path -> addLattice(path, scan));
        if (latticeCell.isEmpty()) {
            block.clause("like GridRobot", "assumed: it turns on the spot, and drives in any of eight directions");
            nav2.planners().warnOfTurningRadius(block);
            nav2.controller().warnOfTurningRadius(block);
        } else {
            nav2.planners().warnOfOthersThanTheLattice(block);
        }
        body = addBody(request.radius());
        nav2.controller()
                .speed(block)
                .ifPresent(
                        speed -> block.clause("speed " + Decimals.plain(speed.value()) + " m per s", speed.source()));
        nav2.planners().warnOfDetours(block);
        request.params()
                .filter(Files::isRegularFile)
                .ifPresent(file -> block.clause(
                        "nav2 " + paths.literal(file), "exported docks keep its frame, drivers and other docks"));
    }

    Block block() {
        return block;
    }

    /** In metres. */
    double width() {
        return body.reach(Math.PI / 2) + body.reach(-Math.PI / 2);
    }

    /** The cell size that the robot's primitives need, if they are from a file. */
    Optional<BigDecimal> latticeCell() {
        return latticeCell;
    }

    private Optional<BigDecimal> addLattice(Tree path, Scan scan) {
        Optional<Path> file = paths.locate(path, block);
        if (file.isEmpty()) {
            block.add(
                    path,
                    "the lattice file " + path.text() + " is not here, so this robot turns on the spot" + LATTICE_FIX);
            return Optional.empty();
        }
        try {
            Vehicle vehicle = PrimitiveFiles.read(file.get(), "Rover", List.of(), BigDecimal.ZERO);
            BigDecimal cell =
                    vehicle.kinematics().cell().orElse(scan.map().frame().cell());
            long states = FirstModel.cells(scan, cell)
                    * vehicle.robot().configurations().size();
            if (states > MOST_STATES) {
                block.add(
                        path,
                        "on this map the lattice " + FileNames.display(file.get()) + " has "
                                + Words.count(states, "state") + ", too many for a quick answer" + LATTICE_FIX);
                return Optional.empty();
            }
            block.clause("primitives " + paths.literal(file.get()), Stated.sourceOf(path));
            if (states > MANY_STATES) {
                block.add("the lattice has " + Words.count(states, "state")
                        + " here, so a run can take its whole time limit; 'like GridRobot' is quicker");
            }
            nav2.planners()
                    .latticeReversing()
                    .ifPresent(
                            flag -> block.add(
                                    flag,
                                    "the planner may also reverse (allow_reverse_expansion); this robot has the file's moves only"));
            return Optional.of(cell);
        } catch (FileException unreadable) {
            block.add(path, "the lattice file is left out: " + unreadable.getMessage());
            return Optional.empty();
        }
    }

    private Costmaps.Body addBody(Optional<BigDecimal> radius) throws FileException {
        Optional<Stated<Costmaps.Body>> read =
                radius.isPresent() ? Optional.empty() : nav2.costmaps().body(block);
        Stated<Costmaps.Body> taken = read.orElseGet(() -> new Stated<>(
                Costmaps.Body.disc(radius.orElse(ASSUMED_RADIUS)),
                radius.isPresent() ? "as given" : "assumed: half the robot's width"));
        block.clause(
                taken.value().isDisc()
                        ? "radius " + Decimals.metres(taken.value().radius())
                        : taken.value().corners().stream()
                                .map(corner -> "[" + Decimals.of(corner.x()) + ", " + Decimals.of(corner.y()) + "]")
                                .collect(Collectors.joining(", ", "footprint \"[", "]\"")),
                taken.source());
        nav2.costmaps()
                .padding(read.map(Stated::value), block)
                .ifPresent(padding -> block.clause("padding " + Decimals.metres(padding.value()), padding.source()));
        return taken.value();
    }
}
