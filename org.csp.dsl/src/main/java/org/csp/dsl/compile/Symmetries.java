package org.csp.dsl.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Axis;
import org.csp.dsl.model.Cycle;
import org.csp.dsl.model.Mirror;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.Rotation;
import org.csp.dsl.model.Symmetry;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;

/** Works out all the transforms that a robot's symmetry clauses imply. */
public final class Symmetries {
    private Symmetries() {}

    /** The identity first, then the turns, then each mirror image with its turns. */
    static List<Transform> group(RobotDecl robot) {
        List<Transform> turns = new ArrayList<>(List.of(Transform.IDENTITY));
        Declarations.first(robot.getSymmetries(), Rotation.class).ifPresent(rotation -> {
            for (int i = 0; i < 3; i++) {
                turns.add(turns.get(i).then(generator(rotation)));
            }
        });
        List<Transform> mirrors = new ArrayList<>(List.of(Transform.IDENTITY));
        for (Axis axis : Axis.values()) {
            Declarations.ofKind(robot.getSymmetries(), Mirror.class).stream()
                    .filter(mirror -> mirror.getAxis() == axis)
                    .findFirst()
                    .ifPresent(mirror -> List.copyOf(mirrors).forEach(m -> mirrors.add(m.then(generator(mirror)))));
        }
        Map<List<Cell>, Transform> group = new LinkedHashMap<>();
        for (Transform mirror : mirrors) {
            turns.stream().map(mirror::then).forEach(transform -> group.putIfAbsent(transform.axes(), transform));
        }
        return List.copyOf(group.values());
    }

    /** A configuration that two ways of making the same image would turn into different ones. */
    public static Optional<Configuration> contradiction(RobotDecl robot) {
        List<Transform> group = group(robot);
        for (Transform first : group) {
            for (Symmetry symmetry : robot.getSymmetries()) {
                Transform product = first.then(generator(symmetry));
                Optional<Configuration> differing = group.stream()
                        .filter(same -> same.axes().equals(product.axes()))
                        .flatMap(same -> Robots.configurations(robot).stream()
                                .filter(one -> !same.apply(one).equals(product.apply(one))))
                        .findFirst();
                if (differing.isPresent()) {
                    return differing;
                }
            }
        }
        return Optional.empty();
    }

    /** The cell of a written primitive that becomes a given one in its image with a suffix, such as ".r90". */
    public static Cell original(RobotDecl robot, String suffix, Cell image) {
        return group(robot).stream()
                .filter(transform -> transform.suffix().equals(suffix))
                .findFirst()
                .orElseThrow()
                .undo(image);
    }

    private static Transform generator(Symmetry symmetry) {
        Map<Configuration, Configuration> changes = new HashMap<>();
        for (Cycle cycle : symmetry.getCycles()) {
            List<Configuration> members = cycle.getMembers().stream()
                    .flatMap(member -> Robots.configuration(member).stream())
                    .toList();
            for (int i = 0; i < members.size(); i++) {
                changes.put(members.get(i), members.get((i + 1) % members.size()));
            }
        }
        return symmetry instanceof Mirror mirror
                ? Transform.mirror(mirror.getAxis(), changes)
                : Transform.quarterTurn(changes);
    }
}
