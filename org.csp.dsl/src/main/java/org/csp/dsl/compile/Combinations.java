package org.csp.dsl.compile;

import static org.csp.dsl.files.Declarations.title;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.ShortTrips;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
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
        Map<Boolean, List<Member>> byEnergy =
                fleet.stream().collect(Collectors.groupingBy(member -> Goals.measuresEnergy(member, objective)));
        List<Member> inSteps = byEnergy.getOrDefault(false, List.of());
        List<Member> inEnergy = byEnergy.getOrDefault(true, List.of());
        if (terms.shortTrips() && byEnergy.size() > 1) {
            setting.fault(
                    Declarations.first(placement.getClauses(), ShortTrips.class).orElseThrow(),
                    IssueCodes.CONFLICT,
                    "trips have no average, since " + name(inSteps.get(0)) + " counts steps and "
                            + name(inEnergy.get(0))
                            + " energy; give all thresholds in steps or none, or remove 'shorten trips'");
        }
        limitDigits(placement, inEnergy, setting);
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

    /** Energy is summed in whole units of the finest cost's last decimal, so each cost must fit in those at least. */
    private static void limitDigits(PlacementDecl placement, List<Member> fleet, Setting setting) {
        List<Primitive> moves = fleet.stream()
                .flatMap(member -> member.robot().primitives().stream())
                .filter(primitive -> !primitive.isRest())
                .toList();
        if (moves.isEmpty()) {
            return;
        }
        Primitive finest = Collections.max(
                moves, Comparator.comparingInt(move -> move.cost().scale()));
        Primitive dearest = Collections.max(moves, Comparator.comparing(Primitive::cost));
        int digits = dearest.cost().setScale(Math.max(0, finest.cost().scale())).precision();
        if (digits > Limits.MAX_ENERGY_DIGITS) {
            setting.fault(
                    placement,
                    IssueCodes.TOO_LARGE,
                    title(placement) + " sums energy exactly in " + Limits.MAX_ENERGY_DIGITS + " digits, but "
                            + cost(dearest)
                            + (finest.cost().scale() == dearest.cost().scale()
                                    ? ", which takes "
                                    : " and " + cost(finest) + ", which together take ")
                            + digits
                            + "; round the costs, or the use per metre, to fewer decimals");
        }
    }

    private static String cost(Primitive primitive) {
        return Words.quote(primitive.name()) + " costs " + Decimals.plain(primitive.cost());
    }

    private static String name(Member member) {
        return "robot " + Words.quote(member.robot().name());
    }
}
