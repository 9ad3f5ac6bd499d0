package org.csp.solver.internal.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Rules;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.verify.Policy;

/** Finds the fewest changed clauses that make an infeasible problem feasible, by trying each. */
final class Remedies {
    private Remedies() {}

    static List<Result.Suggestion> smallest(Problem problem, Deadline deadline) {
        List<Result.Suggestion> found = new ArrayList<>();
        int fewest = Integer.MAX_VALUE;
        for (Rules rules : relaxations(problem.rules())) {
            List<String> clauses = changedClauses(problem.rules(), rules);
            if (clauses.size() > fewest) {
                break;
            }
            Optional<Objective> objective = nearestFeasibleObjective(new Lattice(problem.with(rules), deadline));
            if (objective.isPresent()) {
                if (!objective.get().equals(problem.objective())) {
                    clauses.add(0, objective.get().toString());
                }
                found.add(new Result.Suggestion(clauses, problem.with(rules).with(objective.get())));
                fewest = Math.min(fewest, clauses.size());
            }
        }
        int wanted = fewest;
        return found.stream()
                .filter(suggestion -> suggestion.clauses().size() == wanted)
                .toList();
    }

    /** The given rules and all that may ask less, those with fewer changes first. */
    private static List<Rules> relaxations(Rules given) {
        Set<Rules> all = new LinkedHashSet<>();
        for (Rules.Start start :
                List.of(given.start(), Rules.Start.VIABLE, Rules.Start.AT_REST, Rules.Start.CONNECTED)) {
            for (Rules.Arrive arrive : List.of(given.arrive(), Rules.Arrive.AT_ANY_SPEED)) {
                for (Rules.Sites sites : List.of(given.sites(), Rules.Sites.ANYWHERE)) {
                    for (Rules.Border border : List.of(given.border(), Rules.Border.OPEN)) {
                        all.add(new Rules(start, arrive, sites, border));
                    }
                }
            }
        }
        return all.stream()
                .sorted(Comparator.comparingInt(
                        rules -> changedClauses(given, rules).size()))
                .toList();
    }

    private static List<String> changedClauses(Rules given, Rules changed) {
        List<String> clauses = new ArrayList<>(clauses(changed));
        clauses.removeAll(clauses(given));
        return clauses;
    }

    private static List<String> clauses(Rules rules) {
        return Stream.<Object>of(rules.start(), rules.arrive(), rules.sites(), rules.border())
                .map(Object::toString)
                .toList();
    }

    private static Optional<Objective> nearestFeasibleObjective(Lattice lattice) {
        int steps = new Distances(lattice, lattice.sites(), Distances.UNLIMITED).worst();
        if (lattice.startCount() == 0 || steps == Policy.NO_PLAN) {
            return Optional.empty();
        }
        Objective objective = lattice.problem().objective();
        if (objective instanceof Objective.FewestSteps given) {
            try (StationSearch search = new StationSearch(lattice, Distances.UNLIMITED, new Findings(), false)) {
                while (!search.solved() && search.best().length > given.stations()) {
                    search.advance();
                }
                return Optional.of(new Objective.FewestSteps(Math.max(given.stations(), search.best().length)));
            }
        }
        return Optional.of(steps <= Diagnosis.stepLimit(objective) ? objective : new Objective.FewestStations(steps));
    }
}
