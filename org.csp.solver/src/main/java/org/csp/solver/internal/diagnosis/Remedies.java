package org.csp.solver.internal.diagnosis;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Rules;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;
import org.csp.solver.internal.capacity.CapacitatedPlacer;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.location.BuildableCovering;
import org.csp.solver.internal.location.Findings;
import org.csp.solver.internal.location.Tuning;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.jspecify.annotations.Nullable;

/** Finds the fewest changed clauses that make an infeasible problem feasible, by trying each. */
final class Remedies {
    private Remedies() {}

    /** The caller may know what the start states need with a station on every site. */
    static List<Result.Suggestion> smallest(Lattice given, @Nullable Range needed) {
        Problem problem = given.problem();
        // Of the redundancies that work with the same other changes, the highest comes first, and is the one kept.
        Map<List<Object>, Result.Suggestion> found = new LinkedHashMap<>();
        int fewest = Integer.MAX_VALUE;
        for (Result.Suggestion change : relaxations(problem)) {
            if (size(change) > fewest) {
                break;
            }
            Problem relaxed = change.problem();
            Optional<Result.Suggestion> suggestion = (size(change) == 0
                            ? nearestFeasible(given, needed, false)
                            : nearestFeasible(new Lattice(relaxed, given.deadline()), null, size(change) == fewest))
                    .map(feasible -> difference(problem, feasible));
            if (suggestion.isPresent() && size(suggestion.get()) <= fewest) {
                if (size(suggestion.get()) < fewest) {
                    found.clear();
                }
                fewest = size(suggestion.get());
                found.putIfAbsent(
                        List.of(relaxed.rules(), relaxed.terms().withRedundancy(1), size(change)), suggestion.get());
            }
        }
        return List.copyOf(found.values());
    }

    /** The given problem and all whose rules or terms may ask less, those with fewer changes first. */
    private static List<Result.Suggestion> relaxations(Problem given) {
        return relaxations(given.rules()).stream()
                .filter(rules -> given.terms().docks().isEmpty()
                        || rules.arrive() == given.rules().arrive()
                                && rules.sites() == given.rules().sites())
                .flatMap(rules -> relaxations(given.terms()).stream().map(given.with(rules)::with))
                .map(relaxed -> difference(given, relaxed))
                .sorted(Comparator.comparingInt(Remedies::size))
                .toList();
    }

    private static Set<Rules> relaxations(Rules given) {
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
        return all;
    }

    private static Set<Terms> relaxations(Terms given) {
        Set<Terms> all = new LinkedHashSet<>();
        for (Zone forbidden :
                Stream.of(given.forbidden(), Zone.EMPTY).distinct().toList()) {
            for (Optional<Zone> candidates : Stream.of(given.candidates(), Optional.<Zone>empty())
                    .distinct()
                    .toList()) {
                Terms zoned = given.withForbidden(forbidden).withCandidates(candidates);
                if (given.docks().isPresent() && !zoned.equals(given)) {
                    zoned = zoned.withDocks(given.docks().get().within(forbidden, candidates));
                }
                for (int redundancy = given.redundancy(); redundancy > 0; redundancy--) {
                    all.add(zoned.withRedundancy(redundancy));
                }
            }
        }
        return all;
    }

    private static int size(Result.Suggestion suggestion) {
        return suggestion.clauses().size() + suggestion.removed().size();
    }

    private static Result.Suggestion difference(Problem given, Problem changed) {
        List<String> clauses = new ArrayList<>(clauses(changed));
        clauses.removeAll(clauses(given));
        List<String> removed = new ArrayList<>();
        if (!changed.terms().forbidden().equals(given.terms().forbidden())) {
            removed.add("forbid");
        }
        if (!changed.terms().candidates().equals(given.terms().candidates())) {
            removed.add("candidate");
        }
        return new Result.Suggestion(clauses, removed, changed);
    }

    private static List<String> clauses(Problem problem) {
        Rules rules = problem.rules();
        String fleet = problem.fleet().stream()
                .map(member -> member
                        + problem.terms()
                                .workload()
                                .flatMap(load -> load.duty(member.robot().name()))
                                .map(duty -> " count " + duty.count())
                                .orElse(""))
                .collect(Collectors.joining(", ", "robot ", ""));
        return Stream.<Object>of(
                        problem.objective(),
                        fleet,
                        rules.start(),
                        rules.arrive(),
                        rules.sites(),
                        rules.border(),
                        "redundancy " + problem.terms().redundancy())
                .map(Object::toString)
                .toList();
    }

    /** The lattice's problem with its thresholds or its stations raised just enough, if any will do. One that is wanted {@code asItIs} may be given up early. */
    private static Optional<Problem> nearestFeasible(Lattice lattice, @Nullable Range known, boolean asItIs) {
        Problem problem = lattice.problem();
        Objective objective = problem.objective();
        if (objective.quantity() == Objective.Quantity.COVERAGE) {
            return Optional.of(problem.with(objective.withBudget(lattice.existingCount())));
        }
        Range needed = known != null
                ? known
                : Distances.worst(
                        lattice, Distances.to(lattice, lattice.candidates().sites()));
        if (lattice.idleMember().isPresent()
                || needed.longest() == Distances.NEVER
                || asItIs && !needed.isWithin(lattice.gauge().given())) {
            return Optional.empty();
        }
        if (CapacitatedPlacer.isNeededFor(problem)) {
            return objective.budget().isEmpty()
                    ? CapacitatedPlacer.rangeThatCarries(lattice, needed, known != null)
                            .map(enough -> withThresholdsFor(enough, lattice))
                    : CapacitatedPlacer.budgetThatCarries(lattice)
                            .map(enough -> problem.with(objective.withBudget(enough)));
        }
        if (objective.budget().isEmpty()) {
            return BuildableRange.of(lattice, needed).map(enough -> withThresholdsFor(enough, lattice));
        }
        try (BuildableCovering search = new BuildableCovering(
                Demand.within(lattice, lattice.gauge().unlimited()), new Findings(), Tuning.DEFAULT)) {
            while (!search.solved()
                    && search.size() > Math.min(lattice.stationsToSpare(), BuildableCovering.IMPOSSIBLE - 1)) {
                search.advance();
            }
            int stations = lattice.existingCount() + Math.max(lattice.stationsToSpare(), search.size());
            return search.size() == BuildableCovering.IMPOSSIBLE
                    ? Optional.empty()
                    : Optional.of(problem.with(objective.withBudget(stations)));
        }
    }

    private static Problem withThresholdsFor(Range needed, Lattice lattice) {
        Problem problem = lattice.problem();
        Threshold common = problem.objective().threshold().orElseThrow();
        List<Member> fleet = new ArrayList<>(problem.fleet());
        Range given = lattice.gauge().given();
        for (int index = 0; index < fleet.size(); index++) {
            Member member = fleet.get(index);
            if (needed.of(index) > given.of(index)) {
                Threshold enough = like(
                        member.threshold().orElse(common), lattice.gauge().threshold(index, needed.of(index)), member);
                if (member.threshold().isPresent() || fleet.size() > 1 && enough.unit() != common.unit()) {
                    fleet.set(index, member.withThreshold(enough));
                } else if (enough.unit() != common.unit() || enough.amount().compareTo(common.amount()) > 0) {
                    common = enough;
                }
            }
        }
        return problem.with(problem.objective().withThreshold(common)).withFleet(fleet);
    }

    /** A percentage stays one, rounded up to a tenth, unless a full battery is too little. */
    private static Threshold like(Threshold written, Threshold needed, Member member) {
        return member.battery()
                .filter(battery -> written.unit() == Threshold.Unit.PERCENT
                        && needed.amount().compareTo(battery) <= 0)
                .map(battery ->
                        Threshold.percent(needed.amount().movePointRight(2).divide(battery, 1, RoundingMode.CEILING)))
                .orElse(needed);
    }
}
