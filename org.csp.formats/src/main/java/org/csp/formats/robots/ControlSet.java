package org.csp.formats.robots;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/**
 * A lattice planner's primitives, whichever file they came from.
 *
 * @param file that file
 * @param cell the cell size in metres that they are made for
 * @param headings in radians
 * @param motions in the file's order
 */
record ControlSet(Path file, BigDecimal cell, List<Double> headings, List<Motion> motions) {
    /** How far, in cells, a pose may lie from its primitive's start. */
    static final int FURTHEST_POSE = 1_024;

    private static final int PLACES = 6;

    /**
     * One primitive.
     *
     * @param from the index of its first heading
     * @param to the index of its last
     * @param end where it ends
     * @param poses in cells from the start, with or without the ends
     * @param multiplier the planner's dislike of it, which raises its cost but not its length
     */
    record Motion(int from, int to, Cell end, List<Pose> poses, int multiplier) {}

    /** The index of the heading that is closest to an angle. */
    static int nearest(List<Double> headings, double yaw) {
        return IntStream.range(0, headings.size())
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(Pose.wrapped(headings.get(index) - yaw))))
                .orElseThrow();
    }

    /** The cell of a pose that is given in cells from the centre of cell (0, 0). */
    static Cell cellOf(Pose pose) {
        return new Cell((int) Math.floor(pose.x() + 0.5), (int) Math.floor(pose.y() + 0.5));
    }

    /** A pose in metres as one in cells; {@code place} is blamed if it lies too far away. */
    static Pose inCells(Pose metres, BigDecimal cell, Tree place) throws FileException {
        Pose pose = metres.scaled(1 / cell.doubleValue());
        if (pose.distanceTo(Pose.ORIGIN) > FURTHEST_POSE) {
            throw place.fault("a pose lies more than " + Words.count(FURTHEST_POSE, "cell")
                    + " from its primitive's start; check it and the resolution");
        }
        return pose;
    }

    /** Heading 3 becomes the stationary configuration h3, and its primitives h3_0, h3_1 and so on. */
    Vehicle toVehicle(String name, List<Pose> outlineInMetres, BigDecimal perRadian) throws FileException {
        Outline outline = Outline.inCells(outlineInMetres, cell);
        if (!outline.canSweep(motions.stream().map(this::curve).toList())) {
            throw new FileException(
                    file,
                    "these primitives and the robot's footprint cover too many cells of " + Decimals.metres(cell)
                            + "; check that the footprint is in metres, or use coarser primitives");
        }
        List<Configuration> configurations = new ArrayList<>();
        Map<String, Double> angles = new HashMap<>();
        for (double heading : headings) {
            angles.put("h" + configurations.size(), heading);
            configurations.add(new Configuration("h" + configurations.size(), true));
        }
        int[] counts = new int[headings.size()];
        List<Primitive> primitives = new ArrayList<>();
        Map<String, List<Pose>> curves = new HashMap<>();
        Map<String, Length> lengths = new HashMap<>();
        Map<String, BigDecimal> turns = new HashMap<>();
        for (Motion motion : motions) {
            Configuration pre = configurations.get(motion.from());
            String title = pre.name() + "_" + counts[motion.from()]++;
            List<Pose> curve = curve(motion);
            BigDecimal metres = cell.multiply(BigDecimal.valueOf(along(curve, Pose::distanceTo)));
            double radians = along(curve, (from, to) -> Math.abs(from.turnTo(to)));
            primitives.add(new Primitive(
                    title,
                    pre,
                    motion.end(),
                    configurations.get(motion.to()),
                    outline.sweep(curve),
                    rounded(metres.add(perRadian.multiply(BigDecimal.valueOf(radians))))
                            .multiply(BigDecimal.valueOf(motion.multiplier()))));
            lengths.put(title, new Length(rounded(metres), true));
            turns.put(title, rounded(BigDecimal.valueOf(Math.toDegrees(radians))));
            curves.put(title, curve.subList(1, curve.size()));
        }
        return new Vehicle(
                new Robot(name, configurations, primitives),
                new Kinematics(Optional.of(cell), angles, curves, lengths, turns));
    }

    /** From exactly the first state to exactly the last; files round their poses, and may leave out the first. */
    private List<Pose> curve(Motion motion) {
        Pose start = new Pose(0, 0, headings.get(motion.from()));
        List<Pose> curve = new ArrayList<>(List.of(start));
        for (Pose pose : motion.poses().subList(0, motion.poses().size() - 1)) {
            if (curve.size() > 1 || pose.distanceTo(start) > 1e-3 || Math.abs(pose.turnTo(start)) > 1e-3) {
                curve.add(pose);
            }
        }
        curve.add(new Pose(motion.end().x(), motion.end().y(), headings.get(motion.to())));
        return List.copyOf(curve);
    }

    private static double along(List<Pose> curve, ToDoubleBiFunction<Pose, Pose> step) {
        double sum = 0;
        for (int i = 1; i < curve.size(); i++) {
            sum += step.applyAsDouble(curve.get(i - 1), curve.get(i));
        }
        return sum;
    }

    private static BigDecimal rounded(BigDecimal value) {
        return value.setScale(PLACES, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }
}
