package org.csp.results;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Member;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.State;

/**
 * Finds where a worst case comes from the strip beside a wall. A footprint fits there lengthwise, but has no room to turn on
 * the spot, so a robot that cannot steer must follow the wall to its end. That shows as a leap from one cell to the next.
 */
final class Slivers {
    /** The share of the worst case from which a start state bears on it. */
    private static final double NEARLY_WORST = 0.9;

    /** The least leap that is worth a word, as a share of the worst case. */
    private static final double LEAP = 0.05;

    /** A shorter way round, in the lengths of the robot's tail, is only a manoeuvre. */
    private static final int TAILS = 4;

    private static final List<Cell> SIDES = List.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1));

    private final Question question;
    private final Plans plans;
    private final Demand demand;
    private final int tail;

    private record Leap(State inside, State beside) {}

    private Slivers(Question question, Plans plans, Demand demand, int tail) {
        this.question = question;
        this.plans = plans;
        this.demand = demand;
        this.tail = tail;
    }

    static Optional<Caveat> of(Question question, Plans plans, Demand demand) {
        Member member = question.problem().fleet().get(demand.member());
        List<Primitive> moves = member.robot().primitives();
        Kinematics kinematics = question.kinematics().get(demand.member());
        boolean turnsOnTheSpot =
                moves.stream().anyMatch(move -> !move.isRest() && move.offset().equals(Cell.ORIGIN));
        int tail = moves.stream().mapToInt(Slivers::tail).max().orElse(0);
        // Restrictions make leaps that are meant.
        return tail > 0
                        && turnsOnTheSpot
                        && kinematics.curves().isEmpty()
                        && member.preconditions().isEmpty()
                ? new Slivers(question, plans, demand, tail).find()
                : Optional.empty();
    }

    /** How many cells a move sweeps behind its start. */
    private static int tail(Primitive move) {
        Cell way = move.offset();
        return move.swept().stream()
                .mapToInt(cell ->
                        -(cell.x() * way.x() + cell.y() * way.y()) / Math.max(1, Math.abs(way.x()) + Math.abs(way.y())))
                .max()
                .orElse(0);
    }

    private Optional<Caveat> find() {
        double most = demand.most().doubleValue();
        Stream<State> nearlyWorst = plans.starts().stream()
                .filter(start -> start.member() == demand.member() && need(start) >= NEARLY_WORST * most);
        // A narrow gap can lead a robot into such a strip on its way.
        Stream<State> onTheWay = demand.worst().stream()
                .flatMap(worst -> Route.all(plans, worst).stream())
                .flatMap(route -> route.states().stream());
        List<Leap> leaps = Stream.concat(nearlyWorst, onTheWay)
                .filter(plans::serves)
                .flatMap(this::leaps)
                .toList();
        long cells = leaps.stream().map(leap -> leap.inside.cell()).distinct().count();
        return leaps.stream()
                .max(Comparator.comparingDouble(leap -> need(leap.inside) - need(leap.beside)))
                .map(leap -> caveat(leap, cells));
    }

    private Stream<Leap> leaps(State start) {
        double atMost = need(start) - LEAP * demand.most().doubleValue();
        return SIDES.stream()
                .map(side -> new State(start.cell().plus(side), start.configuration(), start.member()))
                .filter(beside -> plans.starts().contains(beside) && need(beside) < atMost)
                .filter(beside -> steps(start) - steps(beside) > TAILS * (tail + 1))
                .map(beside -> new Leap(start, beside));
    }

    /** No comparison holds for a state without a plan. */
    private double need(State state) {
        return plans.needed(demand.measure(), state)
                .map(BigDecimal::doubleValue)
                .orElse(Double.NaN);
    }

    private int steps(State state) {
        return plans.stepsNeeded(state).orElseThrow();
    }

    private Caveat caveat(Leap leap, long cells) {
        Site site = question.site();
        Pose place = Pose.at(leap.inside.cell().x() + 0.5, leap.inside.cell().y() + 0.5);
        // A dock's pose is worked out from the body, so there the footprint must stay.
        String asADisc = question.docks().isPresent() ? "" : ", or a 'radius' in place of the footprint";
        return new Caveat(
                Caveat.SLIVER,
                "robot " + Words.quote(question.problem().robot(demand.member()).name()) + " needs "
                        + amount(leap.inside) + " from " + site.describe(place) + ", but only " + amount(leap.beside)
                        + " from the next cell: its footprint has no room to turn away from the wall there, so it"
                        + " follows the wall, and that detour bears on the worst case; if the robot steers away in arcs,"
                        + " give it a planner's 'primitives'" + asADisc
                        + "; if it never drives that close, 'exempt' the strip",
                cells,
                Optional.of(place));
    }

    private String amount(State state) {
        return new Wording(question.problem())
                .amount(demand.measure(), plans.needed(demand.measure(), state).orElseThrow());
    }
}
