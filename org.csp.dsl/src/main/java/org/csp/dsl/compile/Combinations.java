package org.csp.dsl.compile;

import static org.csp.dsl.files.Declarations.title;

import java.util.List;
import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.ShortTrips;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Words;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Terms;

/** What a fleet, an objective and terms must meet together before they make a problem. */
final class Combinations {
    private Combinations() {}

    static void check(PlacementDecl placement, List<Member> fleet, Objective objective, Terms terms, Setting setting) {
        if (fleet.size() > Limits.MAX_FLEET) {
            setting.fault(
                    placement,
                    IssueCodes.TOO_LARGE,
                    title(placement) + " has " + Words.count(fleet.size(), "robot") + ", but the limit is "
                            + Limits.MAX_FLEET + "; list only the kinds that move differently");
        }
        limitStates(placement, fleet, terms.redundancy(), setting);
        Member first = fleet.get(0);
        Optional<Member> unlike = fleet.stream()
                .filter(member -> member.measure(objective) != first.measure(objective))
                .findFirst();
        if (terms.shortTrips() && unlike.isPresent()) {
            setting.fault(
                    Declarations.first(placement.getClauses(), ShortTrips.class).orElseThrow(),
                    IssueCodes.CONFLICT,
                    "trips have no average, since " + name(first) + " counts " + first.measure(objective) + " and "
                            + name(unlike.get()) + " " + unlike.get().measure(objective)
                            + "; give all thresholds in one measure, or remove 'shorten trips'");
        }
    }

    private static void limitStates(PlacementDecl placement, List<Member> fleet, int redundancy, Setting setting) {
        Grid grid = setting.site().grid();
        long cells = (long) grid.width() * grid.height();
        int configurations = fleet.stream()
                .mapToInt(member -> member.robot().configurations().size())
                .sum();
        long states = cells * configurations * redundancy;
        if (states > Limits.MAX_STATES) {
            setting.fault(
                    placement,
                    IssueCodes.TOO_LARGE,
                    title(placement) + " has " + Words.count(states, "state") + " (" + Words.count(cells, "cell")
                            + " in "
                            + Words.count(configurations, "configuration")
                            + (redundancy > 1 ? ", times a redundancy of " + redundancy : "")
                            + "), but the limit is " + Words.number(Limits.MAX_STATES) + "; use coarser cells");
        }
    }

    private static String name(Member member) {
        return "robot " + Words.quote(member.robot().name());
    }
}
