package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import org.csp.dsl.compile.Robots;
import org.csp.dsl.compile.Travels;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.Speed;
import org.csp.dsl.model.TurnRate;
import org.csp.formats.io.Words;
import org.eclipse.xtext.validation.Check;

/** A robot's speed and turn rate are in range, and change something. */
public class SpeedChecks extends TopicChecks {
    private static final String RATES =
            "a number from " + Words.number(Travels.SLOWEST) + " to " + Words.number(Travels.FASTEST);

    @Check
    public void clausesDoNotRepeat(RobotDecl robot) {
        allowOne(robot, Declarations.ofKind(robot.getClauses(), Speed.class), "speed");
        allowOne(robot, Declarations.ofKind(robot.getClauses(), TurnRate.class), "turn rate");
    }

    @Check
    public void speedIsInRange(Speed speed) {
        if (Travels.metresPerSecond(speed).isEmpty()) {
            outOfRange(speed, ModelPackage.Literals.SPEED__VALUE, "the speed", RATES);
        }
    }

    @Check
    public void turnRateApplies(TurnRate rate) {
        RobotDecl robot = (RobotDecl) rate.eContainer();
        if (Travels.degreesPerSecond(rate).isEmpty()) {
            outOfRange(rate, ModelPackage.Literals.TURN_RATE__VALUE, "the turn rate", RATES);
        } else if (Robots.vehicle(robot)
                .filter(vehicle -> vehicle.robot().primitives().stream()
                        .allMatch(move -> vehicle.kinematics().radians(move) == 0))
                .isPresent()) {
            warningAt(
                    rate,
                    IssueCodes.NO_EFFECT,
                    "no primitive of " + title(robot)
                            + " turns, so its turn rate adds no time; use a robot with headings, such as"
                            + " DifferentialDrive, or remove the rate");
        }
    }
}
