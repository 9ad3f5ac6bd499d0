package org.csp.solver;

import java.util.Locale;

/**
 * What counts as serving a site. Start from {@link #DEFAULT}. Each value prints as the language spells it.
 *
 * @param start which states must reach a station
 * @param arrive in which configurations reaching a station counts
 * @param sites where stations may stand
 * @param border whether swept cells may overhang the grid
 */
public record Rules(Start start, Arrive arrive, Sites sites, Border border) {
    /** {@code start viable}, {@code arrive at rest}, {@code sites anywhere}, {@code border closed}. */
    public static final Rules DEFAULT = new Rules(Start.VIABLE, Arrive.AT_REST, Sites.ANYWHERE, Border.CLOSED);

    /** These rules with another start rule. */
    public Rules with(Start value) {
        return new Rules(value, arrive, sites, border);
    }

    /** These rules with another arrival rule. */
    public Rules with(Arrive value) {
        return new Rules(start, value, sites, border);
    }

    /** These rules with another site rule. */
    public Rules with(Sites value) {
        return new Rules(start, arrive, value, border);
    }

    /** These rules with another border rule. */
    public Rules with(Border value) {
        return new Rules(start, arrive, sites, value);
    }

    @Override
    public String toString() {
        return start + ", " + arrive + ", " + sites + ", " + border;
    }

    private static String words(String rule, Enum<?> value) {
        return rule + " " + value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Which states must reach a station. */
    public enum Start {
        /** Every state from which the robot can go on moving for ever, rest primitives aside. */
        VIABLE,
        /** Every stationary state in which some primitive other than rest applies. */
        AT_REST,
        /** Every free cell in every configuration. */
        ALL,
        /** The largest set of states that the robot can travel between. */
        CONNECTED;

        @Override
        public String toString() {
            return words("start", this);
        }
    }

    /** In which configurations reaching a station's cell counts. */
    public enum Arrive {
        /** The stationary ones. */
        AT_REST,
        /** All. */
        AT_ANY_SPEED;

        @Override
        public String toString() {
            return words("arrive", this);
        }
    }

    /** Where stations may stand. */
    public enum Sites {
        /** On any free cell. */
        ANYWHERE,
        /** On free cells that share an edge with an obstacle. The grid's border is none. */
        ALONG_OBSTACLES;

        @Override
        public String toString() {
            return words("sites", this);
        }
    }

    /** Whether swept cells, and a robot's disc, may overhang the grid. */
    public enum Border {
        /** They may not. */
        CLOSED,
        /** They may, though a move still ends on the grid. */
        OPEN;

        @Override
        public String toString() {
            return words("border", this);
        }
    }
}
