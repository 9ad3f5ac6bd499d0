package org.csp.solver;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** What to make best, and what is given. Each prints as the language spells it. A later version may add kinds. */
public sealed interface Objective {
    /** What an objective makes best. A later version may add quantities. */
    enum Quantity {
        /** The number of stations, existing ones included. */
        STATIONS,
        /** {@link Plans#steps()}. */
        STEPS,
        /** {@link Plans#energy()}. */
        ENERGY,
        /** {@link Plans#covered()}, which alone is maximised. */
        COVERAGE,
        /** {@link Plans#most} of {@link Measure#DISTANCE}. */
        DISTANCE,
        /** {@link Plans#most} of {@link Measure#TIME}. */
        TIME;

        /** Its value in some plans. Where they carry a load, a measure's is the {@link Loads#limit()}. */
        public BigDecimal of(Plans plans) {
            return switch (this) {
                case STATIONS -> BigDecimal.valueOf(plans.stations().size());
                case COVERAGE -> BigDecimal.valueOf(plans.covered());
                default ->
                    plans.loads()
                            .flatMap(Loads::limit)
                            .or(() -> Measure.of(this).flatMap(plans::most))
                            .orElseThrow();
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What it makes best. */
    Quantity quantity();

    /** What a robot without a threshold of its own may spend, if that is given. */
    default Optional<Threshold> threshold() {
        return Optional.empty();
    }

    /** The most stations allowed, existing ones included, if that is given. */
    default OptionalInt budget() {
        return OptionalInt.empty();
    }

    /** This objective with another threshold. One that gives none stays as it is. */
    default Objective withThreshold(Threshold value) {
        return this;
    }

    /** This objective with another number of stations. One that gives none stays as it is. */
    default Objective withBudget(int value) {
        return this;
    }

    private static String spelling(Least objective) {
        return "minimize " + objective.measure() + with(objective.stations());
    }

    private static String with(int stations) {
        return " with " + stations + (stations == 1 ? " station" : " stations");
    }

    /**
     * The fewest stations that every start state reaches in time.
     *
     * @param within the most that a plan may take
     */
    record FewestStations(Threshold within) implements Objective {
        /** Within so many steps, from 0. */
        public FewestStations(int steps) {
            this(Threshold.steps(steps));
        }

        /** The longest plan allowed, which is the largest int unless the threshold counts steps. */
        public int steps() {
            return within.unit() == Threshold.Unit.STEPS ? within.amount().intValue() : Integer.MAX_VALUE;
        }

        @Override
        public Quantity quantity() {
            return Quantity.STATIONS;
        }

        @Override
        public Optional<Threshold> threshold() {
            return Optional.of(within);
        }

        @Override
        public Objective withThreshold(Threshold value) {
            return new FewestStations(value);
        }

        @Override
        public String toString() {
            return "minimize stations within " + within;
        }
    }

    /** The stations that make the most that a start state needs as little as it can be. */
    sealed interface Least extends Objective {
        /** The most stations allowed, existing ones included. */
        int stations();

        /** What is made least. */
        Measure measure();

        @Override
        default Quantity quantity() {
            return Quantity.valueOf(measure().name());
        }

        @Override
        default OptionalInt budget() {
            return OptionalInt.of(stations());
        }

        @Override
        default Objective withBudget(int value) {
            return measure().least(value);
        }
    }

    /**
     * The stations that make the longest plan shortest.
     *
     * @param stations the most stations allowed, from 0
     */
    record FewestSteps(int stations) implements Least {
        /** Checks the range. */
        public FewestSteps {
            Limits.require(stations >= 0, "stations must be 0 or more");
        }

        @Override
        public Measure measure() {
            return Measure.STEPS;
        }

        @Override
        public String toString() {
            return Objective.spelling(this);
        }
    }

    /**
     * The stations that make the costliest plan cheapest.
     *
     * @param stations the most stations allowed, from 0
     */
    record LeastEnergy(int stations) implements Least {
        /** Checks the range. */
        public LeastEnergy {
            Limits.require(stations >= 0, "stations must be 0 or more");
        }

        @Override
        public Measure measure() {
            return Measure.ENERGY;
        }

        @Override
        public String toString() {
            return Objective.spelling(this);
        }
    }

    /**
     * The stations that make the longest drive shortest, in metres.
     *
     * @param stations the most stations allowed, from 0
     */
    record LeastDistance(int stations) implements Least {
        /** Checks the range. */
        public LeastDistance {
            Limits.require(stations >= 0, "stations must be 0 or more");
        }

        @Override
        public Measure measure() {
            return Measure.DISTANCE;
        }

        @Override
        public String toString() {
            return Objective.spelling(this);
        }
    }

    /**
     * The stations that make the slowest drive quickest, in seconds.
     *
     * @param stations the most stations allowed, from 0
     */
    record LeastTime(int stations) implements Least {
        /** Checks the range. */
        public LeastTime {
            Limits.require(stations >= 0, "stations must be 0 or more");
        }

        @Override
        public Measure measure() {
            return Measure.TIME;
        }

        @Override
        public String toString() {
            return Objective.spelling(this);
        }
    }

    /**
     * The stations that the most start states reach in time.
     *
     * @param stations the most stations allowed, from 0
     * @param within the most that a plan may take
     */
    record MostCoverage(int stations, Threshold within) implements Objective {
        /** Checks the range. */
        public MostCoverage {
            Limits.require(stations >= 0, "stations must be 0 or more");
        }

        @Override
        public Quantity quantity() {
            return Quantity.COVERAGE;
        }

        @Override
        public Optional<Threshold> threshold() {
            return Optional.of(within);
        }

        @Override
        public OptionalInt budget() {
            return OptionalInt.of(stations);
        }

        @Override
        public Objective withThreshold(Threshold value) {
            return new MostCoverage(stations, value);
        }

        @Override
        public Objective withBudget(int value) {
            return new MostCoverage(value, within);
        }

        @Override
        public String toString() {
            return "maximize coverage" + with(stations) + " within " + within;
        }
    }
}
