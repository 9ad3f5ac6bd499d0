package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.Cost;
import org.csp.dsl.model.PathLength;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.Speed;
import org.csp.dsl.model.Turn;
import org.csp.dsl.model.TurnRate;
import org.csp.formats.robots.Drift;
import org.csp.formats.robots.Kinematics;
import org.csp.formats.robots.Length;
import org.csp.formats.robots.Vehicle;
import org.csp.solver.Primitive;
import org.csp.solver.Travel;
import org.jspecify.annotations.Nullable;

/** Compiles how far primitives drive and turn, and from that a robot's time, and its energy if it has a use per metre. */
public final class Travels {
    /** The range of a speed and of a turn rate, as written. */
    public static final BigDecimal SLOWEST = new BigDecimal("0.001");

    public static final BigDecimal FASTEST = BigDecimal.valueOf(10_000);

    private static final BigDecimal DEGREES_IN_A_RADIAN = BigDecimal.valueOf(Math.toDegrees(1));
    private static final int TURNING_PLACES = 6;

    /** The share by which rounding may leave a stated length short of the line between the ends. */
    private static final double SLACK = 0.005;

    private Travels() {}

    public static Optional<BigDecimal> metresPerSecond(Speed speed) {
        return rate(speed.getValue(), BigDecimal.ONE);
    }

    public static Optional<BigDecimal> degreesPerSecond(TurnRate rate) {
        return rate(rate.getValue(), rate.isInDegrees() ? BigDecimal.ONE : DEGREES_IN_A_RADIAN);
    }

    /** A robot's moves in metres and seconds, on cells of a size. */
    static Travel of(RobotDecl robot, Vehicle vehicle, BigDecimal cell) {
        Kinematics kinematics = vehicle.kinematics();
        Map<String, BigDecimal> lengths = new HashMap<>();
        Map<String, BigDecimal> turns = new HashMap<>();
        for (Primitive move : vehicle.robot().primitives()) {
            lengths.put(move.name(), kinematics.length(move).metres(cell));
            turns.put(
                    move.name(),
                    BigDecimal.valueOf(Math.toDegrees(kinematics.radians(move)))
                            .setScale(TURNING_PLACES, RoundingMode.HALF_EVEN));
        }
        return new Travel(
                lengths,
                turns,
                Robots.clause(robot, Speed.class).flatMap(Travels::metresPerSecond),
                Robots.clause(robot, TurnRate.class).flatMap(Travels::degreesPerSecond));
    }

    /** With the lengths and turns that a robot's primitives state, for themselves and their images. */
    static Kinematics addTo(Kinematics kinematics, RobotDecl source) {
        // A robot that is 'like' this one on other cells drives the same shapes at another size.
        BigDecimal scale = Declarations.first(source.getClauses(), CellSize.class)
                .flatMap(size -> Numbers.side(size.getMetres()))
                .flatMap(written -> kinematics.cell().map(cell -> cell.divide(written, MathContext.DECIMAL32)))
                .orElse(BigDecimal.ONE);
        Map<String, Length> lengths = new HashMap<>();
        Map<String, BigDecimal> turns = new HashMap<>();
        Robots.images(source).forEach((declared, images) -> {
            Declarations.first(declared.getClauses(), PathLength.class)
                    .flatMap(stated -> Numbers.cost(stated.getValue())
                            .map(value -> new Length(
                                    stated.isInMetres() ? value.multiply(scale) : value, stated.isInMetres())))
                    .ifPresent(length -> images.forEach(image -> lengths.put(image.name(), length)));
            Declarations.first(declared.getClauses(), Turn.class)
                    .flatMap(stated -> Numbers.cost(stated.getDegrees()))
                    .ifPresent(degrees -> images.forEach(image -> turns.put(image.name(), degrees)));
        });
        return kinematics.withTravel(lengths, turns);
    }

    /** A primitive whose stated length is less than any path between its ends can be, on cells of a size. */
    static Optional<Primitive> tooShort(Vehicle vehicle, BigDecimal cell) {
        return vehicle.robot().primitives().stream()
                .filter(primitive ->
                        vehicle.kinematics().length(primitive).metres(cell).doubleValue()
                                < (1 - SLACK)
                                        * Length.ofLine(primitive.offset())
                                                .metres(cell)
                                                .doubleValue())
                .findFirst();
    }

    /** The primitives with their energy as their cost. */
    static List<Primitive> inEnergy(RobotDecl robot, Vehicle vehicle, BigDecimal cell, BigDecimal perMetre) {
        Kinematics kinematics = vehicle.kinematics();
        Set<String> uncosted = withoutCost(Robots.source(robot).orElseThrow());
        BigDecimal perRadian = Robots.perRadian(robot);
        List<Primitive> primitives = new ArrayList<>();
        for (Primitive primitive : vehicle.robot().primitives()) {
            BigDecimal metres = kinematics.length(primitive).metres(cell);
            if (!kinematics.lengths().containsKey(primitive.name()) && !uncosted.contains(primitive.name())) {
                // A cost that stands alone counts cells. It can make a move dearer than its line, but never cheaper.
                metres = metres.max(primitive.cost().multiply(cell));
            }
            BigDecimal turning = perRadian
                    .multiply(BigDecimal.valueOf(kinematics.radians(primitive)))
                    .setScale(TURNING_PLACES, RoundingMode.HALF_EVEN);
            primitives.add(new Primitive(
                    primitive.name(),
                    primitive.pre(),
                    primitive.offset(),
                    primitive.post(),
                    primitive.swept(),
                    metres.add(turning).multiply(perMetre)));
        }
        return primitives;
    }

    private static Optional<BigDecimal> rate(@Nullable BigDecimal written, BigDecimal factor) {
        return Numbers.between(written, SLOWEST, FASTEST).map(value -> value.multiply(factor, MathContext.DECIMAL64));
    }

    private static Set<String> withoutCost(RobotDecl source) {
        return Robots.images(source).entrySet().stream()
                .filter(entry -> Declarations.first(entry.getKey().getClauses(), Cost.class)
                        .isEmpty())
                .flatMap(entry -> entry.getValue().stream().map(Primitive::name))
                .flatMap(Drift::namesLike)
                .collect(Collectors.toSet());
    }
}
