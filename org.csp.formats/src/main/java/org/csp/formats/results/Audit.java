package org.csp.formats.results;

import java.util.Collection;
import java.util.OptionalInt;
import org.csp.formats.io.Words;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Objective;
import org.csp.solver.Placer;
import org.csp.solver.Problem;

/**
 * The judgement of stations that the user already has.
 *
 * @param name the placement's name
 * @param problem its site, robot and rules
 * @param geometry what those are in the world
 * @param assessment the checked plans to the stations
 * @param missed how many start states are not served
 */
public record Audit(String name, Problem problem, Geometry geometry, Assessment assessment, long missed) {
    /** The robot must fit on each station. */
    public static Audit of(String name, Problem problem, Geometry geometry, Collection<Cell> stations) {
        Assessment assessment = Placer.assess(problem, stations);
        return new Audit(
                name, problem, geometry, assessment, assessment.missed().count());
    }

    public String status() {
        return missed == 0 ? "served" : "missed";
    }

    /** The longest plan from a start state that has one. */
    public OptionalInt steps() {
        return assessment.worstStart().map(assessment::stepsFrom).orElse(OptionalInt.empty());
    }

    /** How many start states reach no station in any number of steps. */
    public long unreachable() {
        return assessment
                .missed()
                .filter(start -> assessment.stepsFrom(start).isEmpty())
                .count();
    }

    /** The judgement in one line. */
    public String verdict() {
        int count = assessment.stations().size();
        String stations = Words.count(count, "station");
        if (missed == 0) {
            return stations + (count == 1 ? " serves" : " serve") + " every start state, within "
                    + Words.count(steps().orElse(0), "step");
        }
        return stations + (count == 1 ? " misses " : " miss ") + Words.number(missed) + " of "
                + Words.count(assessment.starts().count(), "start state")
                + (problem.objective() instanceof Objective.FewestStations given
                        ? ", within " + Words.count(given.steps(), "step")
                        : "");
    }
}
