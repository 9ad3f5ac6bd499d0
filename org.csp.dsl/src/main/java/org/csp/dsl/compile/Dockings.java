package org.csp.dsl.compile;

import static org.csp.dsl.files.Declarations.title;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csp.docks.DockSpec;
import org.csp.docks.Shape;
import org.csp.docks.SiteDocks;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.DockUse;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Problem;

/** Gives a problem its placement's dock. No position is searched for until the solver asks. */
final class Dockings {
    private Dockings() {}

    /** Empty if the dock has an error, or does not go with the workspace or the fleet. */
    static Optional<Problem> addTo(
            Problem problem,
            PlacementDecl placement,
            List<Members.Entry> fleet,
            List<Kinematics> kinematics,
            Setting setting) {
        Optional<DockUse> use = Declarations.first(placement.getClauses(), DockUse.class);
        if (use.isEmpty() || use.get().getDock().eIsProxy()) {
            return Optional.of(problem).filter(plain -> use.isEmpty());
        }
        String dock = title(use.get().getDock());
        if (setting.cell().isEmpty()) {
            setting.fault(
                    use.get(),
                    IssueCodes.NEEDS_SCALE,
                    dock + " is in metres, but the cells of " + title(setting.workspace())
                            + " have no size; add one to it, such as 'cell 0.25 m'");
            return Optional.empty();
        }
        List<Shape> bodies = new ArrayList<>();
        fleet.forEach(entry -> body(entry, dock, setting).ifPresent(bodies::add));
        if (bodies.size() < fleet.size()) {
            return Optional.empty();
        }
        double[] paddings = fleet.stream()
                .mapToDouble(entry -> Paddings.of(entry.robot()).doubleValue())
                .toArray();
        double widest = IntStream.range(0, bodies.size())
                .mapToDouble(member -> bodies.get(member).width() + 2 * paddings[member])
                .max()
                .orElseThrow();
        return DockSpecs.compile(use.get().getDock(), widest)
                .map(spec -> spec.withPadding(DoubleStream.of(paddings).max().orElseThrow()))
                .map(spec -> new SiteDocks(spec, setting.site(), problem, kinematics, bodies))
                .map(docks -> problem.with(problem.terms().withDocks(docks)));
    }

    private static Optional<Shape> body(Members.Entry entry, String dock, Setting setting) {
        RobotDecl robot = entry.robot();
        Optional<Shape> body = Robots.footprint(robot)
                .map(Shape::polygon)
                .or(() -> Robots.radius(robot)
                        .filter(radius -> radius.signum() > 0)
                        .map(radius -> Shape.disc(radius.doubleValue())));
        if (body.isEmpty()) {
            setting.fault(
                    entry.at(),
                    IssueCodes.NEEDS_BODY,
                    title(robot) + " has no radius or footprint, so the room that it needs at " + dock
                            + " is not known; " + Members.adding("radius 0.3 m", robot));
        } else if (2 * (furthest(body.get()) + Paddings.of(robot).doubleValue()) > DockSpec.LARGEST) {
            setting.fault(
                    entry.at(),
                    IssueCodes.TOO_LARGE,
                    title(robot) + " reaches further from its base than the limit of "
                            + Decimals.of(DockSpec.LARGEST / 2) + " m for a dock; check that its body is in metres");
            return Optional.empty();
        }
        return body;
    }

    private static double furthest(Shape body) {
        return body.radius()
                + body.corners().stream()
                        .mapToDouble(Pose.ORIGIN::distanceTo)
                        .max()
                        .orElseThrow();
    }
}
