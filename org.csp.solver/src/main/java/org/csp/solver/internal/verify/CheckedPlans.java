package org.csp.solver.internal.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Objective;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;

/** Plans that have passed the verifier. Only it makes them, so every solution and assessment has been checked. */
abstract class CheckedPlans implements Plans {
    private final Problem problem;
    private final List<Cell> stations;
    private final StartStates starts;
    private final Policy policy;
    private final Map<Configuration, Integer> indexes = new HashMap<>();

    private CheckedPlans(Problem problem, List<Cell> stations, StartStates starts, Policy policy) {
        this.problem = problem;
        this.stations = stations.stream().sorted().toList();
        this.starts = starts;
        this.policy = policy;
        problem.robot().configurations().forEach(configuration -> indexes.put(configuration, indexes.size()));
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
        Integer configuration = indexes.get(from.configuration());
        Cell cell = from.cell();
        int steps = configuration != null && problem.grid().contains(cell.x(), cell.y())
                ? policy.steps(cell.x(), cell.y(), configuration)
                : Policy.NO_PLAN;
        return steps == Policy.NO_PLAN ? OptionalInt.empty() : OptionalInt.of(steps);
    }

    @Override
    public Optional<Primitive> next(State from) {
        if (stepsFrom(from).orElse(0) == 0) {
            return Optional.empty();
        }
        int configuration = Objects.requireNonNull(indexes.get(from.configuration()));
        int primitive = policy.next(from.cell().x(), from.cell().y(), configuration);
        return Optional.of(problem.robot().primitives().get(primitive));
    }

    @Override
    public String toString() {
        return "stations " + stations;
    }

    /** Every start state is served. */
    static final class Complete extends CheckedPlans implements Solution {
        private final State worstStart;

        Complete(Problem problem, List<Cell> stations, StartStates starts, Policy policy, State worstStart) {
            super(problem, stations, starts, policy);
            this.worstStart = worstStart;
        }

        @Override
        public int steps() {
            return stepsFrom(worstStart).orElseThrow();
        }

        @Override
        public State worstStart() {
            return worstStart;
        }
    }

    /** Some start states may be missed. */
    static final class Partial extends CheckedPlans implements Assessment {
        private final Optional<State> worstStart;
        private final int limit;

        Partial(Problem problem, List<Cell> stations, StartStates starts, Policy policy, Optional<State> worstStart) {
            super(problem, stations, starts, policy);
            this.worstStart = worstStart;
            limit = problem.objective() instanceof Objective.FewestStations given ? given.steps() : Integer.MAX_VALUE;
        }

        @Override
        public Stream<State> missed() {
            return starts().stream().filter(start -> {
                OptionalInt steps = stepsFrom(start);
                return steps.isEmpty() || steps.getAsInt() > limit;
            });
        }

        @Override
        public Optional<State> worstStart() {
            return worstStart;
        }
    }
}
