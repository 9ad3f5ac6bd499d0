package org.csp.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * The charging that a counted fleet asks of stations, each of which holds one robot at a time. A kind's <em>load</em> is its
 * count times the share of its time that one robot spends on a station, and is spread over its start states by {@link #weight}.
 * All load must go, in any fractions, to stations within reach.
 *
 * @param duties at least one; a robot without one must reach a station, but brings no load
 * @param utilization the share of its time for which a station may be taken, above 0 and up to 1
 * @param busy where robots are more often than elsewhere; where two overlap, the later one holds
 */
public record Workload(List<Duty> duties, BigDecimal utilization, List<Busy> busy) {
    /** The utilization of a placement that states none. */
    public static final BigDecimal DEFAULT_UTILIZATION = new BigDecimal("0.8");

    private static final int ORDINARY_WEIGHT = 100;

    /**
     * One kind's part.
     *
     * @param robot its name
     * @param count how many there are, from 1
     * @param draw the mean power that one uses at work, above 0
     * @param charge the power that it gains on a station, in the same unit and above 0
     */
    public record Duty(String robot, int count, BigDecimal draw, BigDecimal charge) {
        /** Checks the ranges. */
        public Duty {
            draw = Limits.amount(draw, "a draw");
            charge = Limits.amount(charge, "a charging power");
            Limits.require(count >= 1 && count <= Limits.MAX_COUNT, "a count must be from 1 to " + Limits.MAX_COUNT);
            Limits.require(draw.signum() > 0 && charge.signum() > 0, "draw and charging power must be above 0");
        }

        /** The share of its time that one robot spends on a station, to double precision. */
        public double share() {
            return draw.doubleValue() / draw.add(charge).doubleValue();
        }
    }

    /**
     * A part of the floor with another weight.
     *
     * @param zone its cells
     * @param times how much more load each of its start states brings: from 0.01 to {@link Limits#MAX_BUSY}, in hundredths
     */
    public record Busy(Zone zone, BigDecimal times) {
        /** Checks the range. */
        public Busy {
            times = Limits.amount(times, "a zone's factor");
            Limits.require(
                    times.signum() > 0
                            && times.scale() <= 2
                            && times.compareTo(BigDecimal.valueOf(Limits.MAX_BUSY)) <= 0,
                    "a zone's factor must be from 0.01 to " + Limits.MAX_BUSY + ", with at most two decimals");
        }
    }

    /** Checks the ranges, and the load against {@link Limits#MAX_LOAD}. */
    public Workload {
        duties = List.copyOf(duties);
        busy = List.copyOf(busy);
        utilization = Limits.amount(utilization, "utilization");
        Limits.require(
                utilization.signum() > 0 && utilization.compareTo(BigDecimal.ONE) <= 0,
                "utilization must be above 0, and at most 1");
        Limits.require(
                !duties.isEmpty() && duties.stream().map(Duty::robot).distinct().count() == duties.size(),
                "a workload counts at least one robot, and none twice");
        Limits.require(
                stationsFor(duties, utilization).compareTo(BigDecimal.valueOf(Limits.MAX_LOAD)) <= 0,
                "the load needs more than " + Limits.MAX_LOAD + " stations, which is the limit");
    }

    /** A robot's part, if it is counted. */
    public Optional<Duty> duty(String robot) {
        return duties.stream().filter(duty -> duty.robot().equals(robot)).findAny();
    }

    /** The weight of each start state on a cell: 100 outside the busy zones. */
    public int weight(int x, int y) {
        for (int index = busy.size() - 1; index >= 0; index--) {
            if (busy.get(index).zone().contains(x, y)) {
                return busy.get(index).times().movePointRight(2).intValue();
            }
        }
        return ORDINARY_WEIGHT;
    }

    /** How many robots are on a station at a time, on average, to double precision. */
    public double load() {
        return duties.stream().mapToDouble(duty -> duty.count() * duty.share()).sum();
    }

    /** The load over the utilization, rounded up exactly. No placement has fewer stations. */
    public int leastStations() {
        return stationsFor(duties, utilization).intValueExact();
    }

    private static BigDecimal stationsFor(List<Duty> duties, BigDecimal utilization) {
        BigDecimal numerator = BigDecimal.ZERO;
        BigDecimal denominator = BigDecimal.ONE;
        for (Duty duty : duties) {
            BigDecimal cycle = duty.draw().add(duty.charge());
            BigDecimal charging = duty.draw().multiply(BigDecimal.valueOf(duty.count()));
            numerator = numerator.multiply(cycle).add(charging.multiply(denominator));
            denominator = denominator.multiply(cycle);
        }
        return numerator.divide(denominator.multiply(utilization), 0, RoundingMode.CEILING);
    }
}
