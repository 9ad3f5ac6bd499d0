package org.csp.formats.results;

import java.util.Optional;
import java.util.OptionalInt;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;

/**
 * A placement with its result, as every writer takes it.
 *
 * @param name the placement's name
 * @param problem what was asked
 * @param result what came of it
 * @param geometry what the problem's cells and primitives are in the world
 */
public record Outcome(String name, Problem problem, Result result, Geometry geometry) {
    /** An outcome on a plain grid. */
    public Outcome(String name, Problem problem, Result result) {
        this(name, problem, result, Geometry.plain(problem));
    }

    /** The result file's word for the kind of result. */
    public String status() {
        if (result instanceof Result.Placed) {
            return result instanceof Result.Optimal ? "optimal" : "feasible";
        }
        return result instanceof Result.Infeasible ? "infeasible" : "unknown";
    }

    public Optional<Solution> solution() {
        return result instanceof Result.Placed placed ? Optional.of(placed.solution()) : Optional.empty();
    }

    public Optional<StartStates> starts() {
        if (result instanceof Result.Infeasible infeasible) {
            return Optional.of(infeasible.starts());
        }
        return result instanceof Result.Unknown unknown
                ? unknown.starts()
                : solution().map(Solution::starts);
    }

    /** The minimised quantity, if there is a solution. */
    public OptionalInt value() {
        boolean stations = problem.objective() instanceof Objective.FewestStations;
        return solution()
                .map(found -> OptionalInt.of(stations ? found.stations().size() : found.steps()))
                .orElse(OptionalInt.empty());
    }

    /** An infeasible placement has none. */
    public OptionalInt bound() {
        if (result instanceof Result.Placed placed) {
            return OptionalInt.of(placed.bound());
        }
        return result instanceof Result.Unknown unknown ? OptionalInt.of(unknown.bound()) : OptionalInt.empty();
    }

    /** Why the result is not optimal. */
    public Optional<String> reason() {
        if (result instanceof Result.Feasible feasible) {
            return Optional.of(feasible.reason());
        }
        if (result instanceof Result.Infeasible infeasible) {
            return Optional.of(infeasible.reason());
        }
        return result instanceof Result.Unknown unknown ? Optional.of(unknown.reason()) : Optional.empty();
    }

    /** What is minimised, in the singular. */
    public static String unit(Objective objective) {
        return objective instanceof Objective.FewestStations ? "station" : "step";
    }
}
