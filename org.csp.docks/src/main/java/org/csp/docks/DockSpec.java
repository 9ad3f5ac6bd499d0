package org.csp.docks;

/**
 * A dock as the model declares it. Lengths are in metres, from 0 to {@link #LARGEST}.
 *
 * @param name for messages
 * @param width of the charger, along the wall; above 0
 * @param depth from the wall to where the docked robot touches the charger
 * @param approach the straight way in, from the staging pose
 * @param passage the width of what must still get past
 * @param spacing between two chargers
 * @param backward whether robots reverse in
 * @param padding what robots keep clear beside and behind them on the way in: the most that one of the fleet does
 */
public record DockSpec(
        String name,
        double width,
        double depth,
        double approach,
        double passage,
        double spacing,
        boolean backward,
        double padding) {
    public static final double LARGEST = 20;

    /** In metres around a dock: the places whose ways must stay open. */
    public static final double NEAR = 3;

    /** In metres around a dock: how far round those ways may then go. */
    public static final double DETOUR = 4;

    public DockSpec {
        for (double length : new double[] {width, depth, approach, passage, spacing, padding}) {
            if (!(length >= 0 && length <= LARGEST && width > 0)) {
                throw new IllegalArgumentException("dock '" + name + "' has a size out of range");
            }
        }
    }

    /** For robots without padding. */
    public DockSpec(
            String name,
            double width,
            double depth,
            double approach,
            double passage,
            double spacing,
            boolean backward) {
        this(name, width, depth, approach, passage, spacing, backward, 0);
    }

    /** In metres: how far behind the charger the wall may stand, on a map with pixels of a size. */
    public static double wallGap(double pixel) {
        return Math.max(0.15, 2 * pixel);
    }

    public DockSpec withPadding(double value) {
        return new DockSpec(name, width, depth, approach, passage, spacing, backward, value);
    }

    public DockSpec withWidth(double value) {
        return new DockSpec(name, value, depth, approach, passage, spacing, backward, padding);
    }

    public DockSpec withDepth(double value) {
        return new DockSpec(name, width, value, approach, passage, spacing, backward, padding);
    }

    public DockSpec withApproach(double value) {
        return new DockSpec(name, width, depth, value, passage, spacing, backward, padding);
    }

    public DockSpec withPassage(double value) {
        return new DockSpec(name, width, depth, approach, value, spacing, backward, padding);
    }
}
