package org.csp.formats.maps;

import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;

/**
 * A position and a heading in the plane. Its user says whether lengths are metres or cells.
 *
 * @param x to the right
 * @param y upward
 * @param yaw in radians, anticlockwise from the x axis
 */
public record Pose(double x, double y, double yaw) {
    public static final Pose ORIGIN = at(0, 0);

    public static Pose at(double x, double y) {
        return new Pose(x, y, 0);
    }

    /** A list of x, y and yaw, as ROS files write a pose. */
    public static Pose read(Tree list) throws FileException {
        if (list.items().size() != 3) {
            throw list.wrong("a list of three numbers, [x, y, yaw]");
        }
        double[] values = new double[3];
        for (int i = 0; i < values.length; i++) {
            values[i] = list.items()
                    .get(i)
                    .number(MapFrame.FURTHEST.negate(), MapFrame.FURTHEST)
                    .doubleValue();
        }
        return new Pose(values[0], values[1], values[2]);
    }

    /** The same angle, above -pi and up to pi. */
    public static double wrapped(double angle) {
        double wrapped = Math.IEEEremainder(angle, 2 * Math.PI);
        return wrapped < -Math.PI + 1e-9 ? Math.PI : wrapped;
    }

    /** Where a pose that is relative to this one lies. */
    public Pose then(Pose local) {
        double cos = Math.cos(yaw);
        double sin = Math.sin(yaw);
        return new Pose(x + cos * local.x - sin * local.y, y + sin * local.x + cos * local.y, wrapped(yaw + local.yaw));
    }

    /** This pose as seen from another. */
    public Pose relativeTo(Pose base) {
        return new Pose(0, 0, -base.yaw).then(new Pose(x - base.x, y - base.y, yaw));
    }

    public Pose scaled(double factor) {
        return new Pose(x * factor, y * factor, yaw);
    }

    public double distanceTo(Pose other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The shorter way round to another heading, anticlockwise if positive. */
    public double turnTo(Pose other) {
        return wrapped(other.yaw - yaw);
    }

    /** To the micrometre, as every pose that is worked out for a file. */
    public Pose rounded() {
        return new Pose(
                Double.parseDouble(Decimals.of(x)),
                Double.parseDouble(Decimals.of(y)),
                Double.parseDouble(Decimals.of(yaw)));
    }

    /** The position to the millimetre, as the language writes it. */
    public String inMetres() {
        return "(" + Decimals.of(x, 3) + " m, " + Decimals.of(y, 3) + " m)";
    }

    /** Moved along its yaw, and rounded as files are. Without a move, it keeps every digit. */
    public Pose ahead(double distance) {
        Pose moved = then(at(distance, 0)).rounded();
        return distance == 0 ? this : new Pose(moved.x, moved.y, yaw);
    }

    /** Facing the other way, with that yaw rounded as files are. */
    public Pose turnedRound() {
        return new Pose(x, y, then(new Pose(0, 0, Math.PI)).rounded().yaw);
    }
}
