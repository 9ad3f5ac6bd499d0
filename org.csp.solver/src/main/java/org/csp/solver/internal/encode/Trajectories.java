package org.csp.solver.internal.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Configuration;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.util.IntList;

/**
 * The paper's constraints III.1 to III.5: for each start state, a symbolic trajectory that ends on a station.
 *
 * <p>The state after each step is spelt out as one variable per value that it can take, which Z3 solves far faster than
 * integer or bit-vector coordinates. A trajectory may end before its last step, so it needs no rest primitive.
 */
public final class Trajectories {
    private final Lattice lattice;
    private final Formula formula;
    private final Stations stations;
    private final int steps;
    private final List<String> configurationNames;
    private final Map<Integer, Trajectory> byStart = new HashMap<>();

    /** For each step, the states that it can end in, sorted; their variables run on from {@code firstVariable}. */
    private record Trajectory(List<int[]> layers, int[] firstVariable) {
        int variable(int step, int state) {
            return firstVariable[step] + Arrays.binarySearch(layers.get(step), state);
        }
    }

    public Trajectories(Lattice lattice, Formula formula, Stations stations, int steps) {
        this.lattice = lattice;
        this.formula = formula;
        this.stations = stations;
        this.steps = longestUseful(lattice, steps);
        List<String> names = lattice.problem().robot().configurations().stream()
                .map(Configuration::name)
                .toList();
        boolean plain = names.stream().allMatch(name -> name.matches("\\w{1,24}"));
        configurationNames = IntStream.range(0, names.size())
                .mapToObj(i -> plain ? names.get(i) : "c" + i)
                .toList();
        explain(names, plain);
    }

    /** A plan never needs to pass a state twice. */
    static int longestUseful(Lattice lattice, int steps) {
        return Math.min(steps, lattice.stateCount() - 1);
    }

    /** The states that one step can lead to from any of some states, sorted. */
    static int[] successors(Lattice lattice, int[] states) {
        IntList all = new IntList();
        for (int state : states) {
            for (Move move : lattice.leaving(state)) {
                if (move.canLeave(lattice.cellOf(state))) {
                    all.add(move.after(state));
                }
            }
        }
        return all.sortedDistinct();
    }

    /** Adds a start state's trajectory, and returns the variable of III.1, which is asserted only if required. */
    public int add(int start, boolean required) {
        lattice.deadline().check();
        List<int[]> layers = new ArrayList<>(List.of(new int[] {start}));
        while (layers.size() <= steps && layers.get(layers.size() - 1).length > 0) {
            layers.add(successors(lattice, layers.get(layers.size() - 1)));
        }
        Trajectory trajectory = declare(start, layers);
        if (required) {
            formula.comment(() -> "III.1: it begins in its start state.");
            formula.requireAny(Formula.ALWAYS, trajectory.variable(0, start));
        }
        for (int step = 0; step < layers.size(); step++) {
            int taken = step;
            formula.comment(() -> taken < steps
                    ? "III.2, III.3, III.4: step " + (taken + 1) + ", unless III.5 holds already."
                    : "III.5: it ends on a station.");
            for (int state : layers.get(step)) {
                formula.requireAny(trajectory.variable(step, state), waysOn(trajectory, step, state));
            }
        }
        byStart.put(start, trajectory);
        return trajectory.variable(0, start);
    }

    /** The moves of a start state's trajectory in a model. */
    public List<Move> plan(int start, Formula.Solvable solved) {
        Trajectory trajectory = Objects.requireNonNull(byStart.get(start));
        List<Move> plan = new ArrayList<>();
        int state = start;
        while (stations.dockingAt(state) < 0 || !solved.holds(stations.dockingAt(state))) {
            int from = state;
            Move taken = Arrays.stream(lattice.leaving(from))
                    .filter(move -> move.canLeave(lattice.cellOf(from))
                            && solved.holds(trajectory.variable(plan.size() + 1, move.after(from))))
                    .findFirst()
                    .orElseThrow();
            plan.add(taken);
            state = taken.after(from);
        }
        return plan;
    }

    private Trajectory declare(int start, List<int[]> layers) {
        int number = byStart.size() + 1;
        formula.comment(() -> "---- Trajectory " + number + ", from " + lattice.describe(start));
        int[] firstVariable = new int[layers.size()];
        for (int step = 0; step < layers.size(); step++) {
            String prefix = "t" + number + "_step" + step + "_";
            int[] layer = layers.get(step);
            for (int i = 0; i < layer.length; i++) {
                int state = layer[i];
                firstVariable[step] = formula.variable(() -> prefix + name(state)) - i;
            }
        }
        return new Trajectory(layers, firstVariable);
    }

    private int[] waysOn(Trajectory trajectory, int step, int state) {
        IntList ways = new IntList();
        if (stations.dockingAt(state) >= 0) {
            ways.add(stations.dockingAt(state));
        }
        for (Move move : lattice.leaving(state)) {
            if (step < steps && move.canLeave(lattice.cellOf(state))) {
                ways.add(trajectory.variable(step + 1, move.after(state)));
            }
        }
        return ways.toArray();
    }

    private String name(int state) {
        int cell = lattice.cellOf(state);
        return lattice.x(cell) + "_" + lattice.y(cell) + "_" + configurationNames.get(lattice.configurationOf(state));
    }

    private void explain(List<String> names, boolean plain) {
        Stream.of(
                        "The equations are those of Kundu and Saha, ICRA 2018, section III.",
                        "tN_stepT_X_Y_V holds when trajectory N is on (X, Y) in configuration V after T steps.",
                        "From such a state it docks there (III.5) or goes on by one primitive. Each choice listed is",
                        "  III.2: a primitive whose precondition is V,",
                        "  III.3: shown as the state that it leads to,",
                        "  III.4: and listed only if its intermediate cells are free.")
                .forEach(line -> formula.comment(() -> line));
        for (int i = 0; i < names.size() && !plain; i++) {
            String line = configurationNames.get(i) + " is the configuration " + names.get(i);
            formula.comment(() -> line);
        }
    }
}
