package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.model.Battery;
import org.csp.dsl.model.Consumption;
import org.csp.dsl.model.Draw;
import org.csp.dsl.model.Power;
import org.csp.dsl.model.RobotDecl;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/** Compiles a robot's powers in watts, and from them its energy in watt-hours. */
public final class Powers {
    /** The range of a power, in watts. */
    public static final BigDecimal LEAST = new BigDecimal("0.001");

    public static final BigDecimal MOST = BigDecimal.valueOf(10_000_000);
    public static final int DECIMALS = 6;

    private static final BigDecimal HOUR = BigDecimal.valueOf(3_600);
    private static final int ENERGY_PLACES = 12;

    private Powers() {}

    /** Empty if it is out of range. */
    public static Optional<BigDecimal> watts(Power power) {
        return Numbers.energy(power.getValue())
                .map(value -> power.isInKilowatts() ? value.movePointRight(3) : value)
                .flatMap(value -> Numbers.between(value, LEAST, MOST))
                .filter(value -> value.stripTrailingZeros().scale() <= DECIMALS);
    }

    public static boolean hasWattHours(RobotDecl robot) {
        return Robots.clause(robot, Battery.class)
                .filter(battery -> battery.isInWattHours() || battery.isInKilowattHours())
                .isPresent();
    }

    /**
     * A battery in watt-hours puts the costs in watt-hours: the use per metre if there is one, and else the draw over each move's
     * time. A robot with neither, or with another battery, stays as it is.
     */
    static Member inWattHours(RobotDecl declared, Member member) {
        if (!hasWattHours(declared)) {
            return member;
        }
        if (Robots.clause(declared, Consumption.class).isPresent()) {
            return member.inWattHours(member.robot());
        }
        return Robots.clause(declared, Draw.class)
                .flatMap(Powers::watts)
                .filter(draw -> Measure.TIME.appliesTo(member))
                .map(draw -> member.inWattHours(drawing(draw, member)))
                .orElse(member);
    }

    private static Robot drawing(BigDecimal watts, Member member) {
        Robot robot = member.robot();
        List<Primitive> costed = robot.primitives().stream()
                .map(move -> new Primitive(
                        move.name(),
                        move.pre(),
                        move.offset(),
                        move.post(),
                        move.swept(),
                        Measure.TIME
                                .cost(member, move)
                                .multiply(watts)
                                .divide(HOUR, ENERGY_PLACES, RoundingMode.FLOOR)))
                .toList();
        return new Robot(robot.name(), robot.configurations(), costed, robot.radius());
    }
}
