package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Powers;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.compile.Workloads;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Allowance;
import org.csp.dsl.model.Busy;
import org.csp.dsl.model.Charge;
import org.csp.dsl.model.Draw;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PlacementClause;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Power;
import org.csp.dsl.model.Redundancy;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.Utilization;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.solver.Limits;
import org.eclipse.xtext.validation.Check;

/** Powers, counts, the utilization and busy zones are in range, and change something. */
public class LoadChecks extends TopicChecks {
    /** A robot that draws so many times what it charges at has more likely had its powers swapped or mistyped. */
    private static final BigDecimal ODD_RATIO = BigDecimal.valueOf(3);

    @Check
    public void powersDoNotRepeat(RobotDecl robot) {
        allowOne(robot, Declarations.ofKind(robot.getClauses(), Draw.class), "draw");
        allowOne(robot, Declarations.ofKind(robot.getClauses(), Charge.class), "charging power");
    }

    @Check
    public void powerIsInRange(Power power) {
        if (Powers.watts(power).isEmpty()) {
            outOfRange(
                    power,
                    ModelPackage.Literals.POWER__VALUE,
                    power instanceof Draw ? "the draw" : "the charging power",
                    "a power from " + Words.number(Powers.LEAST) + " W to " + Words.number(Powers.MOST)
                            + " W, with at most " + Powers.DECIMALS + " decimals");
        }
    }

    @Check
    public void robotWorksMoreThanALittle(Charge clause) {
        RobotDecl robot = (RobotDecl) clause.eContainer();
        Optional<BigDecimal> draw = Robots.clause(robot, Draw.class).flatMap(Powers::watts);
        Powers.watts(clause)
                .filter(charge -> draw.isPresent() && draw.get().compareTo(charge.multiply(ODD_RATIO)) > 0)
                .ifPresent(charge -> warningAt(
                        clause,
                        IssueCodes.ODD_POWERS,
                        title(robot) + " draws " + Decimals.plain(draw.orElseThrow()) + " W but charges at "
                                + Decimals.plain(charge)
                                + " W, so it would spend over three quarters of its time on a station; check that the draw is the mean"
                                + " at work, not the peak, and that the two are not swapped"));
    }

    @Check
    public void countIsInRange(RobotUse use) {
        if (use.getCount() != null) {
            requireWhole(use, ModelPackage.Literals.ROBOT_USE__COUNT, "the count", 1, Limits.MAX_COUNT);
        } else if (countsRobots((PlacementDecl) use.eContainer().eContainer())
                && !use.getRobot().eIsProxy()) {
            warningAt(
                    use,
                    IssueCodes.UNCOUNTED_ROBOT,
                    title(use.getRobot())
                            + " has no count though others do, so it must reach a station but takes none of its time; add one, as in '"
                            + use.getRobot().getName() + " count 1'");
        }
    }

    @Check
    public void utilizationDoesNotRepeat(PlacementDecl placement) {
        allowOne(placement, Declarations.ofKind(placement.getClauses(), Utilization.class), "utilization");
    }

    @Check
    public void utilizationApplies(Utilization clause) {
        if (Workloads.utilization(clause).isEmpty()) {
            outOfRange(
                    clause,
                    ModelPackage.Literals.UTILIZATION__PERCENT,
                    "the utilization",
                    "a percentage from 1 to 100, such as 80");
        }
        warnWithoutCount(clause, "utilization");
    }

    @Check
    public void busyZoneApplies(Busy clause) {
        if (Workloads.factor(clause).isEmpty()) {
            outOfRange(
                    clause,
                    ModelPackage.Literals.BUSY__TIMES,
                    "the factor",
                    "a number from " + Words.number(Workloads.LEAST_FACTOR) + " to " + Words.number(Limits.MAX_BUSY)
                            + ", with at most 2 decimals");
        }
        warnWithoutCount(clause, "busy");
    }

    /** Where one station carries the whole load, any one that is left will do. */
    @Check
    public void redundancyKeepsNoSpare(Redundancy clause) {
        Placements.attempt((PlacementDecl) clause.eContainer())
                .placement()
                .map(placement -> placement.problem().terms())
                .filter(terms -> terms.redundancy() > 1
                        && terms.workload()
                                .filter(load -> load.leastStations() > 1)
                                .isPresent())
                .ifPresent(terms -> warningAt(
                        clause,
                        IssueCodes.NO_SPARE_STATION,
                        "'redundancy " + terms.redundancy() + "' keeps " + terms.redundancy()
                                + " stations in reach, but none spare for the load of the counted robots, so they may queue"
                                + " until they strand when one fails; lower 'utilization' to leave room, and try the rest with"
                                + " 'csp simulate --stations'"));
    }

    @Check
    public void wattHoursHaveTheirBattery(Allowance allowance) {
        if (!"Wh".equalsIgnoreCase(allowance.getUnit())) {
            return;
        }
        List<RobotUse> limited = allowance.eContainer() instanceof Goal goal
                ? Placements.fleet((PlacementDecl) goal.eContainer()).stream()
                        .filter(use -> use.getWithin() == null)
                        .toList()
                : List.of((RobotUse) allowance.eContainer());
        limited.stream()
                .map(RobotUse::getRobot)
                .filter(robot -> !robot.eIsProxy() && !Powers.hasWattHours(robot))
                .forEach(robot -> errorAt(
                        allowance,
                        IssueCodes.BAD_UNIT,
                        title(robot) + " has no battery in Wh, so its energy has no unit; give it one, such as"
                                + " 'battery 1200 Wh', or write 'energy' here"));
    }

    private void warnWithoutCount(PlacementClause clause, String keyword) {
        if (!countsRobots((PlacementDecl) clause.eContainer())) {
            warningAt(
                    clause,
                    IssueCodes.NO_EFFECT,
                    "no robot is counted, so a station serves any number and '" + keyword
                            + "' changes nothing; add a count, as in 'robot Tug count 12'");
        }
    }

    private static boolean countsRobots(PlacementDecl placement) {
        return Placements.fleet(placement).stream().anyMatch(use -> use.getCount() != null);
    }
}
