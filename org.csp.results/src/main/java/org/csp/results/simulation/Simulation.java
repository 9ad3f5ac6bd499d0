package org.csp.results.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.results.Demand;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.simulation.Run.Event;
import org.csp.solver.Cell;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Placer;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.State;

/**
 * A robot runs errands. Before a move would take its battery below the threshold, it drops the errand, follows its plan
 * to a station and recharges. Where it has no guarantee it cannot turn back, so it judges a crossing as one move.
 */
public final class Simulation {
    /** How many events are kept for a replay. */
    public static final int MOST_FRAMES = 100_000;

    private final Plans plans;
    private final Member robot;
    private final Measure measure;
    private final BigDecimal approach;
    private final Errands errands;
    private final Run.Settings settings;
    private final Map<Event, Long> counts = new EnumMap<>(Event.class);
    private final List<Run.Frame> frames = new ArrayList<>();
    private Optional<State> firstStranded = Optional.empty();
    private List<Cell> failed = List.of();
    private State state;
    private BigDecimal charge;
    private BigDecimal lowest;

    private Simulation(Outcome outcome, Errands errands, Run.Settings settings, State first) {
        this.plans = withBackups(outcome, settings.failing());
        this.errands = errands;
        this.settings = settings;
        robot = outcome.problem().fleet().get(settings.member());
        measure = Measure.of(outcome.problem(), settings.member());
        approach = outcome.problem().approach(settings.member(), measure);
        state = first;
        charge = settings.fromWorst() ? settings.threshold() : settings.capacity();
        lowest = charge;
    }

    /** What the stations guarantee a robot: under a budget, in the covered states. The outcome must have plans. */
    public static Demand guarantee(Outcome outcome, int member) {
        return Demand.survey(
                outcome.problem(),
                outcome.plans().orElseThrow(),
                member,
                outcome.wording().isBudget());
    }

    /** The outcome must have plans. Empty if the robot has no errand to run. */
    public static Optional<Run> run(Outcome outcome, Demand guarantee, Run.Settings settings) {
        Errands errands = new Errands(outcome.problem(), outcome.plans().orElseThrow(), settings);
        return errands.anywhere()
                .map(any ->
                        settings.fromWorst() ? worst(outcome.plans().orElseThrow(), guarantee.measure(), errands) : any)
                .map(first -> new Simulation(outcome, errands, settings, first).drive(guarantee));
    }

    /** A state that reaches too few stations is worse than the one that needs most. */
    private static State worst(Plans plans, Measure measure, Errands errands) {
        return errands.duty()
                .max(Comparator.comparing(
                        (State start) -> plans.needed(measure, start).orElse(null),
                        Comparator.nullsLast(Comparator.naturalOrder())))
                .orElseThrow();
    }

    /** Where more stations fail than the placement provides for, the robot still tries for the next one. */
    private static Plans withBackups(Outcome outcome, int failing) {
        Problem problem = outcome.problem();
        Plans plans = outcome.plans().orElseThrow();
        return failing < problem.terms().redundancy()
                ? plans
                : Placer.assess(
                        problem.with(problem.terms().withRedundancy(failing + 1))
                                .withoutLoad(),
                        plans.stations());
    }

    private Run drive(Demand guarantee) {
        note(Event.PLACED, Optional.empty());
        if (settings.fromWorst()) {
            recharge();
        }
        for (int errand = 0; errand < settings.errands(); errand++) {
            if (!errands.leadsOn(state)) {
                putDown();
            }
            work(errands.from(state));
        }
        return new Run(settings, guarantee, counts, lowest, firstStranded, frames);
    }

    private void work(List<List<Primitive>> legs) {
        for (List<Primitive> leg : legs) {
            if (charge.subtract(measure.cost(robot, leg)).compareTo(settings.threshold()) < 0) {
                recharge();
                return;
            }
            leg.forEach(move -> move(Event.WORKING, move));
        }
        note(Event.DELIVERED, Optional.empty());
    }

    private void recharge() {
        State from = state;
        List<Route> routes = Route.all(plans, from);
        failed = routes.stream().limit(settings.failing()).map(Route::station).toList();
        boolean arrived = routes.size() > settings.failing() && follow(routes.get(settings.failing()));
        charge = arrived ? settings.capacity() : BigDecimal.ZERO;
        note(arrived ? Event.CHARGED : Event.STRANDED, Optional.empty());
        failed = List.of();
        if (arrived) {
            // The way out of a dock takes as much as the way in.
            charge = charge.subtract(approach);
        } else {
            firstStranded = firstStranded.or(() -> Optional.of(from));
            charge = settings.capacity();
            putDown();
        }
    }

    /** Whether the charge lasts, into the dock if there is one. An empty battery still allows moves that cost nothing. */
    private boolean follow(Route route) {
        for (Primitive move : route.moves()) {
            if (measure.cost(robot, move).compareTo(charge) > 0) {
                return false;
            }
            move(Event.RETURNING, move);
        }
        if (approach.compareTo(charge) > 0) {
            return false;
        }
        lowest = lowest.min(charge.subtract(approach));
        return true;
    }

    private void putDown() {
        state = errands.anywhere().orElseThrow();
        note(Event.PLACED, Optional.empty());
    }

    private void move(Event event, Primitive move) {
        state = state.after(move);
        charge = charge.subtract(measure.cost(robot, move));
        note(event, Optional.of(move));
    }

    private void note(Event event, Optional<Primitive> move) {
        counts.merge(event, 1L, Long::sum);
        lowest = lowest.min(charge);
        if (frames.size() < MOST_FRAMES) {
            frames.add(new Run.Frame(event, state, charge, move, failed));
        }
    }
}
