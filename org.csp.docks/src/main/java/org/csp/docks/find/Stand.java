package org.csp.docks.find;

import org.csp.formats.maps.Pose;

/**
 * A pose with its direction worked out, since a great many points are placed relative to it.
 *
 * @param x in metres
 * @param y in metres
 * @param cos of the yaw
 * @param sin of the yaw
 */
record Stand(double x, double y, double cos, double sin) {
    static Stand of(Pose pose) {
        return new Stand(pose.x(), pose.y(), Math.cos(pose.yaw()), Math.sin(pose.yaw()));
    }

    Pose pose() {
        return new Pose(x, y, Math.atan2(sin, cos));
    }

    double x(double ahead, double left) {
        return x + ahead * cos - left * sin;
    }

    double y(double ahead, double left) {
        return y + ahead * sin + left * cos;
    }

    Stand moved(double ahead, double left) {
        return new Stand(x(ahead, left), y(ahead, left), cos, sin);
    }

    /** How far another stands to the left of this one's line. */
    double leftOf(Stand other) {
        return (other.y - y) * cos - (other.x - x) * sin;
    }

    /** The cosine of the angle between the two yaws. */
    double alignment(Stand other) {
        return cos * other.cos + sin * other.sin;
    }

    double distanceTo(Stand other) {
        return Convex.length(other.x - x, other.y - y);
    }
}
