package org.csp.solver.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.Workload;
import org.csp.solver.Zone;

/** A workload's meaning without a flow: it tries every set of stations, and Hall's condition on every subset of those. */
public final class LoadOracle {
    private final Problem problem;
    private final BruteForce truth;
    private final Workload workload;
    /** Each start state's load, times the denominator. */
    private final Map<State, BigDecimal> loads = new HashMap<>();

    private final Map<List<Object>, Optional<BigDecimal>> distances = new HashMap<>();
    private BigDecimal denominator = BigDecimal.ONE;

    public LoadOracle(Problem problem, BruteForce truth) {
        this.problem = problem;
        this.truth = truth;
        workload = problem.terms().workload().orElseThrow();
        truth.starts().forEach(start -> loads.put(start, BigDecimal.ZERO));
        for (Workload.Duty duty : workload.duties()) {
            List<State> own = truth.starts().stream()
                    .filter(start -> problem.robot(start.member()).name().equals(duty.robot()))
                    .toList();
            BigDecimal whole = own.stream()
                    .map(this::factor)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .multiply(duty.draw().add(duty.charge()));
            loads.replaceAll((start, load) -> load.multiply(whole));
            BigDecimal part =
                    duty.draw().multiply(BigDecimal.valueOf(duty.count())).multiply(denominator);
            own.forEach(start -> loads.put(start, factor(start).multiply(part)));
            denominator = denominator.multiply(whole);
        }
    }

    /** The problem with a load for about one to five stations, often with nothing to spare, and an objective that takes one. */
    public static Problem addTo(Problem problem, long seed) {
        Random random = new Random(seed * 31 + 7);
        int kinds = problem.fleet().size();
        List<Workload.Duty> duties = IntStream.range(0, kinds)
                .filter(member -> member == 0 || random.nextInt(4) > 0)
                .mapToObj(member -> new Workload.Duty(
                        problem.robot(member).name(),
                        1 + random.nextInt(12 / kinds),
                        BigDecimal.valueOf(15, 1),
                        BigDecimal.valueOf(random.nextBoolean() ? 60 : 40 + random.nextInt(20), 1)))
                .toList();
        List<Workload.Busy> busy = Stream.generate(() -> new Workload.Busy(
                        Zone.of(new Cell(random.nextInt(4), random.nextInt(3)), new Cell(random.nextInt(4), 0)),
                        BigDecimal.valueOf(25 + 25 * random.nextInt(80), 2)))
                .limit(random.nextInt(3))
                .toList();
        Objective objective = problem.objective();
        Objective taken = objective.threshold().isPresent()
                ? new Objective.FewestStations(objective.threshold().get())
                : objective.withBudget(objective.budget().orElseThrow() + random.nextInt(2));
        return problem.with(taken)
                .with(problem.terms()
                        .withShortTrips(false)
                        .withWorkload(Optional.of(
                                new Workload(duties, BigDecimal.valueOf(6 + 2 * random.nextInt(3), 1), busy))));
    }

    /** The objective's best value, if any stations do. */
    public Optional<BigDecimal> optimum() {
        List<Cell> existing = problem.terms().existing();
        List<BigDecimal> values = new ArrayList<>();
        boolean fewest = problem.objective().budget().isEmpty();
        int most = problem.objective()
                .budget()
                .orElse(existing.size() + truth.sites().size());
        if (fewest
                && problem.terms().docks().isEmpty()
                && value(Stream.concat(existing.stream(), truth.sites().stream())
                                .toList())
                        .isEmpty()) {
            return Optional.empty();
        }
        for (int size = existing.size(); size <= most && (!fewest || values.isEmpty()); size++) {
            extend(existing, 0, size).map(this::value).flatMap(Optional::stream).forEach(values::add);
        }
        return values.stream().min(Comparator.naturalOrder());
    }

    /** The number of stations, or the least limit within which they do; empty if they do not. */
    public Optional<BigDecimal> value(List<Cell> stations) {
        if (problem.objective().budget().isEmpty()) {
            return Optional.of(BigDecimal.valueOf(stations.size()))
                    .filter(any -> suffice(stations, truth::isWithinThreshold));
        }
        return truth.starts().stream()
                .flatMap(start -> stations.stream().flatMap(station -> distance(start, station).stream()))
                .distinct()
                .sorted()
                .filter(limit -> suffice(stations, (start, distance) -> distance.compareTo(limit) <= 0))
                .findFirst();
    }

    /** The most even loads: the stations with the most load each that can go nowhere else share it, and so on for the rest. */
    public List<BigDecimal> balanced(List<Cell> stations, BiPredicate<State, BigDecimal> within) {
        Map<Integer, BigDecimal> byMask = loadsByMask(stations, within);
        BigDecimal[] shares = new BigDecimal[stations.size()];
        for (int left = (1 << stations.size()) - 1; left != 0; ) {
            int densest = left;
            for (int subset = left; subset != 0; subset = (subset - 1) & left) {
                if (confined(byMask, left, subset)
                                .multiply(size(densest))
                                .compareTo(confined(byMask, left, densest).multiply(size(subset)))
                        > 0) {
                    densest = subset;
                }
            }
            BigDecimal share =
                    confined(byMask, left, densest).divide(denominator.multiply(size(densest)), 9, RoundingMode.FLOOR);
            for (int rest = densest; rest != 0; rest &= rest - 1) {
                shares[Integer.numberOfTrailingZeros(rest)] = share;
            }
            left &= ~densest;
        }
        return List.of(shares);
    }

    private Stream<List<Cell>> extend(List<Cell> chosen, int from, int size) {
        if (problem.terms().docks().flatMap(docks -> docks.objection(chosen)).isPresent()) {
            return Stream.empty();
        }
        return chosen.size() == size
                ? Stream.of(chosen)
                : IntStream.range(from, truth.sites().size())
                        .boxed()
                        .flatMap(next -> extend(
                                Stream.concat(
                                                chosen.stream(),
                                                Stream.of(truth.sites().get(next)))
                                        .toList(),
                                next + 1,
                                size));
    }

    private boolean suffice(List<Cell> stations, BiPredicate<State, BigDecimal> within) {
        if (truth.starts().stream()
                .anyMatch(start -> Integer.bitCount(mask(start, stations, within))
                        < problem.terms().redundancy())) {
            return false;
        }
        Map<Integer, BigDecimal> byMask = loadsByMask(stations, within);
        int all = (1 << stations.size()) - 1;
        BigDecimal capacity = workload.utilization().multiply(denominator);
        return IntStream.rangeClosed(1, all)
                .allMatch(subset -> confined(byMask, all, subset).compareTo(capacity.multiply(size(subset))) <= 0);
    }

    private Map<Integer, BigDecimal> loadsByMask(List<Cell> stations, BiPredicate<State, BigDecimal> within) {
        Map<Integer, BigDecimal> byMask = new HashMap<>();
        loads.forEach((start, load) -> byMask.merge(mask(start, stations, within), load, BigDecimal::add));
        return byMask;
    }

    /** The load that reaches only stations of a subset, among those left. What also reaches a denser set goes to those left. */
    private static BigDecimal confined(Map<Integer, BigDecimal> byMask, int left, int subset) {
        return byMask.entrySet().stream()
                .filter(entry -> (entry.getKey() & left) != 0 && (entry.getKey() & left & ~subset) == 0)
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private int mask(State start, List<Cell> stations, BiPredicate<State, BigDecimal> within) {
        return IntStream.range(0, stations.size())
                .filter(index -> distance(start, stations.get(index))
                        .filter(way -> within.test(start, way))
                        .isPresent())
                .map(index -> 1 << index)
                .sum();
    }

    private Optional<BigDecimal> distance(State start, Cell station) {
        return distances.computeIfAbsent(
                List.of(start, station),
                unseen -> truth.distances(start, List.of(station)).stream().findAny());
    }

    private BigDecimal factor(State start) {
        return workload.busy().stream()
                .filter(busy -> busy.zone().cells().anyMatch(start.cell()::equals))
                .map(Workload.Busy::times)
                .reduce(BigDecimal.ONE, (earlier, later) -> later);
    }

    private static BigDecimal size(int subset) {
        return BigDecimal.valueOf(Integer.bitCount(subset));
    }
}
