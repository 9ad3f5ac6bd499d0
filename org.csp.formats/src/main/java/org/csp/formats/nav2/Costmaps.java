package org.csp.formats.nav2;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Outline;

/**
 * The robot's body and frame, as its two costmaps have them. The planner keeps the global one's body clear. The controllers,
 * and the docking server, check the local one's.
 */
public final class Costmaps {
    public static final BigDecimal SMALLEST_RADIUS = new BigDecimal("0.01");
    public static final BigDecimal LARGEST_RADIUS = new BigDecimal("5");
    private static final BigDecimal DEFAULT_RADIUS = new BigDecimal("0.1");
    public static final BigDecimal DEFAULT_PADDING = new BigDecimal("0.01");
    private static final String PADDING = "footprint_padding";

    private final RosNode global;
    private final RosNode local;

    /**
     * A body, in metres and without padding.
     *
     * @param corners of a footprint; none for a disc
     * @param radius of a disc; 0 for a footprint
     */
    public record Body(List<Pose> corners, BigDecimal radius) {
        public static Body disc(BigDecimal radius) {
            return new Body(List.of(), radius);
        }

        /** How far it reaches from its base in a direction, where 0 is ahead. */
        public double reach(double yaw) {
            return corners.stream()
                    .mapToDouble(corner -> corner.x() * Math.cos(yaw) + corner.y() * Math.sin(yaw))
                    .max()
                    .orElse(radius.doubleValue());
        }

        public boolean isDisc() {
            return corners.isEmpty();
        }
    }

    Costmaps(RosNode global, RosNode local) {
        this.global = global;
        this.local = local;
    }

    /** The one that touches the charger: a footprint rather than a radius, and the local costmap's rather than the global one's. */
    public Optional<Stated<Body>> body(Warnings warnings) throws FileException {
        Optional<Stated<Body>> near = bodyOf(local);
        Optional<Stated<Body>> planned = bodyOf(global);
        if (near.isEmpty() && planned.isEmpty() && (local.isNamed() || global.isNamed())) {
            warnings.add("no costmap has a footprint or a robot_radius, so Nav2 takes a radius of 0.1 m; correct it");
            return Optional.of(Stated.byDefault("robot_radius", Body.disc(DEFAULT_RADIUS)));
        }
        if (near.isEmpty() || planned.isEmpty()) {
            return near.or(() -> planned);
        }
        Body checked = near.get().value();
        Body other = planned.get().value();
        boolean takesGlobal = checked.isDisc() && !other.isDisc();
        if (!checked.equals(other)) {
            warnings.add("the costmaps have different bodies, one " + near.get().source() + " and one "
                    + planned.get().source()
                    + "; the " + (takesGlobal ? "global" : "local")
                    + " costmap's is taken to touch the charger; correct it if it is not the robot's true outline");
        }
        return takesGlobal ? planned : near;
    }

    /** The most that either costmap keeps clear around a body. A wider disc for the planner counts as padding. */
    public Optional<Stated<BigDecimal>> padding(Optional<Body> read, Warnings warnings) throws FileException {
        List<Stated<BigDecimal>> paddings = new ArrayList<>();
        for (RosNode costmap : List.of(local, global)) {
            if (costmap.isNamed()
                    || Stream.of(PADDING, "footprint", "robot_radius").anyMatch(costmap.values()::containsKey)) {
                paddings.add(paddingOf(costmap, warnings));
            }
        }
        Optional<Stated<Body>> planned = read.isPresent() && read.get().isDisc() ? bodyOf(global) : Optional.empty();
        if (planned.isPresent()
                && planned.get().value().radius().compareTo(read.orElseThrow().radius()) > 0) {
            BigDecimal wider =
                    planned.get().value().radius().subtract(read.get().radius());
            paddings.add(new Stated<>(
                    wider.add(paddingOf(global, warnings).value()),
                    "the planner's wider disc, " + planned.get().source()));
        }
        return paddings.stream()
                .filter(padding -> padding.value().signum() > 0)
                .max(Comparator.comparing(Stated::value));
    }

    /** In metres: how far the padded body that the docking server checks reaches in a direction, if the file tells. */
    public Optional<Double> checkedReach(double yaw) {
        try {
            double padding = paddingOf(local, Warnings.IGNORED).value().doubleValue();
            return bodyOf(local).map(body -> body.value().reach(yaw) + padding);
        } catch (FileException filledInByALaunchFile) {
            return Optional.empty();
        }
    }

    /** The map's frame. One that a launch file fills in is not known here. */
    public Optional<String> frame(Warnings warnings) {
        Optional<String> frame =
                global.text("global_frame").map(name -> name.strip().replaceFirst("^/", ""));
        if (frame.filter(name -> !name.matches("[\\w./-]+")).isPresent()) {
            warnings.add(
                    global.find("global_frame").orElseThrow(),
                    "a launch file fills in the frame " + Words.quote(frame.orElseThrow())
                            + ", so docks and paths are written for 'map'; correct that in them, or write the frame out");
            return Optional.empty();
        }
        return frame;
    }

    private static Stated<BigDecimal> paddingOf(RosNode costmap, Warnings warnings) {
        Optional<Tree> padding = costmap.find(PADDING);
        try {
            if (padding.isPresent()) {
                return Stated.from(padding.get(), padding.get().number(LARGEST_RADIUS.negate(), LARGEST_RADIUS));
            }
        } catch (FileException unusable) {
            warnings.add(padding.orElseThrow(), unusable.problem() + " there, or 'padding' here");
        }
        return Stated.byDefault(PADDING, DEFAULT_PADDING);
    }

    /** In Nav2, a footprint wins over a radius. */
    private static Optional<Stated<Body>> bodyOf(RosNode costmap) throws FileException {
        Optional<Tree> footprint =
                costmap.find("footprint").filter(found -> !listed(found).matches("[\\s\\[\\]]*"));
        if (footprint.isPresent()) {
            return Optional.of(Stated.from(footprint.get(), new Body(corners(footprint.get()), BigDecimal.ZERO)));
        }
        Optional<Tree> radius = costmap.find("robot_radius");
        return radius.isEmpty()
                ? Optional.empty()
                : Optional.of(Stated.from(
                        radius.get(),
                        Body.disc(radius.get()
                                .number(SMALLEST_RADIUS, LARGEST_RADIUS)
                                .stripTrailingZeros())));
    }

    private static List<Pose> corners(Tree footprint) throws FileException {
        Optional<String> fault = Outline.fault(listed(footprint));
        if (fault.isPresent()) {
            throw footprint.fault(fault.get());
        }
        List<Pose> corners = Outline.parse(listed(footprint)).orElseThrow();
        if (corners.stream().anyMatch(corner -> corner.distanceTo(Pose.ORIGIN) > LARGEST_RADIUS.doubleValue())) {
            throw footprint.fault("the footprint reaches further than " + Decimals.metres(LARGEST_RADIUS)
                    + " from the robot's base; check that it is in metres");
        }
        return corners;
    }

    /** Files that came from ROS 1 have a list where Nav2 wants a list in a string. */
    private static String listed(Tree footprint) {
        return footprint.text() != null
                ? footprint.text()
                : footprint.items().stream()
                        .map(corner -> corner.items().stream().map(Tree::text).toList())
                        .toList()
                        .toString();
    }
}
