package org.csp.docks.find;

/** The line of least squares through some points. With whole coordinates, that of a level row is exactly level. */
final class Regression {
    private int count;
    private double first;
    private double last;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;
    private double sumYy;

    /** In rising order of x. */
    void add(double x, double y) {
        first = count++ == 0 ? x : first;
        last = x;
        sumX += x;
        sumY += y;
        sumXx += x * x;
        sumXy += x * y;
        sumYy += y * y;
    }

    int count() {
        return count;
    }

    /** NaN with fewer than two points. */
    double slope() {
        return (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
    }

    /** Its y where x is 0. */
    double offset() {
        return (sumY - slope() * sumX) / count;
    }

    /** How far the points are from it, as a root mean square. */
    double scatter() {
        return Math.sqrt(Math.max(0, sumYy - offset() * sumY - slope() * sumXy) / count);
    }

    double first() {
        return first;
    }

    double last() {
        return last;
    }
}
