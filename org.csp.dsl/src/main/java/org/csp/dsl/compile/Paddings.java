package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.model.Padding;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.maps.Pose;

/** A robot's body as it drives: with the padding that it keeps clear. */
public final class Paddings {
    public static final BigDecimal LARGEST = BigDecimal.TEN;

    private Paddings() {}

    /** Empty if it is out of range. */
    public static Optional<BigDecimal> metres(Padding padding) {
        return Numbers.between(padding.getMetres(), BigDecimal.ZERO, LARGEST);
    }

    /** In metres. */
    public static BigDecimal of(RobotDecl robot) {
        return Robots.clause(robot, Padding.class).flatMap(Paddings::metres).orElse(BigDecimal.ZERO);
    }

    /** In metres. A robot without a body is a point. */
    static Optional<BigDecimal> radius(RobotDecl robot) {
        BigDecimal padding = of(robot);
        return Robots.body(robot).isEmpty()
                ? Optional.of(padding).filter(any -> padding.signum() > 0)
                : Robots.radius(robot).map(padding::add);
    }

    /** As in Nav2, each corner moves away from both axes. */
    static Optional<List<Pose>> footprint(RobotDecl robot) {
        double padding = of(robot).doubleValue();
        return Robots.footprint(robot)
                .map(corners -> corners.stream()
                        .map(corner -> Pose.at(
                                corner.x() + Math.signum(corner.x()) * padding,
                                corner.y() + Math.signum(corner.y()) * padding))
                        .toList());
    }
}
