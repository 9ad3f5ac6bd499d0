package org.csp.formats.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.formats.results.Scene;
import org.csp.formats.simulation.Run.Event;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.State;

/**
 * The robot runs errands. Before a move would take its battery below the threshold, it drops the errand, follows its
 * plan to a station and recharges. Each move takes one step of charge.
 */
public final class Simulation {
    /** How many events are kept for a replay. */
    public static final int MOST_FRAMES = 100_000;

    private final Plans plans;
    private final Errands errands;
    private final Run.Settings settings;
    private final Map<Event, Long> counts = new EnumMap<>(Event.class);
    private final List<Run.Frame> frames = new ArrayList<>();
    private Optional<State> firstStranded = Optional.empty();
    private State state;
    private int charge;
    private int lowest = Integer.MAX_VALUE;

    private Simulation(Plans plans, Errands errands, Run.Settings settings, State first) {
        this.plans = plans;
        this.errands = errands;
        this.settings = settings;
        state = first;
        charge = settings.fromWorst() ? settings.threshold() : settings.capacity();
    }

    /** The scene must have plans. Empty if no move leads from one start state to another. */
    public static Optional<Run> run(Scene scene, Run.Settings settings) {
        Plans plans = scene.plans().orElseThrow();
        Errands errands = new Errands(scene.problem(), plans.starts(), settings.seed());
        return errands.anywhere()
                .map(any -> settings.fromWorst() ? worst(scene, plans) : any)
                .map(first -> new Simulation(plans, errands, settings, first).drive());
    }

    /** A state with no plan at all is worse than the one with the longest. */
    private static State worst(Scene scene, Plans plans) {
        return plans.starts().stream()
                .filter(start -> plans.stepsFrom(start).isEmpty())
                .findFirst()
                .or(scene::worst)
                .orElseThrow();
    }

    private Run drive() {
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
        return new Run(settings, counts, lowest, firstStranded, frames);
    }

    private void work(List<Primitive> route) {
        for (Primitive move : route) {
            if (charge - 1 < settings.threshold()) {
                recharge();
                return;
            }
            move(Event.WORKING, move);
        }
        note(Event.DELIVERED, Optional.empty());
    }

    private void recharge() {
        State from = state;
        for (Optional<Primitive> next = plans.next(state); next.isPresent() && charge > 0; next = plans.next(state)) {
            move(Event.RETURNING, next.get());
        }
        if (plans.stepsFrom(state).equals(OptionalInt.of(0))) {
            charge = settings.capacity();
            note(Event.CHARGED, Optional.empty());
        } else {
            charge = 0;
            firstStranded = firstStranded.or(() -> Optional.of(from));
            note(Event.STRANDED, Optional.empty());
            charge = settings.capacity();
            putDown();
        }
    }

    private void putDown() {
        state = errands.anywhere().orElseThrow();
        note(Event.PLACED, Optional.empty());
    }

    private void move(Event event, Primitive move) {
        state = state.after(move);
        charge--;
        note(event, Optional.of(move));
    }

    private void note(Event event, Optional<Primitive> move) {
        counts.merge(event, 1L, Long::sum);
        lowest = Math.min(lowest, charge);
        if (frames.size() < MOST_FRAMES) {
            frames.add(new Run.Frame(event, state, charge, move));
        }
    }
}
