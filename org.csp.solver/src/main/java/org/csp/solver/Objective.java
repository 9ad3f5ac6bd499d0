package org.csp.solver;

/** What to minimise, and what is given. Each prints as the language spells it. A later version may add kinds. */
public sealed interface Objective {
    /**
     * The fewest stations that every start state reaches in time.
     *
     * @param steps the longest plan allowed, from 0
     */
    record FewestStations(int steps) implements Objective {
        /** Checks the range. */
        public FewestStations {
            Limits.require(steps >= 0, "steps must be 0 or more");
        }

        @Override
        public String toString() {
            return "minimize stations within " + steps + (steps == 1 ? " step" : " steps");
        }
    }

    /**
     * The stations that make the longest plan shortest.
     *
     * @param stations the most stations allowed, from 0
     */
    record FewestSteps(int stations) implements Objective {
        /** Checks the range. */
        public FewestSteps {
            Limits.require(stations >= 0, "stations must be 0 or more");
        }

        @Override
        public String toString() {
            return "minimize steps with " + stations + (stations == 1 ? " station" : " stations");
        }
    }
}
