package org.csp.results.shift;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.shift.ShiftSettings.Dispatch;
import org.csp.results.shift.ShiftSettings.Start;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Placer;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Terms;
import org.csp.solver.Travel;
import org.csp.solver.Workload;

/** Counted fleets on floors with cells of 10 m, so that a shift has few errands. */
public final class Fleets {
    private static final Configuration STILL = new Configuration("still", true);

    /** A kind of robot that drives at 0.5 m per s, with its battery in Wh and its powers in W. */
    public record Sheet(String name, int count, int battery, int draw, int charge) {}

    private Fleets() {}

    public static Problem on(Grid floor, Sheet... sheets) {
        List<Workload.Duty> duties = Stream.of(sheets)
                .map(sheet -> new Workload.Duty(
                        sheet.name(),
                        sheet.count(),
                        BigDecimal.valueOf(sheet.draw()),
                        BigDecimal.valueOf(sheet.charge())))
                .toList();
        return new Problem(
                floor,
                Stream.of(sheets).map(Fleets::member).toList(),
                Measure.DISTANCE.least(1),
                Rules.DEFAULT,
                Terms.NONE.withWorkload(Optional.of(new Workload(duties, Workload.DEFAULT_UTILIZATION, List.of()))));
    }

    /** One kind or two, in a hall of 8 by 4 cells. Their load is from slight to many times what a station carries. */
    public static Problem random(Random random) {
        List<Sheet> sheets = new ArrayList<>();
        for (String name : List.of("Tug", "Van").subList(0, 1 + random.nextInt(2))) {
            sheets.add(new Sheet(
                    name,
                    1 + random.nextInt(12),
                    random.nextInt(4) == 0 ? 10 + random.nextInt(30) : 100 + random.nextInt(900),
                    100 + random.nextInt(100),
                    200 + random.nextInt(800)));
        }
        return on(Grid.builder(8, 4).block(3, 1).build(), sheets.toArray(Sheet[]::new));
    }

    /** With a turn-back charge, so that its runs do not depend on the advice. */
    public static ShiftSettings settings(Random random, double hours, int seeds) {
        return new ShiftSettings(
                hours,
                random.nextInt(100),
                seeds,
                OptionalDouble.of(random.nextInt(11) / 20.0),
                random.nextBoolean() ? 1 : 0.8,
                random.nextInt(3) / 2.0,
                random.nextInt(3) / 4.0,
                Start.values()[random.nextInt(Start.values().length)],
                Dispatch.values()[random.nextInt(Dispatch.values().length)]);
    }

    public static Shift run(Problem problem, List<Cell> stations, ShiftSettings settings) throws ShiftRefusal {
        return new Shift(Outcome.of(Question.plain("P", problem), Placer.assess(problem, stations)), problem, settings);
    }

    /** Up to eight, along the bottom of the hall. */
    public static List<Cell> row(int stations) {
        return Stream.iterate(0, x -> x + 1)
                .limit(stations)
                .map(x -> new Cell(x, 0))
                .toList();
    }

    private static Member member(Sheet sheet) {
        List<Primitive> moves = Stream.of(new Cell(1, 0), new Cell(-1, 0), new Cell(0, 1), new Cell(0, -1))
                .map(step -> new Primitive(
                        "p" + (step.x() + 1) + (step.y() + 1), STILL, step, STILL, List.of(Cell.ORIGIN, step)))
                .toList();
        Robot robot = new Robot(sheet.name(), List.of(STILL), moves);
        return Member.of(robot)
                .withTravel(Travel.straight(robot, BigDecimal.TEN).withSpeed(new BigDecimal("0.5")))
                .withBattery(BigDecimal.valueOf(sheet.battery()))
                .inWattHours(robot);
    }
}
