package org.csp.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.State;

/**
 * An outcome or an audit, as pictures and exported files take it.
 *
 * @param name the placement's name
 * @param status the word for the kind of result
 * @param verdict the result in one line
 * @param bound a proven lower bound, with its unit
 * @param problem what was asked
 * @param geometry what that is in the world
 * @param plans the stations and plans, if there are any
 * @param worst the start state with the longest plan
 * @param cells works out what pictures show of each cell
 */
public record Scene(
        String name,
        String status,
        String verdict,
        Optional<String> bound,
        Problem problem,
        Geometry geometry,
        Optional<Plans> plans,
        Optional<State> worst,
        Supplier<CellSummary> cells) {
    public static Scene of(Outcome outcome) {
        String unit = Outcome.unit(outcome.problem().objective());
        return new Scene(
                outcome.name(),
                outcome.status(),
                Summary.verdict(outcome),
                outcome.bound().stream()
                        .mapToObj(bound -> Words.count(bound, unit))
                        .findAny(),
                outcome.problem(),
                outcome.geometry(),
                outcome.solution().map(Plans.class::cast),
                outcome.solution().map(Solution::worstStart),
                () -> CellSummary.of(outcome));
    }

    public static Scene of(Audit audit) {
        return new Scene(
                audit.name(),
                audit.status(),
                audit.verdict(),
                Optional.empty(),
                audit.problem(),
                audit.geometry(),
                Optional.of(audit.assessment()),
                audit.assessment().worstStart(),
                () -> CellSummary.of(audit.problem(), audit.assessment()));
    }

    public Site site() {
        return geometry.site();
    }

    public List<Dock> docks() {
        return plans.map(known -> Dock.all(problem, geometry, known)).orElse(List.of());
    }

    /** The length of the plan from the worst state, or 0. */
    public int longest() {
        return plans.flatMap(known -> worst.map(start -> known.stepsFrom(start).orElse(0)))
                .orElse(0);
    }

    /** The poses along the plan from a state, in grid coordinates and with the start, if it has a plan. */
    public Optional<List<Pose>> trajectory(State start) {
        Kinematics kinematics = geometry.kinematics();
        return plans.flatMap(known -> known.plan(start)).map(plan -> {
            double yaw = kinematics
                    .heading(start.configuration())
                    .or(() -> plan.stream().findFirst().flatMap(kinematics::yawAfter))
                    .orElse(0.0);
            List<Pose> poses = new ArrayList<>(
                    List.of(new Pose(start.cell().x() + 0.5, start.cell().y() + 0.5, yaw)));
            Cell cell = start.cell();
            for (Primitive primitive : plan) {
                kinematics.poses(primitive).stream()
                        .map(Pose.at(cell.x() + 0.5, cell.y() + 0.5)::then)
                        .forEach(poses::add);
                cell = cell.plus(primitive.offset());
            }
            return poses;
        });
    }
}
