package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.List;
import org.csp.dsl.compile.Goals;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.Allowance;
import org.csp.dsl.model.ArriveRule;
import org.csp.dsl.model.BorderRule;
import org.csp.dsl.model.Budget;
import org.csp.dsl.model.Delta;
import org.csp.dsl.model.Fleet;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PlacementClause;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Redundancy;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.ShortTrips;
import org.csp.dsl.model.SitesRule;
import org.csp.dsl.model.StartRule;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.solver.Limits;
import org.csp.solver.Measure;
import org.csp.solver.Threshold;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.xtext.validation.Check;

/** A placement asks one complete question, whose numbers are in range and whose parts go together. */
public class PlacementChecks extends TopicChecks {
    @Check
    public void isComplete(PlacementDecl placement) {
        List<PlacementClause> clauses = placement.getClauses();
        requireOne(placement, Declarations.ofKind(clauses, WorkspaceUse.class), "workspace", "'workspace' and a name");
        List<Fleet> fleets = Declarations.ofKind(clauses, Fleet.class);
        requireOne(placement, fleets.stream().limit(1).toList(), "robot", "one, such as 'robot Turtlebot'");
        fleets.stream()
                .skip(1)
                .forEach(repeat -> errorAt(
                        repeat,
                        IssueCodes.REPEATED_CLAUSE,
                        title(placement) + " already has its robot, on line " + line(fleets.get(0))
                                + "; remove one, or list a fleet in one clause, as in 'robot Tug, Van'"));
        requireOne(
                placement,
                Declarations.ofKind(clauses, Goal.class),
                "objective",
                "one, such as 'minimize distance with 3 stations' or 'minimize stations within 6 steps'");
        allowOne(placement, Declarations.ofKind(clauses, StartRule.class), "'start' rule");
        allowOne(placement, Declarations.ofKind(clauses, ArriveRule.class), "'arrive' rule");
        allowOne(placement, Declarations.ofKind(clauses, SitesRule.class), "'sites' rule");
        allowOne(placement, Declarations.ofKind(clauses, BorderRule.class), "'border' rule");
        allowOne(placement, Declarations.ofKind(clauses, AlgorithmChoice.class), "algorithm");
        allowOne(placement, Declarations.ofKind(clauses, Delta.class), "delta");
        allowOne(placement, Declarations.ofKind(clauses, Redundancy.class), "redundancy");
        allowOne(placement, Declarations.ofKind(clauses, ShortTrips.class), "'shorten trips'");
    }

    @Check
    public void deltaIsInRange(Delta delta) {
        if (!delta.isInMetres()) {
            requireWhole(delta, ModelPackage.Literals.DELTA__VALUE, "delta", 0, Integer.MAX_VALUE);
        }
    }

    @Check
    public void allowanceIsInRange(Allowance allowance) {
        EAttribute amount = ModelPackage.Literals.ALLOWANCE__AMOUNT;
        Threshold.Unit unit = Goals.unit(allowance);
        if (unit == Threshold.Unit.STEPS) {
            requireWhole(allowance, amount, "the number of steps", 0, Integer.MAX_VALUE);
        } else if (Goals.threshold(allowance).isEmpty()) {
            outOfRange(
                    allowance,
                    amount,
                    unit == Threshold.Unit.PERCENT ? "the percentage" : "the " + Measure.of(unit),
                    unit != Threshold.Unit.PERCENT
                            ? "a number from 0" + ENERGY_DIGITS
                            : "a number from 0 to 100, with at most " + Limits.MAX_DECIMALS + " decimals");
        }
    }

    @Check
    public void budgetIsInRange(Budget budget) {
        requireWhole(budget, ModelPackage.Literals.BUDGET__STATIONS, "the number of stations", 0, Integer.MAX_VALUE);
    }

    @Check
    public void redundancyIsInRange(Redundancy redundancy) {
        requireWhole(redundancy, ModelPackage.Literals.REDUNDANCY__VALUE, "the redundancy", 1, Limits.MAX_REDUNDANCY);
    }

    @Check
    public void partsGoTogether(PlacementDecl placement) {
        Placements.attempt(placement).faults().forEach(fault -> errorAt(fault.at(), fault.code(), fault.message()));
    }

    @Check
    public void footprintLeavesSites(SitesRule rule) {
        Placements.fleet((PlacementDecl) rule.eContainer()).stream()
                .map(RobotUse::getRobot)
                .filter(robot -> !robot.eIsProxy())
                .filter(robot ->
                        Robots.body(robot).filter(Footprint.class::isInstance).isPresent())
                .filter(robot -> !Placements.hasDock((PlacementDecl) rule.eContainer()))
                .filter(robot -> !rule.getValue().equalsIgnoreCase("anywhere"))
                .forEach(robot -> warningAt(
                        rule,
                        IssueCodes.BAD_BODY,
                        "'along obstacles' puts the robot's centre next to an obstacle, where the footprint of "
                                + title(robot) + " may never fit; use a 'dock' instead, or give it a radius"));
    }
}
