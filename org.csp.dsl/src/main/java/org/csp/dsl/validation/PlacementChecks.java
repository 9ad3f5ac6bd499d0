package org.csp.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.ArriveRule;
import org.csp.dsl.model.BorderRule;
import org.csp.dsl.model.Delta;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.MinimizeStations;
import org.csp.dsl.model.MinimizeSteps;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PlacementClause;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.SitesRule;
import org.csp.dsl.model.StartRule;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.solver.Limits;
import org.eclipse.xtext.validation.Check;

/** A placement asks one complete question, of a size that can be answered. */
public class PlacementChecks extends TopicChecks {
    @Check
    public void isComplete(PlacementDecl placement) {
        List<PlacementClause> clauses = placement.getClauses();
        requireOne(placement, Declarations.ofKind(clauses, WorkspaceUse.class), "workspace", "'workspace' and a name");
        requireOne(placement, Declarations.ofKind(clauses, RobotUse.class), "robot", "one, such as 'robot Turtlebot'");
        requireOne(
                placement,
                Declarations.ofKind(clauses, Goal.class),
                "objective",
                "'minimize stations within N steps' or 'minimize steps with N stations'");
        allowOne(placement, Declarations.ofKind(clauses, StartRule.class), "'start' rule");
        allowOne(placement, Declarations.ofKind(clauses, ArriveRule.class), "'arrive' rule");
        allowOne(placement, Declarations.ofKind(clauses, SitesRule.class), "'sites' rule");
        allowOne(placement, Declarations.ofKind(clauses, BorderRule.class), "'border' rule");
        allowOne(placement, Declarations.ofKind(clauses, AlgorithmChoice.class), "algorithm");
        allowOne(placement, Declarations.ofKind(clauses, Delta.class), "delta");
    }

    @Check
    public void deltaIsInRange(Delta delta) {
        if (!delta.isInMetres()) {
            requireWhole(delta, ModelPackage.Literals.DELTA__VALUE, "delta", 0, Integer.MAX_VALUE);
        }
    }

    @Check
    public void stepsAreInRange(MinimizeStations goal) {
        requireWhole(goal, ModelPackage.Literals.MINIMIZE_STATIONS__STEPS, "the number of steps", 0, Integer.MAX_VALUE);
    }

    @Check
    public void stationsAreInRange(MinimizeSteps goal) {
        requireWhole(
                goal, ModelPackage.Literals.MINIMIZE_STEPS__STATIONS, "the number of stations", 0, Integer.MAX_VALUE);
    }

    @Check
    public void robotFitsTheCells(RobotUse use) {
        Optional<Site> site = Placements.site((PlacementDecl) use.eContainer());
        if (site.isPresent() && use.getRobot() != null && !use.getRobot().eIsProxy()) {
            Placements.misfit(site.get(), use.getRobot())
                    .ifPresent(misfit -> errorAt(use, misfit.code(), title(use.getRobot()) + " " + misfit.problem()));
        }
    }

    @Check
    public void footprintLeavesSites(SitesRule rule) {
        Placements.robotOf((PlacementDecl) rule.eContainer())
                .filter(robot ->
                        Robots.body(robot).filter(Footprint.class::isInstance).isPresent())
                .filter(robot -> !rule.getValue().equalsIgnoreCase("anywhere"))
                .ifPresent(robot -> warningAt(
                        rule,
                        IssueCodes.BAD_BODY,
                        "'along obstacles' puts the robot's centre next to an obstacle, where the footprint of "
                                + title(robot) + " may never fit; give it a radius instead, or use 'sites anywhere'"));
    }

    @Check
    public void staysWithinTheLimit(PlacementDecl placement) {
        long cells = Placements.grid(placement)
                .map(grid -> grid.width() * grid.height())
                .orElse(0);
        int configurations = Placements.robot(placement)
                .map(robot -> robot.configurations().size())
                .orElse(0);
        if (cells * configurations > Limits.MAX_STATES) {
            errorAt(
                    placement,
                    IssueCodes.TOO_LARGE,
                    title(placement) + " has " + Words.count(cells * configurations, "state") + " ("
                            + Words.count(cells, "cell") + " in " + Words.count(configurations, "configuration")
                            + "), but the limit is " + Words.number(Limits.MAX_STATES) + "; use coarser cells");
        }
    }
}
