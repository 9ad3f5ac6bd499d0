package org.csp.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.State;

/**
 * A plan with the state that it begins in.
 *
 * @param start that state
 * @param moves the plan
 */
public record Route(State start, List<Primitive> moves) {
    /** To the nearest station, and then to the others that the redundancy asks for, as far as there are any. */
    public static List<Route> all(Plans plans, State start) {
        return plans.plans(start).stream().map(plan -> new Route(start, plan)).toList();
    }

    /** The cell where it ends. */
    public Cell station() {
        int x = start.cell().x();
        int y = start.cell().y();
        for (Primitive move : moves) {
            x += move.offset().x();
            y += move.offset().y();
        }
        return new Cell(x, y);
    }

    /** The state after each move. */
    public List<State> states() {
        List<State> states = new ArrayList<>();
        State state = start;
        for (Primitive move : moves) {
            state = state.after(move);
            states.add(state);
        }
        return states;
    }

    public List<String> names() {
        return moves.stream().map(Primitive::name).toList();
    }

    /** The primitives' names, with one that repeats named once, as in "3 × ahead". */
    public List<String> runs() {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int index = 1; index <= moves.size(); index++) {
            if (index == moves.size() || !moves.get(index).equals(moves.get(first))) {
                runs.add((index - first > 1 ? index - first + " × " : "")
                        + moves.get(first).name());
                first = index;
            }
        }
        return runs;
    }

    /** Its {@link #poses}, and for a declared dock then the staging pose and the docked one, facing as the robot does. */
    public List<Pose> posesIntoDock(Outcome outcome) {
        List<Pose> poses = new ArrayList<>(poses(outcome.question()));
        outcome.question().docks().ifPresent(docks -> {
            Pose staging = docks.shapes(docks.pose(station()).orElseThrow()).staging();
            double facing = docks.spec().backward() ? Math.PI : 0;
            double length =
                    outcome.problem().approach(start.member(), Measure.DISTANCE).doubleValue();
            Stream.of(new Pose(0, 0, facing), new Pose(length, 0, facing))
                    .map(staging::then)
                    .map(outcome.site().frame().orElseThrow()::toGrid)
                    .forEach(poses::add);
        });
        return poses;
    }

    /** The poses along it, in grid coordinates and with the start. */
    public List<Pose> poses(Question question) {
        Kinematics kinematics = question.kinematics().get(start.member());
        double yaw = kinematics
                .heading(start.configuration())
                .or(() -> moves.stream().findFirst().flatMap(kinematics::yawAfter))
                .orElse(0.0);
        Cell cell = start.cell();
        List<Pose> poses = new ArrayList<>(List.of(new Pose(cell.x() + 0.5, cell.y() + 0.5, yaw)));
        for (Primitive move : moves) {
            kinematics.poses(move).stream()
                    .map(Pose.at(cell.x() + 0.5, cell.y() + 0.5)::then)
                    .forEach(poses::add);
            cell = cell.plus(move.offset());
        }
        return poses;
    }
}
