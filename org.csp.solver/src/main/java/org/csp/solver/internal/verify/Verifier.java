package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Docks;
import org.csp.solver.Measure;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Workload;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/** Accepts or rejects answers to one problem. A rejection is a fault in the solver, so it is an exception. */
public final class Verifier {
    private final Problem problem;
    private final StartStates claimedStarts;
    private final Deadline deadline;
    private final List<Dynamics> fleet;
    private final Set<Cell> existing;
    private @Nullable BitSet dockCells;

    /** Works out the start states anew, and compares them with the solver's. */
    public Verifier(Problem problem, ClaimedStarts claimedStarts, Deadline deadline) {
        this.problem = problem;
        this.claimedStarts = claimedStarts;
        this.deadline = deadline;
        existing = Set.copyOf(problem.terms().existing());
        fleet = IntStream.range(0, problem.fleet().size())
                .mapToObj(member -> new Dynamics(problem, member, deadline))
                .toList();
        int starts = fleet.stream()
                .mapToInt(dynamics -> dynamics.starts().cardinality())
                .sum();
        if (starts != claimedStarts.count()) {
            throw rejected(claimedStarts.count() + " start states are claimed, not " + starts);
        }
        fleet.forEach(dynamics -> dynamics.requireStartsAmong(claimedStarts, deadline));
    }

    /** Makes a solution of stations and plans, if every plan is legal and ends on one, and all keeps to the problem. */
    public Solution accept(List<Cell> stations, Policy policy) {
        for (Cell station : stations) {
            if (!problem.grid().contains(station.x(), station.y()) || !allowsStationAt(number(station))) {
                throw rejected("no station is allowed at " + station);
            }
        }
        problem.terms().docks().flatMap(docks -> docks.objection(stations)).ifPresent(why -> {
            throw rejected(why);
        });
        Objective objective = problem.objective();
        if (stations.size() > objective.budget().orElse(Integer.MAX_VALUE)) {
            throw rejected(stations.size() + " stations do not meet '" + objective + "'");
        }
        Solution solution = new CheckedPlans.Answer(this, stations, policy);
        Optional<State> missed = objective.quantity() == Objective.Quantity.COVERAGE
                ? Optional.empty()
                : solution.missed().findFirst();
        if (missed.isPresent()) {
            throw rejected(
                    solution.stepsFrom(missed.get()).isEmpty()
                            ? "there is no plan from " + missed.get()
                            : "the plans from " + missed.get() + " do not meet '" + objective + "'");
        }
        solution.loads().filter(loads -> !loads.overloaded().isEmpty()).ifPresent(loads -> {
            throw rejected("the stations at " + loads.overloaded() + " are overloaded");
        });
        return solution;
    }

    /** Makes an assessment of stations anywhere, if every plan is legal and ends on one. */
    public Assessment assess(List<Cell> stations, Policy policy) {
        return new CheckedPlans.Judgement(this, stations, policy);
    }

    /** The sum of the trips of a solution that was accepted here. */
    public BigDecimal tripTotal(Solution solution) {
        return ((CheckedPlans) solution).tripTotal();
    }

    /** Confirms that a start state reaches too few places for stations within its robot's threshold. */
    public void confirmUnservable(State witness) {
        BitSet reached = new BitSet();
        int start = startNumber(witness);
        withinThreshold(witness.member()).forEachDocking(start, deadline, reached::set);
        if (reached.stream().filter(this::allowsStationAt).count()
                >= problem.terms().redundancy()) {
            throw rejected(witness + " does reach a site, as often as it must");
        }
    }

    /** Marks a bound on the objective as checked in a solution that was accepted here, if the evidence proves it. */
    public void checkBound(Solution solution, BigDecimal bound, List<Price> evidence, Deadline patience) {
        if (proves(evidence, bound, patience)) {
            ((CheckedPlans.Answer) solution).checkedBound = bound;
        }
    }

    /** Whether {@link #checkBound} has marked this bound. */
    public static boolean hasChecked(Solution solution, BigDecimal bound) {
        return solution instanceof CheckedPlans.Answer answer && bound.equals(answer.checkedBound);
    }

    /** A bound on the range holds if the stations allowed are too few for anything less. */
    boolean proves(List<Price> evidence, BigDecimal bound, Deadline patience) {
        Objective objective = problem.objective();
        ToLongFunction<IntFunction<ForwardSearch>> stationsNeeded = search -> existing.size()
                + (evidence.isEmpty()
                        ? 0
                        : DualBound.of(
                                this,
                                evidence,
                                IntStream.range(0, fleet.size())
                                        .mapToObj(search)
                                        .toList(),
                                patience));
        return switch (objective.quantity()) {
            case STATIONS ->
                bound.longValueExact() <= problem.terms().redundancy()
                        || bound.longValueExact()
                                <= problem.terms()
                                        .workload()
                                        .map(Workload::leastStations)
                                        .orElse(0)
                        || bound.longValueExact() <= stationsNeeded.applyAsLong(this::withinThreshold);
            case COVERAGE -> bound.longValueExact() >= claimedStarts.count();
            default ->
                bound.signum() == 0
                        || objective.budget().orElseThrow()
                                < stationsNeeded.applyAsLong(member -> search(member, Optional.of(bound), true));
        };
    }

    int startNumber(State start) {
        int number = start.member() >= 0 && start.member() < fleet.size()
                ? fleet.get(start.member()).number(start)
                : -1;
        if (number < 0 || !fleet.get(start.member()).starts().get(number)) {
            throw rejected(start + " is no start state");
        }
        return number;
    }

    Problem problem() {
        return problem;
    }

    StartStates claimedStarts() {
        return claimedStarts;
    }

    Deadline deadline() {
        return deadline;
    }

    List<RobotPlans> checkPlans(List<Cell> stations, Policy policy) {
        BitSet docks = new BitSet();
        for (Cell station : stations) {
            if (docks.get(number(station))) {
                throw rejected("the station at " + station + " is listed twice");
            }
            docks.set(number(station));
        }
        for (Cell station : existing) {
            if (!docks.get(number(station))) {
                throw rejected("the existing station at " + station + " is left out");
            }
        }
        List<RobotPlans> checked = new ArrayList<>();
        for (Dynamics dynamics : fleet) {
            checked.add(new RobotPlans(problem, checked.size(), dynamics, policy, stations, docks, deadline));
        }
        return checked;
    }

    /** Within a limit if there is one, and else within each robot's threshold if it has one. */
    Optional<LoadCheck> checkLoad(List<Cell> stations, Optional<BigDecimal> limit) {
        return problem.terms()
                .workload()
                .map(workload -> new LoadCheck(
                        workload,
                        fleet,
                        member -> limit.isPresent() ? search(member, limit, false) : withinThreshold(member),
                        stations,
                        deadline));
    }

    static IllegalStateException rejected(String why) {
        return new IllegalStateException("the verifier rejected an answer: " + why);
    }

    private int number(Cell cell) {
        return cell.y() * problem.grid().width() + cell.x();
    }

    /** For a cell as {@code y * width + x}. */
    boolean allowsStationAt(int cell) {
        int x = cell % problem.grid().width();
        int y = cell / problem.grid().width();
        Terms terms = problem.terms();
        boolean fits = false;
        for (Dynamics dynamics : fleet) {
            fits |= dynamics.isSite(x, y);
        }
        return fits
                        && isOffered(cell)
                        && !terms.forbidden().contains(x, y)
                        && (terms.candidates().isEmpty()
                                || terms.docks().isPresent()
                                || terms.candidates().get().contains(x, y))
                || existing.contains(new Cell(x, y));
    }

    /** Whether a dock exists on a cell, or could be built there beside those that do. Without docks, any cell is offered. */
    private boolean isOffered(int cell) {
        if (dockCells == null && problem.terms().docks().isPresent()) {
            Docks docks = problem.terms().docks().get();
            BitSet cells = new BitSet();
            docks.sites(deadline::check).forEach(site -> cells.set(number(site)));
            existing.forEach(station -> docks.excludedBy(station).forEach(site -> cells.clear(number(site))));
            existing.forEach(station -> cells.set(number(station)));
            dockCells = cells;
        }
        return dockCells == null || dockCells.get(cell);
    }

    private ForwardSearch withinThreshold(int member) {
        return search(member, problem.threshold(member).map(Threshold::amount), false);
    }

    private ForwardSearch search(int member, Optional<BigDecimal> limit, boolean strictly) {
        BigDecimal approach = problem.approach(member, Measure.of(problem, member));
        return new ForwardSearch(
                fleet.get(member),
                this::isOffered,
                problem.fleet().get(member),
                Measure.of(problem, member),
                limit.map(amount -> amount.subtract(approach)),
                strictly);
    }
}
