package org.csp.dsl.portrait;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.dsl.compile.Paddings;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.formats.robots.Vehicle;
import org.csp.results.report.Marks;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/**
 * What there is to draw of a robot. It holds nothing of the model, so any thread may use it.
 *
 * @param robot its configurations and primitives
 * @param kinematics their headings and curves
 * @param images the names of the primitives that symmetry adds
 * @param body its outline in cells, x ahead; empty for a point, or while cells have no size
 * @param summary a line about all that
 */
public record Portrait(Robot robot, Kinematics kinematics, Set<String> images, List<Pose> body, String summary) {
    /** The model must have no errors. A robot without a cell size takes that of the first placement that uses it. */
    public static Portrait of(RobotDecl declared, Model model) {
        Vehicle vehicle = Robots.vehicle(declared).orElseThrow();
        Robot robot = vehicle.robot();
        Set<String> images = Robots.images(Robots.source(declared).orElseThrow()).values().stream()
                .flatMap(all -> all.stream().skip(1))
                .map(Primitive::name)
                .collect(Collectors.toSet());
        Optional<BigDecimal> cell = vehicle.kinematics().cell().or(() -> cellWhereUsed(declared, model));
        List<Pose> metres = Robots.radius(declared)
                .filter(radius -> radius.signum() > 0)
                .map(radius -> Marks.circle(Pose.ORIGIN, radius.doubleValue()))
                .or(() -> Robots.body(declared)
                        .filter(Footprint.class::isInstance)
                        .flatMap(body -> Robots.corners((Footprint) body)))
                .orElse(List.of());
        List<String> facts = new ArrayList<>(List.of(
                Words.count(robot.configurations().size(), "configuration"),
                Words.count(robot.primitives().size(), "primitive")
                        + (images.isEmpty() ? "" : " (" + Words.number(images.size()) + " by symmetry)")));
        cell.ifPresent(size -> facts.add("cells of " + Decimals.metres(size)));
        Robots.radius(declared).ifPresent(radius -> facts.add("radius " + Decimals.metres(radius)));
        if (Paddings.of(declared).signum() > 0) {
            facts.add("padding " + Decimals.metres(Paddings.of(declared)));
        }
        return new Portrait(
                robot,
                vehicle.kinematics(),
                images,
                cell.map(size -> metres.stream()
                                .map(corner -> corner.scaled(1 / size.doubleValue()))
                                .toList())
                        .orElse(List.of()),
                String.join(", ", facts)
                        + (cell.isEmpty() && !metres.isEmpty()
                                ? ". The body is drawn once the robot or its workspace has a cell size."
                                : "."));
    }

    boolean isImage(Primitive primitive) {
        return images.contains(primitive.name());
    }

    /** The poses along a primitive, with its start, in cells from there. */
    List<Pose> curve(Primitive primitive) {
        List<Pose> curve = new ArrayList<>(kinematics.poses(primitive));
        curve.add(
                0,
                new Pose(
                        0,
                        0,
                        kinematics.heading(primitive.pre()).orElse(curve.get(0).yaw())));
        return curve;
    }

    private static Optional<BigDecimal> cellWhereUsed(RobotDecl robot, Model model) {
        return Declarations.in(model, PlacementDecl.class).stream()
                .filter(placement -> Placements.fleet(placement).stream().anyMatch(use -> use.getRobot() == robot))
                .flatMap(placement ->
                        Placements.workspaceOf(placement).flatMap(Workspaces::bareSite).flatMap(Site::frame).stream())
                .map(MapFrame::cell)
                .findFirst();
    }
}
