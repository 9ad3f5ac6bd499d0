package org.csp.results;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.State;

/**
 * What one robot of a fleet needs of the stations.
 *
 * @param member its index in the fleet
 * @param measure what it spends
 * @param starts how many start states it has
 * @param covered how many of them are served
 * @param steps the most steps that one of them needs, or 0
 * @param most the most that one of them needs in the robot's measure, or 0
 * @param worst the first that needs so much
 */
public record Demand(
        int member, Measure measure, int starts, int covered, int steps, BigDecimal most, Optional<State> worst) {

    /** One for each robot. */
    static List<Demand> all(Problem problem, Plans plans) {
        return IntStream.range(0, problem.fleet().size())
                .mapToObj(member -> of(problem, plans, member))
                .toList();
    }

    /** As in {@link Plans#steps()}, a solution's worst case is that of its served states. */
    private static Demand of(Problem problem, Plans plans, int member) {
        if (problem.fleet().size() > 1) {
            return survey(problem, plans, member, plans instanceof Solution);
        }
        Measure measure = Measure.of(problem);

        return new Demand(
                0,
                measure,
                plans.starts().count(),
                plans.covered(),
                plans.steps(),
                plans.most(measure).orElseThrow(),
                plans.furthest());
    }

    /** With the worst case of its served states only, or of all that reach enough stations. */
    public static Demand survey(Problem problem, Plans plans, int member, boolean servedOnly) {
        Measure measure = Measure.of(problem, member);
        int starts = 0;
        int covered = 0;
        int steps = 0;
        BigDecimal most = BigDecimal.ZERO;
        Optional<State> worst = Optional.empty();
        for (Iterator<State> rest = plans.starts().stream().iterator(); rest.hasNext(); ) {
            State start = rest.next();
            if (start.member() != member) {
                continue;
            }
            boolean served = plans.serves(start);
            starts++;
            covered += served ? 1 : 0;
            Optional<BigDecimal> need = served || !servedOnly ? plans.needed(measure, start) : Optional.empty();
            if (need.isPresent()) {
                steps = Math.max(steps, plans.stepsNeeded(start).orElseThrow());
                if (worst.isEmpty() || need.get().compareTo(most) > 0) {
                    most = need.get();
                    worst = Optional.of(start);
                }
            }
        }
        return new Demand(member, measure, starts, covered, steps, most, worst);
    }
}
