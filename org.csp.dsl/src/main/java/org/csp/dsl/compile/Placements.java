package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.ArriveRule;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.MinimizeStations;
import org.csp.dsl.model.MinimizeSteps;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.RuleClause;
import org.csp.dsl.model.SitesRule;
import org.csp.dsl.model.StartRule;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;

/** Compiles a placement to a problem. */
public final class Placements {
    private Placements() {}

    public static Optional<Placement> compile(PlacementDecl placement) {
        return robotOf(placement).flatMap(robot -> compile(placement, robot));
    }

    /** The placement with any robot in place of its own. */
    public static Optional<Placement> compile(PlacementDecl placement, RobotDecl declaredRobot) {
        Optional<Grid> grid = grid(placement);
        Optional<Robot> robot = Robots.compile(declaredRobot);
        Optional<Objective> objective =
                Declarations.first(placement.getClauses(), Goal.class).flatMap(Placements::objective);
        if (grid.isEmpty() || robot.isEmpty() || objective.isEmpty()) {
            return Optional.empty();
        }
        return Robots.unlessRefused(() ->
                new Placement(placement, new Problem(grid.get(), robot.get(), objective.get(), rules(placement))));
    }

    public static Optional<Grid> grid(PlacementDecl placement) {
        return Declarations.first(placement.getClauses(), WorkspaceUse.class)
                .map(WorkspaceUse::getWorkspace)
                .filter(workspace -> !workspace.eIsProxy())
                .flatMap(Workspaces::compile);
    }

    public static Optional<Robot> robot(PlacementDecl placement) {
        return robotOf(placement).flatMap(Robots::compile);
    }

    private static Optional<RobotDecl> robotOf(PlacementDecl placement) {
        return Declarations.first(placement.getClauses(), RobotUse.class)
                .map(RobotUse::getRobot)
                .filter(robot -> !robot.eIsProxy());
    }

    private static Optional<Objective> objective(Goal goal) {
        if (goal instanceof MinimizeStations fewest) {
            return count(fewest.getSteps()).map(Objective.FewestStations::new);
        }
        return count(((MinimizeSteps) goal).getStations()).map(Objective.FewestSteps::new);
    }

    private static Optional<Integer> count(BigDecimal value) {
        return Numbers.whole(value, 0, Integer.MAX_VALUE).stream().boxed().findAny();
    }

    private static Rules rules(PlacementDecl placement) {
        Rules rules = Rules.DEFAULT;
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
