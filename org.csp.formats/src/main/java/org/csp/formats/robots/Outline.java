package org.csp.formats.robots;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Limits;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/** A robot's footprint, which may be concave, and the cells that it passes over. With no corners, it is a point. */
public final class Outline {
    private static final int MOST_CORNERS = 64;
    private static final long MOST_WORK = 20_000_000;

    /** In cells: how far a corner moves at most before its path is bent again. */
    private static final double STRIDE = 0.5;

    /** In cells: more than files round their poses by. */
    private static final double TOUCH = 0.01;

    /** In metres: on coarse cells, a footprint that overlaps by more does not just touch. */
    private static final double GRAZE = 0.0005;

    private static final Cell LEAST = new Cell(-Limits.MAX_SIDE, -Limits.MAX_SIDE);
    private static final Cell MOST = new Cell(Limits.MAX_SIDE, Limits.MAX_SIDE);

    private static final Pattern WORD = Pattern.compile("[^\\s,()\\[\\]]+");
    private static final Pattern INNERMOST = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");

    private final List<Pose> corners;

    /** In cells: an overlap that is no deeper does not count. */
    private final double graze;

    private Outline(List<Pose> corners, double graze) {
        this.corners = corners;
        this.graze = graze;
    }

    /** From corners in metres, x ahead and y to the left. */
    static Outline inCells(List<Pose> metres, BigDecimal cell) {
        return new Outline(
                metres.stream()
                        .map(corner -> corner.scaled(1 / cell.doubleValue()))
                        .toList(),
                Math.min(TOUCH, GRAZE / cell.doubleValue()));
    }

    /** The corners in a text as Nav2 writes a footprint. Empty unless it lists pairs of numbers. */
    public static Optional<List<Pose>> parse(String text) {
        List<Optional<BigDecimal>> numbers = WORD.matcher(text)
                .results()
                .map(word -> Decimals.parse(word.group()))
                .toList();
        List<Long> bracketed = INNERMOST
                .matcher(text)
                .results()
                .map(group -> WORD.matcher(group.group()).results().count())
                .toList();
        // A decimal comma or a third coordinate would otherwise shift every later number.
        boolean paired = bracketed.size() < 2
                ? numbers.size() % 2 == 0
                : bracketed.stream().allMatch(count -> count == 2) && numbers.size() == 2 * bracketed.size();
        if (!paired || numbers.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, numbers.size() / 2)
                .mapToObj(corner -> Pose.at(
                        numbers.get(2 * corner).orElseThrow().doubleValue(),
                        numbers.get(2 * corner + 1).orElseThrow().doubleValue()))
                .toList());
    }

    /** Why a text is no footprint, with the fix. */
    public static Optional<String> fault(String text) {
        return parse(text)
                .map(Outline::fault)
                .orElseGet(() -> Optional.of(Words.quote(text)
                        + " is no list of corners; write it as \"[[0.3, 0.2], [0.3, -0.2], [-0.3, 0]]\""));
    }

    /** Why some corners are no footprint, with the fix. */
    public static Optional<String> fault(List<Pose> corners) {
        if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
            return Optional.of(
                    "the footprint has " + Words.count(corners.size(), "corner") + "; give from 3 to " + MOST_CORNERS);
        }
        double area = 0;
        for (int i = 0; i < corners.size(); i++) {
            Pose next = corners.get((i + 1) % corners.size());
            area += corners.get(i).x() * next.y() - next.x() * corners.get(i).y();
        }
        return Math.abs(area) < 1e-12
                ? Optional.of(
                        "the footprint encloses nothing, or crosses itself; list its corners in order around the robot")
                : Optional.empty();
    }

    /**
     * A robot whose moves have no curves, with a footprint swept along the line of each. Without headings, it faces the
     * way that it moves, and may also {@link Drift}. The corners are in metres. Empty if they cover too many cells.
     */
    public static Optional<Vehicle> sweptOver(Vehicle vehicle, List<Pose> corners, BigDecimal cell) {
        Outline outline = inCells(corners, cell);
        Kinematics kinematics = vehicle.kinematics();
        Map<Primitive, List<Pose>> lines = new LinkedHashMap<>();
        for (Primitive move : vehicle.robot().primitives()) {
            Pose end = kinematics.poses(move).get(0);
            lines.put(
                    move, List.of(new Pose(0, 0, kinematics.heading(move.pre()).orElse(end.yaw())), end));
        }
        Drift.all(vehicle).forEach(drift -> lines.put(drift.move(), drift.line()));
        if (!outline.canSweep(lines.values())) {
            return Optional.empty();
        }
        List<Primitive> moves = new ArrayList<>();
        lines.forEach((move, line) -> {
            Set<Cell> swept = new HashSet<>(move.swept());
            swept.addAll(move.isRest() ? List.of() : outline.sweep(line));
            moves.add(new Primitive(
                    move.name(), move.pre(), move.offset(), move.post(), List.copyOf(swept), move.cost()));
        });
        return Optional.of(
                new Vehicle(new Robot(vehicle.robot().name(), vehicle.robot().configurations(), moves), kinematics));
    }

    /** Whether sweeping these curves ends in a moment. */
    boolean canSweep(Collection<List<Pose>> curves) {
        return reach() <= ControlSet.FURTHEST_POSE
                && curves.stream().mapToDouble(this::work).sum() <= MOST_WORK;
    }

    /** How far the furthest corner is from the centre. */
    private double reach() {
        return corners.stream().mapToDouble(Pose.ORIGIN::distanceTo).max().orElse(0);
    }

    /** Roughly how many cells {@link #sweep} looks at. */
    private double work(List<Pose> curve) {
        double width = 2 * reach() + 1;
        double strides = IntStream.range(1, curve.size())
                .mapToDouble(i -> strides(curve.get(i - 1), curve.get(i)))
                .sum();
        return width * width + strides * (4 * width + corners.size());
    }

    /**
     * The cells that the centre touches along a curve, and those that the footprint overlaps. Touching counts for the
     * centre, so that it cannot slip between two cells of a diagonal wall.
     */
    List<Cell> sweep(List<Pose> curve) {
        Set<Cell> cells = new HashSet<>();
        Overlap.Rows add =
                (y, left, right) -> IntStream.rangeClosed(left, right).forEach(x -> cells.add(new Cell(x, y)));
        List<Pose> onGrid = curve.stream()
                .map(pose -> new Pose(pose.x() + 0.5, pose.y() + 0.5, pose.yaw()))
                .toList();
        List<Pose> before = placed(onGrid.get(0));
        fill(before, cells);
        for (int i = 1; i < onGrid.size(); i++) {
            Pose from = onGrid.get(i - 1);
            Pose to = onGrid.get(i);
            Overlap.of(List.of(from, to), TOUCH, LEAST, MOST, add);
            int strides = strides(from, to);
            for (int stride = 1; stride <= strides; stride++) {
                double part = (double) stride / strides;
                List<Pose> after = placed(new Pose(
                        from.x() + part * (to.x() - from.x()),
                        from.y() + part * (to.y() - from.y()),
                        from.yaw() + part * from.turnTo(to)));
                for (int corner = 0; corner < corners.size(); corner++) {
                    int next = (corner + 1) % corners.size();
                    Overlap.of(
                            List.of(before.get(corner), before.get(next), after.get(next), after.get(corner)),
                            -graze,
                            LEAST,
                            MOST,
                            add);
                }
                before = after;
            }
        }
        return List.copyOf(cells);
    }

    /** A turning corner's arc bulges beyond the chord of a stride, and may do so by no more than a graze. */
    private int strides(Pose from, Pose to) {
        double turn = Math.abs(from.turnTo(to));
        return 1
                + (int) Math.max(
                        (from.distanceTo(to) + reach() * turn) / STRIDE, turn * Math.sqrt(reach() / (8 * graze)));
    }

    private List<Pose> placed(Pose pose) {
        return corners.stream().map(pose::then).toList();
    }

    /** The inside at the start; whatever else the footprint covers, one of its edges crosses first. */
    private void fill(List<Pose> polygon, Set<Cell> cells) {
        if (polygon.isEmpty()) {
            return;
        }
        Path2D shape = new Path2D.Double();
        shape.moveTo(polygon.get(0).x(), polygon.get(0).y());
        polygon.forEach(corner -> shape.lineTo(corner.x(), corner.y()));
        Overlap.of(
                polygon,
                0,
                LEAST,
                MOST,
                (y, left, right) -> IntStream.rangeClosed(left, right)
                        .filter(x -> shape.contains(x + 0.5, y + 0.5))
                        .forEach(x -> cells.add(new Cell(x, y))));
    }
}
