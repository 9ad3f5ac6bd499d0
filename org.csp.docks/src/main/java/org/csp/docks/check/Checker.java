package org.csp.docks.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.docks.Clearances;
import org.csp.docks.DockShapes;
import org.csp.docks.DockSpec;
import org.csp.docks.Premises;
import org.csp.docks.Rule;
import org.csp.docks.Violation;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Moves;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.Zone;

/** Judges docks at their true poses in the map frame. An edge may be wrong by half a grain, and a gap by a whole one. */
public final class Checker {
    /** In radians: more than a written yaw is rounded by. */
    private static final double ROUNDING = 2e-5;

    private final DockSpec spec;
    private final Premises premises;
    private final Problem problem;
    private final DockShapes shapes;
    private final Grains grains;
    private final WallCheck wall;
    private final List<Moves> fleet;

    /** From the pose: how far the charger and the docked robots reach, at most. */
    private final double reach;

    public Checker(DockSpec spec, Premises premises) {
        this.spec = spec;
        this.premises = premises;
        problem = premises.problem().with(premises.problem().rules().with(Rules.Arrive.AT_REST));
        shapes = DockShapes.of(spec, premises.bodies());
        grains = new Grains(premises.pixels());
        wall = new WallCheck(spec, premises.pixels());
        fleet = IntStream.range(0, problem.fleet().size())
                .mapToObj(member -> Moves.of(problem, member))
                .toList();
        reach = Stream.concat(Stream.of(shapes.charger()), shapes.robots().stream())
                .flatMapToDouble(shape ->
                        shape.corners().stream().mapToDouble(corner -> corner.distanceTo(Pose.ORIGIN) + shape.radius()))
                .max()
                .orElseThrow();
    }

    /** Each rule that a dock breaks among others, once, in the rules' order. */
    public List<Violation> violations(Pose pose, List<Pose> others) {
        Occupied dock = occupy(pose);
        List<Occupied> near = near(pose, others);
        List<Violation> found = new ArrayList<>();
        wall.fault(dock.pose().then(Pose.at(shapes.charger().reach(0), 0)))
                .ifPresent(words -> found.add(new Violation(Rule.WALL, words)));
        blocked(List.of(dock.charger()), "its charger overlaps ")
                .or(() -> blocked(dock.robots(), "the docked robot overlaps "))
                .or(() -> blocked(dock.waysIn(), "its way in is blocked by "))
                .ifPresent(words -> found.add(new Violation(Rule.ROOM, words)));
        unreached(pose).ifPresent(words -> found.add(new Violation(Rule.ARRIVAL, words)));
        misplaced(dock).ifPresent(words -> found.add(new Violation(Rule.PLACE, words)));
        near.stream()
                .flatMap(other -> crowded(dock, other).stream())
                .findFirst()
                .ifPresent(words -> found.add(new Violation(Rule.APART, words)));
        closed(dock, near, false).ifPresent(words -> found.add(new Violation(Rule.PASSAGE, words)));
        return found;
    }

    /** What some added docks do to a built one. What the built ones do to each other, even nearly, is not their fault. */
    public Optional<String> harm(Pose pose, List<Pose> otherBuilt, List<Pose> added) {
        Occupied dock = occupy(pose);
        List<Occupied> old = near(pose, otherBuilt);
        List<Occupied> near = near(pose, added);
        return near.stream()
                .flatMap(other -> crowded(dock, other).stream())
                .findFirst()
                .or(() -> near.isEmpty() || closed(dock, old, true).isPresent()
                        ? Optional.empty()
                        : closed(
                                dock, Stream.concat(old.stream(), near.stream()).toList(), false));
    }

    /** Why plans that end on a cell, in the configurations that a test allows each robot, do not lead into a dock. */
    public Optional<String> misled(Pose pose, Cell site, BiPredicate<String, Configuration> arrives) {
        if (!site.equals(stagingCell(pose))) {
            return Optional.of("its staging pose is not on the cell " + site);
        }
        for (int member = 0; member < fleet.size(); member++) {
            String robot = problem.robot(member).name();
            for (Configuration in : problem.robot(member).configurations()) {
                if (arrives.test(robot, in) && !isReady(member, in, pose)) {
                    return Optional.of("robot '" + robot + "' cannot enter it from '" + in.name() + "'");
                }
            }
        }
        return Optional.empty();
    }

    public Clearances clearances(Pose pose, List<Pose> others) {
        return new Survey(grains, shapes, occupy(pose), near(pose, others)).clearances();
    }

    private Occupied occupy(Pose pose) {
        return Occupied.of(shapes, pose, premises.frame().origin());
    }

    private List<Occupied> near(Pose pose, List<Pose> others) {
        double bearing = 2 * reach + DockSpec.DETOUR + spec.passage() + spec.approach() + spec.spacing();
        return others.stream()
                .filter(other -> other.distanceTo(pose) < bearing)
                .map(this::occupy)
                .toList();
    }

    private Optional<String> blocked(List<Figure> figures, String words) {
        return figures.stream()
                .flatMap(figure -> grains.deepest(figure, 0, (x, y) -> grains.ground(x, y) != Ground.FREE).stream())
                .findFirst()
                .map(at -> words
                        + switch (grains.ground(at.x(), at.y())) {
                            case OBSTACLE -> "an obstacle";
                            case KEEPOUT -> "a keepout";
                            default -> "unknown space";
                        }
                        + " at " + describe(at));
    }

    private Cell stagingCell(Pose pose) {
        return premises.frame().cellAt(pose.then(shapes.staging()));
    }

    private Optional<String> unreached(Pose pose) {
        return IntStream.range(0, fleet.size())
                .boxed()
                .flatMap(member -> hindrance(member, pose).stream()
                        .map(words -> "robot '" + problem.robot(member).name() + "' " + words + " its staging pose "
                                + describeOnMap(pose.then(shapes.staging()))))
                .findFirst();
    }

    private Optional<String> hindrance(int member, Pose pose) {
        Cell site = stagingCell(pose);
        if (!fleet.get(member).fits(site)) {
            return Optional.of("cannot be at");
        }
        if (premises.pockets().test(site)) {
            return Optional.of("has no way that is wide enough to");
        }
        return fleet.get(member).arrivingAt(site).stream()
                        .map(Primitive::post)
                        .anyMatch(in -> isReady(member, in, pose))
                ? Optional.empty()
                : Optional.of("has no move that ends at rest, lined up with it, at");
    }

    private boolean isReady(int member, Configuration in, Pose pose) {
        return in.stationary()
                && misalignment(member, in, pose)
                        .map(own -> problem.robot(member).configurations().stream()
                                .filter(Configuration::stationary)
                                .flatMap(other -> misalignment(member, other, pose).stream())
                                .allMatch(other -> other > own - ROUNDING))
                        .orElse(true);
    }

    private Optional<Double> misalignment(int member, Configuration in, Pose pose) {
        return premises.kinematics().get(member).heading(in).map(heading -> {
            double off = Math.abs(premises.frame().centre(Cell.ORIGIN, heading).turnTo(pose));
            return spec.backward() ? Math.PI - off : off;
        });
    }

    private Optional<String> crowded(Occupied dock, Occupied other) {
        String name = "the dock at " + describeOnMap(other.onMap());
        if (overlap(other.taken(), dock.taken())) {
            return Optional.of("it overlaps " + name);
        }
        if (overlap(other.taken(), dock.waysIn())) {
            return Optional.of(name + " stands in its way in");
        }
        if (overlap(dock.taken(), other.waysIn())) {
            return Optional.of("it stands in the way in of " + name);
        }
        double gap = Math.min(
                dock.charger().distanceTo(other.charger()), other.charger().distanceTo(dock.charger()));
        return gap >= spec.spacing() - grains.size / 2
                ? Optional.empty()
                : Optional.of("its charger is " + Decimals.of(gap, 2) + " m from that of " + name
                        + ", but the spacing is " + Decimals.of(spec.spacing(), 3) + " m");
    }

    private boolean overlap(List<Figure> things, List<Figure> floors) {
        return things.stream()
                .anyMatch(thing -> floors.stream()
                        .filter(floor -> floor.bounds(grains.size).intersects(thing.bounds(grains.size)))
                        .anyMatch(floor -> grains.deepest(thing, 0, (x, y) -> floor.distance(x, y) < -grains.size / 2)
                                .isPresent()));
    }

    private Optional<String> closed(Occupied dock, List<Occupied> near, boolean strict) {
        return new PassageCheck(spec, premises.pixels(), dock.pose())
                .parted(Stream.concat(Stream.of(dock), near.stream()).toList(), strict)
                .map(way -> "with every dock occupied, nothing " + Decimals.of(spec.passage(), 3) + " m wide gets from "
                        + describe(way.from()) + " to " + describe(way.to()));
    }

    private Optional<String> misplaced(Occupied dock) {
        Zone forbidden = problem.terms().forbidden();
        return dock.taken().stream()
                .flatMap(figure -> grains.deepest(figure, grains.size / 2, (x, y) -> holds(forbidden, x, y)).stream())
                .findFirst()
                .map(at -> "it stands where stations are forbidden, at " + describe(at))
                .or(() -> problem.terms()
                        .candidates()
                        .filter(zone -> !isNear(zone, dock.pose())
                                && !isNear(
                                        zone,
                                        dock.pose()
                                                .then(Pose.at(shapes.charger().reach(0) - spec.depth() / 2, 0))))
                        .map(zone -> "it stands outside the places that 'candidate' names"));
    }

    private boolean isNear(Zone zone, Pose point) {
        return IntStream.range(0, 4)
                .anyMatch(corner -> holds(
                        zone,
                        point.x() + (corner % 2 - 0.5) * grains.size,
                        point.y() + (corner / 2 - 0.5) * grains.size));
    }

    private boolean holds(Zone zone, double x, double y) {
        double cell = premises.frame().cell().doubleValue();
        return zone.contains((int) Math.floor(x / cell), (int) Math.floor(y / cell));
    }

    private String describe(Pose alongPixels) {
        return describeOnMap(premises.frame().origin().then(alongPixels));
    }

    private static String describeOnMap(Pose at) {
        return "(" + Decimals.of(at.x(), 2) + " m, " + Decimals.of(at.y(), 2) + " m)";
    }
}
