package org.csp.solver.internal.capacity;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.csp.solver.Workload;
import org.csp.solver.internal.lattice.Lattice;

/** The load that each start state brings: exactly, over a common denominator, and roughly, in stations. */
final class StateLoads {
    private final Lattice lattice;
    private final Workload workload;
    /** Empty where no zone is busy. */
    private final int[] weightOfCell;

    private final int[] loaded;
    private final BigInteger[] amountPerWeight;
    private final double[] stationsPerWeight;
    private BigInteger capacity = BigInteger.ONE;

    StateLoads(Lattice lattice) {
        this.lattice = lattice;
        workload = lattice.problem().terms().workload().orElseThrow();
        weightOfCell = new int[workload.busy().isEmpty() ? 0 : lattice.cellRange()];
        Arrays.setAll(weightOfCell, cell -> workload.weight(lattice.x(cell), lattice.y(cell)));
        long[] totals = weights(lattice.starts().toArray());
        amountPerWeight = new BigInteger[totals.length];
        Arrays.fill(amountPerWeight, BigInteger.ZERO);
        stationsPerWeight = new double[totals.length];
        for (int member = 0; member < totals.length; member++) {
            Optional<Workload.Duty> duty =
                    workload.duty(lattice.problem().robot(member).name());
            if (duty.isPresent()) {
                spread(member, duty.get(), totals[member]);
            }
        }
        loaded = lattice.starts().filter(state -> of(state) > 0).toArray();
    }

    Lattice lattice() {
        return lattice;
    }

    /** The start states of the counted robots. Callers must not change the array. */
    int[] loaded() {
        return loaded;
    }

    /** Roughly, and 1 for what fills a station up to the utilization. */
    double of(int state) {
        return weight(state) * stationsPerWeight[lattice.memberOf(state)];
    }

    double total() {
        return workload.load() / workload.utilization().doubleValue();
    }

    int weight(int state) {
        return weightOfCell.length == 0 ? 1 : weightOfCell[lattice.cellOf(state)];
    }

    /** The load of one robot's states that weigh so much together. */
    BigInteger amount(int member, long weight) {
        return amountPerWeight[member].multiply(BigInteger.valueOf(weight));
    }

    /** The amount that one station takes. */
    BigInteger capacity() {
        return capacity;
    }

    /** The load of some start states, in stations and rounded up. */
    int stationsFor(int[] states) {
        long[] weights = weights(states);
        BigInteger sum = capacity.subtract(BigInteger.ONE);
        for (int member = 0; member < weights.length; member++) {
            sum = sum.add(amount(member, weights[member]));
        }
        return sum.divide(capacity).intValueExact();
    }

    private long[] weights(int[] states) {
        long[] weights = new long[lattice.members()];
        for (int state : states) {
            weights[lattice.memberOf(state)] += weight(state);
        }
        return weights;
    }

    private void spread(int member, Workload.Duty duty, long totalWeight) {
        BigDecimal above = duty.draw().multiply(BigDecimal.valueOf(duty.count()));
        BigDecimal below = duty.draw()
                .add(duty.charge())
                .multiply(workload.utilization())
                .multiply(BigDecimal.valueOf(totalWeight));
        int scale = Math.max(above.scale(), below.scale());
        BigInteger denominator = below.setScale(scale).unscaledValue();
        Arrays.setAll(amountPerWeight, other -> amountPerWeight[other].multiply(denominator));
        amountPerWeight[member] = above.setScale(scale).unscaledValue().multiply(capacity);
        capacity = capacity.multiply(denominator);
        stationsPerWeight[member] = above.doubleValue() / below.doubleValue();
    }
}
