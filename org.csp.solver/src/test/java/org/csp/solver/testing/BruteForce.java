package org.csp.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;

/** A problem's meaning in the plainest code, which tries every set of stations. */
public final class BruteForce {
    private final Problem problem;
    private final List<Journeys> fleet;
    private final List<State> starts;
    private final List<Cell> sites = new ArrayList<>();

    /** For each start state, the places for stations that it reaches within its threshold, the nearest first. */
    private final List<List<Option>> options = new ArrayList<>();

    /** A place's bit is that of its index among the sites, or the sign bit if a station exists there. */
    private record Option(long bit, BigDecimal distance) {}

    /** The objective's quantity, and the sum of the trips. */
    public record Score(BigDecimal value, BigDecimal trips) {}

    public BruteForce(Problem problem) {
        this.problem = problem;
        fleet = IntStream.range(0, problem.fleet().size())
                .mapToObj(member -> new Journeys(problem, member))
                .toList();
        starts = fleet.stream()
                .flatMap(journeys -> journeys.starts().stream())
                .sorted(Comparator.comparingInt((State state) -> state.cell().y())
                        .thenComparingInt(state -> state.cell().x()))
                .toList();
        Terms terms = problem.terms();
        for (int cell = 0; cell < problem.grid().width() * problem.grid().height(); cell++) {
            int x = cell % problem.grid().width();
            int y = cell / problem.grid().width();
            if (fleet.stream().anyMatch(journeys -> journeys.isSite(x, y))
                    && !terms.forbidden().contains(x, y)
                    && terms.candidates().map(zone -> zone.contains(x, y)).orElse(true)
                    && !terms.existing().contains(new Cell(x, y))) {
                sites.add(new Cell(x, y));
            }
        }
    }

    public List<State> starts() {
        return starts;
    }

    /** Whether every robot has a start state, without which the problem is refused. */
    public boolean isAskable() {
        return starts.stream().map(State::member).distinct().count() == fleet.size();
    }

    public int stateCount() {
        return fleet.stream().mapToInt(journeys -> journeys.states().size()).sum();
    }

    /** Where new stations may stand. */
    public List<Cell> sites() {
        return sites;
    }

    /** The best value, if any placement is feasible, and the least sum of trips at that value if that is asked for. */
    public Optional<Score> optimum() {
        if (options.isEmpty()) {
            starts.forEach(start -> options.add(optionsOf(start)));
        }
        Objective objective = problem.objective();
        boolean fewest = objective.quantity() == Objective.Quantity.STATIONS;
        if (fewest && score(-1L).isEmpty()) {
            return Optional.empty();
        }
        Comparator<BigDecimal> better = objective.quantity() == Objective.Quantity.COVERAGE
                ? Comparator.reverseOrder()
                : Comparator.naturalOrder();
        int most = Math.min(
                sites.size(),
                objective.budget().orElse(Integer.MAX_VALUE)
                        - problem.terms().existing().size());
        List<Score> bestBySize = new ArrayList<>();
        Comparator<Score> order = Comparator.comparing(Score::value, better).thenComparing(Score::trips);
        for (int size = 0; size <= most && (!fewest || bestBySize.isEmpty()); size++) {
            subsets(size)
                    .filter(this::isBuildable)
                    .mapToObj(this::score)
                    .flatMap(Optional::stream)
                    .min(order)
                    .ifPresent(bestBySize::add);
        }
        return bestBySize.stream().min(order);
    }

    /** The distances from a state to those of some stations that it reaches at all, the least first. */
    public List<BigDecimal> distances(State from, List<Cell> stations) {
        return stations.stream()
                .flatMap(station -> fleet.get(from.member()).distance(from, station).stream())
                .sorted()
                .toList();
    }

    /** The cell where a plan docks, if its every step is legal. */
    public Optional<Cell> end(State start, List<Primitive> plan) {
        return fleet.get(start.member()).end(start, plan);
    }

    /** What a plan takes in its robot's measure. */
    public BigDecimal measure(State start, List<Primitive> plan) {
        return plan.stream()
                .map(fleet.get(start.member())::weight)
                .reduce(fleet.get(start.member()).approach(), BigDecimal::add);
    }

    public boolean isWithinThreshold(State start, BigDecimal distance) {
        Member member = problem.fleet().get(start.member());
        return member.threshold()
                .or(problem.objective()::threshold)
                .map(threshold -> threshold.unit() == Threshold.Unit.PERCENT
                        ? distance.movePointRight(2)
                                        .compareTo(threshold
                                                .amount()
                                                .multiply(member.battery().orElseThrow()))
                                <= 0
                        : distance.compareTo(threshold.amount()) <= 0)
                .orElse(true);
    }

    private List<Option> optionsOf(State start) {
        return Stream.concat(sites.stream(), problem.terms().existing().stream())
                .flatMap(place -> distances(start, List.of(place)).stream()
                        .map(distance -> new Option(
                                sites.contains(place) ? 1L << sites.indexOf(place) : Long.MIN_VALUE, distance)))
                .filter(option -> isWithinThreshold(start, option.distance()))
                .sorted(Comparator.comparing(Option::distance))
                .toList();
    }

    /** The masks with so many bits, each leading to the next by Gosper's trick. */
    private LongStream subsets(int size) {
        return LongStream.iterate((1L << size) - 1, mask -> mask < 1L << sites.size(), mask -> {
            long carried = mask + Long.lowestOneBit(mask);
            return mask == 0 ? Long.MAX_VALUE : carried | (mask ^ carried) / Long.lowestOneBit(mask) >> 2;
        });
    }

    private boolean isBuildable(long chosen) {
        return problem.terms()
                .docks()
                .flatMap(docks -> docks.objection(Stream.concat(
                                problem.terms().existing().stream(),
                                IntStream.range(0, sites.size())
                                        .filter(site -> (chosen >> site & 1) != 0)
                                        .mapToObj(sites::get))
                        .toList()))
                .isEmpty();
    }

    private Optional<Score> score(long chosen) {
        Objective.Quantity quantity = problem.objective().quantity();
        int covered = 0;
        BigDecimal worst = BigDecimal.ZERO;
        BigDecimal trips = BigDecimal.ZERO;
        for (List<Option> reachable : options) {
            List<Option> built = new ArrayList<>();
            for (int i = 0;
                    i < reachable.size() && built.size() < problem.terms().redundancy();
                    i++) {
                if (((chosen | Long.MIN_VALUE) & reachable.get(i).bit()) != 0) {
                    built.add(reachable.get(i));
                }
            }
            if (built.size() == problem.terms().redundancy()) {
                covered++;
                worst = worst.max(built.get(built.size() - 1).distance());
                trips = trips.add(built.get(0).distance());
            } else if (quantity != Objective.Quantity.COVERAGE) {
                return Optional.empty();
            }
        }
        BigDecimal value =
                switch (quantity) {
                    case STATIONS ->
                        BigDecimal.valueOf(Long.bitCount(chosen)
                                + problem.terms().existing().size());
                    case STEPS, ENERGY, DISTANCE, TIME -> worst;
                    case COVERAGE -> BigDecimal.valueOf(covered);
                };
        return Optional.of(new Score(value, trips));
    }
}
