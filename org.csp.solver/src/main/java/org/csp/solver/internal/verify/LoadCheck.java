package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Loads;
import org.csp.solver.Workload;
import org.csp.solver.Zone;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/** Works out the load of each station in fractions, from the workload's definition and a search back from each station. */
final class LoadCheck {
    private static final int DECIMALS = 9;

    private final Workload workload;
    private final List<Cell> stations;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<BigDecimal> loads = new ArrayList<>();
    private final BitSet overloaded = new BitSet();
    private final Zone area;

    /** The searches, one for each robot, say what is within reach. */
    LoadCheck(
            Workload workload,
            List<Dynamics> fleet,
            IntFunction<ForwardSearch> searches,
            List<Cell> stations,
            Deadline deadline) {
        this.workload = workload;
        this.stations = stations;
        for (int member = 0; member < fleet.size(); member++) {
            Optional<Workload.Duty> duty =
                    workload.duty(fleet.get(member).robot().name());
            if (duty.isPresent()) {
                kinds.add(new Kind(fleet.get(member), duty.get(), searches.apply(member), deadline));
            }
        }
        BigInteger common = kinds.stream().map(kind -> kind.denominator).reduce(BigInteger.ONE, BigInteger::multiply);
        List<BalancedFlow.Supply> supplies =
                kinds.stream().flatMap(kind -> kind.supplies(common).stream()).toList();
        for (BalancedFlow.Share share : BalancedFlow.of(supplies, stations.size(), deadline)) {
            BigDecimal numerator = new BigDecimal(share.total());
            BigDecimal denominator = new BigDecimal(common.multiply(BigInteger.valueOf(share.among())));
            overloaded.set(loads.size(), numerator.compareTo(denominator.multiply(workload.utilization())) > 0);
            loads.add(
                    numerator.divide(denominator, DECIMALS, RoundingMode.FLOOR).stripTrailingZeros());
        }
        Zone.Builder cells = Zone.builder();
        if (!overloaded.isEmpty()) {
            kinds.forEach(kind -> kind.addOverloadedCells(cells));
        }
        area = cells.build();
        kinds.clear();
    }

    Loads loads(Optional<BigDecimal> limit, int forRangeAlone) {
        return new Loads(loads, overloaded.stream().mapToObj(stations::get).toList(), area, limit, forRangeAlone);
    }

    /** One counted robot. The sets of stations that its states reach form a tree, whose root is the empty set. */
    private final class Kind {
        private final Dynamics dynamics;
        private final int[] setOfState;
        private final IntList withoutLast = new IntList();
        private final IntList last = new IntList();
        private final long[] weightOfSet;
        /** A weight of 1 brings this fraction as its load. */
        private final BigInteger numerator;

        private final BigInteger denominator;

        Kind(Dynamics dynamics, Workload.Duty duty, ForwardSearch search, Deadline deadline) {
            this.dynamics = dynamics;
            setOfState = new int[dynamics.stateRange()];
            withoutLast.add(0);
            last.add(-1);
            for (int index = 0; index < stations.size(); index++) {
                int station = index;
                int[] withStation = new int[last.size()];
                search.forEachStateTo(stations.get(index), deadline, state -> {
                    if (withStation[setOfState[state]] == 0) {
                        withStation[setOfState[state]] = last.size();
                        withoutLast.add(setOfState[state]);
                        last.add(station);
                    }
                    setOfState[state] = withStation[setOfState[state]];
                });
            }
            weightOfSet = new long[last.size()];
            long total = 0;
            BitSet starts = dynamics.starts();
            for (int state = starts.nextSetBit(0); state >= 0; state = starts.nextSetBit(state + 1)) {
                int weight = workload.weight(dynamics.x(state), dynamics.y(state));
                weightOfSet[setOfState[state]] += weight;
                total += weight;
            }
            int scale = Math.max(duty.draw().scale(), duty.charge().scale());
            BigInteger draw = duty.draw().setScale(scale).unscaledValue();
            numerator = draw.multiply(BigInteger.valueOf(duty.count()));
            denominator =
                    draw.add(duty.charge().setScale(scale).unscaledValue()).multiply(BigInteger.valueOf(total));
        }

        List<BalancedFlow.Supply> supplies(BigInteger common) {
            BigInteger perWeight = common.divide(denominator).multiply(numerator);
            return IntStream.range(1, weightOfSet.length)
                    .filter(set -> weightOfSet[set] > 0)
                    .mapToObj(set -> new BalancedFlow.Supply(
                            perWeight.multiply(BigInteger.valueOf(weightOfSet[set])),
                            members(set).toArray()))
                    .toList();
        }

        void addOverloadedCells(Zone.Builder cells) {
            BitSet trapped = new BitSet();
            IntStream.range(1, last.size())
                    .filter(set -> members(set).allMatch(overloaded::get))
                    .forEach(trapped::set);
            dynamics.starts().stream()
                    .filter(state -> trapped.get(setOfState[state]))
                    .mapToObj(state -> new Cell(dynamics.x(state), dynamics.y(state)))
                    .forEach(cell -> cells.add(cell, cell));
        }

        private IntStream members(int set) {
            return IntStream.iterate(set, rest -> rest != 0, withoutLast::get).map(last::get);
        }
    }
}
