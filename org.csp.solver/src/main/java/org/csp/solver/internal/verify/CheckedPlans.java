package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Loads;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/** Plans that have passed the verifier. Only it makes them, so every solution and assessment has been checked. */
abstract class CheckedPlans implements Plans {
    /** The table that was checked, and the stations as it numbers them. */
    final Policy policy;

    final List<Cell> policyStations;

    private final List<Cell> stations;
    private final StartStates starts;
    private final List<RobotPlans> fleet;
    private final List<Tally> tallies = new ArrayList<>();
    private final boolean beyond;
    private final Measure ranking;
    private final Map<Measure, BigDecimal> worst = new ConcurrentHashMap<>();
    private final Optional<BigDecimal> limit;
    private final Optional<LoadCheck> loadCheck;

    private CheckedPlans(Verifier verifier, List<Cell> stations, Policy policy, boolean beyond) {
        this.stations = stations.stream().sorted().toList();
        this.beyond = beyond;
        this.policy = policy;
        policyStations = stations;
        starts = verifier.claimedStarts();
        fleet = verifier.checkPlans(stations, policy);
        ranking = Measure.of(verifier.problem());
        fleet.forEach(plans -> tallies.add(Tally.of(plans, beyond, ranking, verifier.deadline())));
        Problem problem = verifier.problem();
        boolean sought = problem.terms().workload().isPresent()
                && problem.objective().threshold().isEmpty();
        limit = sought ? policy.limit().or(() -> beyond ? Optional.empty() : most(ranking)) : Optional.empty();
        if (limit.isPresent() && limit.get().compareTo(most(ranking).orElseThrow()) < 0) {
            throw Verifier.rejected("a plan takes more than the limit of " + limit.get());
        }
        loadCheck = verifier.checkLoad(this.stations, limit);
    }

    @Override
    public Optional<Loads> loads() {
        return loadCheck.map(check -> check.loads(
                limit, Math.min(stations.size(), policy.forRangeAlone().orElse(Integer.MAX_VALUE))));
    }

    @Override
    public List<Cell> stations() {
        return stations;
    }

    @Override
    public StartStates starts() {
        return starts;
    }

    @Override
    public OptionalInt stepsFrom(State from) {
        return stepsOf(from, 0);
    }

    @Override
    public OptionalInt stepsNeeded(State from) {
        return stepsOf(from, fleet.get(0).ranks() - 1);
    }

    @Override
    public Optional<Primitive> next(State from) {
        if (stepsFrom(from).orElse(0) == 0) {
            return Optional.empty();
        }
        RobotPlans plans = fleet.get(from.member());
        return Optional.of(plans.dynamics().robot().primitives().get(plans.next(number(from, 0))));
    }

    @Override
    public List<List<Primitive>> plans(State from) {
        List<List<Primitive>> all = new ArrayList<>();
        for (int rank = 0; rank < fleet.get(0).ranks() && stepsOf(from, rank).isPresent(); rank++) {
            all.add(fleet.get(from.member()).primitives(number(from, rank)));
        }
        return List.copyOf(all);
    }

    @Override
    public Optional<BigDecimal> energyNeeded(State from) {
        return needed(Measure.ENERGY, from);
    }

    @Override
    public Optional<BigDecimal> needed(Measure measure, State from) {
        return stepsNeeded(from).isEmpty() || !fleet.get(from.member()).knows(measure)
                ? Optional.empty()
                : Optional.of(Amounts.plain(fleet.get(from.member())
                        .costs(measure)
                        .of(number(from, fleet.get(0).ranks() - 1))));
    }

    @Override
    public boolean serves(State from) {
        OptionalInt steps = stepsNeeded(from);
        return steps.isPresent()
                && fleet.get(from.member()).suffices(number(from, fleet.get(0).ranks() - 1), steps.getAsInt());
    }

    @Override
    public int covered() {
        return tallies.stream().mapToInt(Tally::covered).sum();
    }

    @Override
    public Stream<State> missed() {
        return covered() == starts.count() ? Stream.empty() : Plans.super.missed();
    }

    @Override
    public int steps() {
        return tallies.stream().mapToInt(Tally::steps).max().orElseThrow();
    }

    @Override
    public BigDecimal energy() {
        return most(Measure.ENERGY).orElseThrow();
    }

    @Override
    public Optional<BigDecimal> most(Measure measure) {
        return fleet.stream().allMatch(plans -> plans.knows(measure))
                ? Optional.of(worst.computeIfAbsent(measure, this::worstIn))
                : Optional.empty();
    }

    @Override
    public Optional<State> furthest() {
        BigDecimal most = tallies.stream().map(Tally::need).reduce(BigDecimal.ZERO, BigDecimal::max);
        return IntStream.range(0, fleet.size())
                .filter(member -> tallies.get(member).need().compareTo(most) == 0)
                .mapToObj(member ->
                        fleet.get(member).dynamics().state(tallies.get(member).furthest()))
                .min(Comparator.comparingInt((State state) -> state.cell().y())
                        .thenComparingInt(state -> state.cell().x()));
    }

    @Override
    public String toString() {
        return "stations " + stations;
    }

    /** The sum of the served start states' trips to their nearest stations. */
    BigDecimal tripTotal() {
        return Amounts.plain(fleet.stream()
                .flatMap(plans -> plans.dynamics().starts().stream()
                        .filter(state -> plans.suffices(plans.last(state), plans.steps(plans.last(state))))
                        .mapToObj(state -> plans.measure(plans.first(state))))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** Costs in another measure than the ranking are added up only if someone asks, and the moves differ in it. */
    private BigDecimal worstIn(Measure measure) {
        BigDecimal most = BigDecimal.ZERO;
        for (int member = 0; member < fleet.size(); member++) {
            RobotPlans plans = fleet.get(member);
            Tally tally = tallies.get(member);
            most = most.max(plans.costs(measure)
                    .onlyCost()
                    .map(BigDecimal.valueOf(tally.steps())::multiply)
                    .orElseGet(() ->
                            (measure == ranking ? tally : Tally.of(plans, beyond, measure, Deadline.never())).need()));
        }
        return Amounts.plain(most);
    }

    private OptionalInt stepsOf(State from, int rank) {
        int plan = number(from, rank);
        int steps = plan < 0 ? Policy.NO_PLAN : fleet.get(from.member()).steps(plan);
        return steps == Policy.NO_PLAN ? OptionalInt.empty() : OptionalInt.of(steps);
    }

    /** Negative for a state that the problem does not have. */
    private int number(State from, int rank) {
        if (from.member() < 0 || from.member() >= fleet.size()) {
            return -1;
        }
        RobotPlans plans = fleet.get(from.member());
        return plans.first(plans.dynamics().number(from)) + rank;
    }

    /** The plans of an answer. */
    static final class Answer extends CheckedPlans implements Solution {
        volatile @Nullable BigDecimal checkedBound;

        Answer(Verifier verifier, List<Cell> stations, Policy policy) {
            super(verifier, stations, policy, false);
        }

        @Override
        public State worstStart() {
            return furthest().orElseThrow(() -> new NoSuchElementException("no start state is covered"));
        }
    }

    /** The plans to stations that the user gave. */
    static final class Judgement extends CheckedPlans implements Assessment {
        Judgement(Verifier verifier, List<Cell> stations, Policy policy) {
            super(verifier, stations, policy, true);
        }

        @Override
        public Optional<State> worstStart() {
            return furthest();
        }
    }
}
