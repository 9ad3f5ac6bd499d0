package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Battery;
import org.csp.dsl.model.Body;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.ConfigurationDecl;
import org.csp.dsl.model.Consumption;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.Like;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PathLength;
import org.csp.dsl.model.Radius;
import org.csp.dsl.model.RobotClause;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.TurnCost;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.robots.Outline;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** What a robot says of its size, its energy, its headings and its origin suits its primitives. */
public class BodyChecks extends TopicChecks {
    private static final BigDecimal FULL_TURN = BigDecimal.valueOf(360);
    private static final String AMOUNTS = "a number from 0 to " + Words.number(MapFrame.FURTHEST.longValue());

    @Check
    public void clausesDoNotRepeat(RobotDecl robot) {
        List<RobotClause> clauses = robot.getClauses();
        allowOne(robot, Declarations.ofKind(clauses, Like.class), "'like'");
        allowOne(robot, Declarations.ofKind(clauses, Body.class), "radius or footprint");
        allowOne(robot, Declarations.ofKind(clauses, TurnCost.class), "cost per radian");
        allowOne(robot, Declarations.ofKind(clauses, CellSize.class), "cell size");
        allowOne(robot, Declarations.ofKind(clauses, Battery.class), "battery");
        allowOne(robot, Declarations.ofKind(clauses, Consumption.class), "use per metre");
    }

    @Check
    public void batteryIsInRange(Battery battery) {
        if (Robots.capacity(battery).isEmpty()) {
            outOfRange(
                    battery,
                    ModelPackage.Literals.BATTERY__CAPACITY,
                    "the battery's capacity",
                    "a number above 0" + ENERGY_DIGITS);
        }
    }

    @Check
    public void useIsInRange(Consumption use) {
        requireCost(use, ModelPackage.Literals.CONSUMPTION__VALUE, "the use per metre");
    }

    @Check
    public void likeStandsAlone(Like like) {
        RobotDecl robot = (RobotDecl) like.eContainer();
        Optional<RobotDecl> source = Robots.source(robot);
        if (robot.eContents().size() > robot.getClauses().size()) {
            errorAt(
                    like,
                    IssueCodes.MISPLACED_CLAUSE,
                    title(robot)
                            + " takes its primitives from another robot, so it can have no others; remove them or 'like'");
        } else if (source.isEmpty()) {
            explainBrokenChain(like, robot);
        } else if (!source.get().getFiles().isEmpty()
                && Robots.base(robot).flatMap(Robots::compile).isPresent()
                && Robots.compile(robot).isEmpty()) {
            try {
                Robots.read(source.get().getFiles().get(0), robot);
            } catch (FileException fault) {
                errorAt(like, IssueCodes.BAD_PRIMITIVES, "primitives " + fault.getMessage());
            }
        }
    }

    @Check
    public void radiusIsInRange(Radius radius) {
        if (Numbers.amount(radius.getMetres()).isEmpty()) {
            outOfRange(radius, ModelPackage.Literals.RADIUS__METRES, "the radius", AMOUNTS);
        }
    }

    @Check
    public void footprintCanBeSwept(Footprint footprint) {
        Optional<String> fault = footprint.getText() != null
                ? Outline.fault(footprint.getText())
                : Robots.corners(footprint).flatMap(Outline::fault);
        fault.ifPresent(message -> errorAt(footprint, IssueCodes.BAD_BODY, message));
    }

    @Check
    public void turnCostApplies(TurnCost cost) {
        if (Numbers.amount(cost.getValue()).isEmpty()) {
            outOfRange(cost, ModelPackage.Literals.TURN_COST__VALUE, "the cost", AMOUNTS);
        }
        RobotDecl robot = (RobotDecl) cost.eContainer();
        // Imported text keeps the clause for the robots that are like it.
        boolean imported = robot.getPrimitives().stream()
                .anyMatch(primitive -> Declarations.first(primitive.getClauses(), PathLength.class)
                        .isPresent());
        if (!imported && Robots.clause(robot, Consumption.class).isEmpty()) {
            requireCurves(
                    cost,
                    "without 'use N per m', a cost per radian applies to the curves of an SBPL or Nav2 file",
                    "add a use, or give each primitive its cost instead");
        }
    }

    @Check
    public void cellSizeIsNotGivenByAFile(CellSize size) {
        if (size.eContainer() instanceof RobotDecl robot
                && Robots.source(robot)
                        .filter(source -> !source.getFiles().isEmpty())
                        .isPresent()) {
            errorAt(
                    size,
                    IssueCodes.MISPLACED_CLAUSE,
                    title(robot)
                            + " takes its primitives from a file, which decides their size; move 'cell' to the workspace");
        }
    }

    @Check
    public void headingIsInRange(ConfigurationDecl configuration) {
        if (configuration.getHeading() != null
                && Numbers.between(configuration.getHeading(), FULL_TURN.negate(), FULL_TURN)
                        .isEmpty()) {
            outOfRange(
                    configuration,
                    ModelPackage.Literals.CONFIGURATION_DECL__HEADING,
                    "the heading",
                    "a number from -360 to 360");
        }
    }

    /** A robot that only leads to the fault has no error of its own. */
    private void explainBrokenChain(Like like, RobotDecl robot) {
        List<RobotDecl> chain = Robots.chain(robot);
        Optional<RobotDecl> beyond = Robots.base(chain.get(chain.size() - 1));
        if (beyond.equals(Optional.of(robot))) {
            String cycle = Stream.concat(chain.stream(), Stream.of(robot))
                    .map(RobotDecl::getName)
                    .collect(Collectors.joining(" -> "));
            errorAt(
                    like,
                    IssueCodes.MISPLACED_CLAUSE,
                    title(robot) + " is like itself, " + cycle + "; let the chain end at a robot that has primitives");
        } else if (beyond.filter(next -> !chain.contains(next)).isPresent()) {
            errorAt(
                    like,
                    IssueCodes.TOO_LARGE,
                    title(robot) + " begins a chain of 'like' that passes the limit of " + Robots.LONGEST_CHAIN
                            + " robots; name one that is nearer to the primitives");
        }
    }

    private void requireCurves(EObject clause, String rule, String fix) {
        RobotDecl robot = (RobotDecl) clause.eContainer();
        if (Robots.vehicle(robot)
                .filter(vehicle -> vehicle.kinematics().curves().isEmpty())
                .isPresent()) {
            errorAt(clause, IssueCodes.MISPLACED_CLAUSE, rule + ", and " + title(robot) + " has none; " + fix);
        }
    }
}
