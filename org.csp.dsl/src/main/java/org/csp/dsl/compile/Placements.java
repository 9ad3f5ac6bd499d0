package org.csp.dsl.compile;

import static org.csp.dsl.files.Declarations.title;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.model.ArriveRule;
import org.csp.dsl.model.DockUse;
import org.csp.dsl.model.Fleet;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.RuleClause;
import org.csp.dsl.model.SitesRule;
import org.csp.dsl.model.StartRule;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.robots.Kinematics;
import org.csp.results.Question;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.Terms;

/** Compiles a placement to a problem, and says where its parts do not go together. */
public final class Placements {
    /**
     * What became of a placement.
     *
     * @param placement empty if there is a fault, or if a part has an error of its own
     * @param faults why parts that are sound by themselves do not go together
     */
    public record Compiled(Optional<Placement> placement, List<Fault> faults) {}

    private Placements() {}

    public static Optional<Placement> compile(PlacementDecl placement) {
        return attempt(placement).placement();
    }

    /** The placement with any robot in place of its whole fleet. */
    public static Optional<Placement> compile(PlacementDecl placement, RobotDecl robot) {
        return attempt(placement, robot).placement();
    }

    public static Compiled attempt(PlacementDecl placement) {
        return Memo.of(
                placement,
                Placements.class,
                () -> attempt(
                        placement,
                        fleet(placement).stream()
                                .map(use ->
                                        new Members.Entry(use, use.getRobot(), Optional.ofNullable(use.getWithin())))
                                .toList()));
    }

    /** With any robot in place of the whole fleet; it keeps to the objective's threshold. */
    public static Compiled attempt(PlacementDecl placement, RobotDecl robot) {
        return attempt(placement, List.of(new Members.Entry(placement, robot, Optional.empty())));
    }

    public static Optional<WorkspaceDecl> workspaceOf(PlacementDecl placement) {
        return Declarations.first(placement.getClauses(), WorkspaceUse.class)
                .map(WorkspaceUse::getWorkspace)
                .filter(workspace -> !workspace.eIsProxy());
    }

    /** Whether it names a dock, known or not. */
    public static boolean hasDock(PlacementDecl placement) {
        return Declarations.first(placement.getClauses(), DockUse.class).isPresent();
    }

    /** The robots as they are listed, known or not. */
    public static List<RobotUse> fleet(PlacementDecl placement) {
        return Declarations.first(placement.getClauses(), Fleet.class)
                .<List<RobotUse>>map(Fleet::getMembers)
                .orElse(List.of());
    }

    private static Compiled attempt(PlacementDecl placement, List<Members.Entry> fleet) {
        List<Fault> faults = new ArrayList<>();
        Optional<Placement> compiled = Optional.empty();
        try {
            compiled = workspaceOf(placement)
                    .flatMap(workspace -> Setting.of(workspace, faults))
                    .flatMap(setting -> assemble(placement, fleet, setting));
        } catch (IllegalArgumentException refusal) {
            // The solver's values have the last word on what goes together, even where no check here has foreseen it.
            faults.add(new Fault(
                    placement, IssueCodes.CONFLICT, title(placement) + " cannot be solved: " + refusal.getMessage()));
        }
        return new Compiled(compiled.filter(sound -> faults.isEmpty()), List.copyOf(faults));
    }

    private static Optional<Placement> assemble(PlacementDecl placement, List<Members.Entry> entries, Setting setting) {
        Optional<Objective> objective =
                Declarations.first(placement.getClauses(), Goal.class).flatMap(Goals::objective);
        Optional<List<Member>> fleet = objective.flatMap(goal -> new Members(setting, goal).of(entries));
        Optional<Terms> terms =
                Sitings.terms(placement, setting).flatMap(plain -> Workloads.addTo(plain, placement, entries, setting));
        if (fleet.isEmpty() || terms.isEmpty()) {
            return Optional.empty();
        }
        Combinations.check(placement, fleet.get(), objective.orElseThrow(), terms.get(), setting);
        if (!setting.faults().isEmpty()) {
            return Optional.empty();
        }
        Problem empty =
                new Problem(setting.site().grid(), fleet.get(), objective.orElseThrow(), rules(placement), terms.get());
        List<Kinematics> kinematics = entries.stream()
                .map(entry -> Robots.vehicle(entry.robot()).orElseThrow().kinematics())
                .toList();
        return Dockings.addTo(empty, placement, entries, kinematics, setting)
                .flatMap(problem -> ExistingStations.addTo(problem, placement, setting))
                .map(problem -> new Placement(
                        placement,
                        new Question(placement.getName(), problem, setting.site(), kinematics, setting.zones())));
    }

    private static Rules rules(PlacementDecl placement) {
        boolean scanned = workspaceOf(placement).filter(Scans::isScanned).isPresent();
        Rules rules = scanned ? Rules.DEFAULT.with(Rules.Start.CONNECTED) : Rules.DEFAULT;
        for (RuleClause clause : Declarations.ofKind(placement.getClauses(), RuleClause.class)) {
            if (clause instanceof StartRule) {
                rules = rules.with(constant(Rules.Start.class, clause.getValue()));
            } else if (clause instanceof ArriveRule) {
                rules = rules.with(constant(Rules.Arrive.class, clause.getValue()));
            } else if (clause instanceof SitesRule) {
                rules = rules.with(constant(Rules.Sites.class, clause.getValue()));
            } else {
                rules = rules.with(constant(Rules.Border.class, clause.getValue()));
            }
        }
        return rules;
    }

    /** The solver's constants are named as the language spells them. */
    static <T extends Enum<T>> T constant(Class<T> kind, String words) {
        return Enum.valueOf(kind, words.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", "_"));
    }
}
