package org.csp.formats.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.State;

/** Where a problem's robot can be, and which of its primitives apply there. */
public final class Footing {
    private final Problem problem;
    private final Grid floor;
    private final Map<Configuration, List<Primitive>> byPre;

    public Footing(Problem problem) {
        this.problem = problem;
        floor = problem.floor();
        byPre = problem.robot().primitives().stream()
                .filter(primitive -> !primitive.isRest())
                .collect(Collectors.groupingBy(Primitive::pre));
    }

    public boolean fits(Cell cell) {
        return floor.isFree(cell.x(), cell.y());
    }

    /** The primitives that apply in a state, rest aside. */
    public List<Primitive> moves(State from) {
        return byPre.getOrDefault(from.configuration(), List.of()).stream()
                .filter(primitive -> applies(from.cell(), primitive))
                .toList();
    }

    /** The primitives that can end on a cell in a way that counts as arriving. */
    public List<Primitive> arrivals(Cell cell) {
        boolean anySpeed = problem.rules().arrive() == Rules.Arrive.AT_ANY_SPEED;
        return problem.robot().primitives().stream()
                .filter(primitive ->
                        !primitive.isRest() && (anySpeed || primitive.post().stationary()))
                .filter(primitive -> applies(before(cell, primitive).cell(), primitive))
                .toList();
    }

    /**
     * The cell for a pose in the map frame. Docks and parked robots stand closer to walls than whole cells allow, so
     * this is the nearest cell that the robot can reach, up to its radius, two cells and a quarter metre away.
     */
    public Optional<Cell> nearest(Pose pose, MapFrame frame) {
        Cell under = frame.cellAt(pose);
        if (fits(under) && frame.centre(under, 0).distanceTo(pose) < 1e-5) {
            return Optional.of(under);
        }
        double size = frame.cell().doubleValue();
        double reach = Math.min(Limits.MAX_SIDE, problem.robot().radius() + 2 + 0.25 / size);
        List<Cell> near = new ArrayList<>();
        Pose at = frame.toGrid(pose);
        Overlap.of(
                Overlap.rectangle(at.x() - reach, at.y() - reach, at.x() + reach, at.y() + reach),
                0,
                Cell.ORIGIN,
                new Cell(floor.width() - 1, floor.height() - 1),
                (y, left, right) -> IntStream.rangeClosed(left, right)
                        .mapToObj(x -> new Cell(x, y))
                        .filter(this::fits)
                        .forEach(near::add));
        return near.stream()
                .filter(cell -> frame.centre(cell, 0).distanceTo(pose) <= reach * size)
                .sorted(Comparator.comparingDouble(
                        cell -> cell.equals(under) ? 0 : frame.centre(cell, 0).distanceTo(pose)))
                .filter(cell -> !arrivals(cell).isEmpty())
                .findFirst();
    }

    /** The state from which a primitive ends on a cell. */
    static State before(Cell end, Primitive primitive) {
        return new State(
                new Cell(
                        end.x() - primitive.offset().x(),
                        end.y() - primitive.offset().y()),
                primitive.pre());
    }

    private boolean applies(Cell from, Primitive primitive) {
        boolean open = problem.rules().border() == Rules.Border.OPEN;
        for (Cell offset : primitive.swept()) {
            int x = from.x() + offset.x();
            int y = from.y() + offset.y();
            if (open ? floor.isBlocked(x, y) : !floor.isFree(x, y)) {
                return false;
            }
        }
        return fits(from) && fits(from.plus(primitive.offset()));
    }
}
