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
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Site;
import org.csp.formats.results.Geometry;
import org.csp.formats.robots.Vehicle;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;

/** Compiles a placement to a problem. */
public final class Placements {
    /**
     * Why a robot and a workspace do not go together.
     *
     * @param code the diagnostic's
     * @param problem the cause and the fix, worded to follow the robot's name
     */
    public record Misfit(String code, String problem) {}

    private Placements() {}

    public static Optional<Placement> compile(PlacementDecl placement) {
        return robotOf(placement).flatMap(robot -> compile(placement, robot));
    }

    /** The placement with any robot in place of its own. */
    public static Optional<Placement> compile(PlacementDecl placement, RobotDecl declaredRobot) {
        Optional<Site> site = site(placement);
        Optional<Vehicle> vehicle = Robots.vehicle(declaredRobot);
        Optional<Objective> objective =
                Declarations.first(placement.getClauses(), Goal.class).flatMap(Placements::objective);
        if (site.isEmpty()
                || vehicle.isEmpty()
                || objective.isEmpty()
                || misfit(site.get(), declaredRobot).isPresent()) {
            return Optional.empty();
        }
        return Robots.unlessRefused(() -> {
            Robot point = vehicle.get().robot();
            Robot robot = new Robot(
                    point.name(), point.configurations(), point.primitives(), radiusInCells(site.get(), declaredRobot));
            Problem problem = new Problem(site.get().grid(), robot, objective.get(), rules(placement));
            return new Placement(
                    placement, problem, new Geometry(site.get(), vehicle.get().kinematics()));
        });
    }

    /** Why a robot cannot be used on a site's cells, if so. */
    public static Optional<Misfit> misfit(Site site, RobotDecl robot) {
        Optional<BigDecimal> cell = site.frame().map(MapFrame::cell);
        Optional<BigDecimal> madeFor =
                Robots.vehicle(robot).flatMap(vehicle -> vehicle.kinematics().cell());
        if (cell.isPresent() && madeFor.isPresent() && !MapFrame.sameSize(cell.get(), madeFor.get())) {
            String wanted = Decimals.metres(madeFor.get());
            return Optional.of(new Misfit(
                    IssueCodes.CELL_MISMATCH,
                    "has primitives for cells of " + wanted + ", but the workspace's cells are "
                            + Decimals.metres(cell.get()) + "; write 'cell " + wanted
                            + "' in the workspace, or use primitives made for " + Decimals.metres(cell.get())));
        }
        if (cell.isEmpty() && Robots.radius(robot).isPresent()) {
            return Optional.of(new Misfit(
                    IssueCodes.NEEDS_SCALE,
                    "has a radius in metres, but the workspace's cells have no size; add one to it, such as 'cell "
                            + madeFor.map(Decimals::metres).orElse("0.25 m") + "'"));
        }
        return radiusInCells(site, robot) > Limits.MAX_SIDE
                ? Optional.of(new Misfit(
                        IssueCodes.TOO_LARGE,
                        "has a radius of more than " + Words.count(Limits.MAX_SIDE, "cell")
                                + "; check that it is in metres"))
                : Optional.empty();
    }

    public static Optional<Site> site(PlacementDecl placement) {
        return workspaceOf(placement).flatMap(Workspaces::site);
    }

    public static Optional<Grid> grid(PlacementDecl placement) {
        return site(placement).map(Site::grid);
    }

    public static Optional<WorkspaceDecl> workspaceOf(PlacementDecl placement) {
        return Declarations.first(placement.getClauses(), WorkspaceUse.class)
                .map(WorkspaceUse::getWorkspace)
                .filter(workspace -> !workspace.eIsProxy());
    }

    private static double radiusInCells(Site site, RobotDecl robot) {
        return Robots.radius(robot)
                .flatMap(metres -> site.frame()
                        .map(frame -> metres.doubleValue() / frame.cell().doubleValue()))
                .orElse(0.0);
    }

    public static Optional<Robot> robot(PlacementDecl placement) {
        return robotOf(placement).flatMap(Robots::compile);
    }

    public static Optional<RobotDecl> robotOf(PlacementDecl placement) {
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
