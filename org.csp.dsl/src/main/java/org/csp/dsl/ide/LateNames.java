package org.csp.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.PrimitiveUse;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.ZoneDecl;
import org.csp.dsl.model.ZoneUse;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What the names of zones and primitives stand for. They are no cross-references, so Xtext does not link them. */
final class LateNames {
    private LateNames() {}

    /** The zones that can be named at an element. In a robot, those of its placements in this file come first. */
    static List<ZoneDecl> zones(EObject context) {
        Declaration owner = EcoreUtil2.getContainerOfType(context, Declaration.class);
        Stream<WorkspaceDecl> workspaces = Stream.empty();
        if (owner instanceof PlacementDecl placement) {
            workspaces = Placements.workspaceOf(placement).stream();
        } else if (owner instanceof RobotDecl robot && robot.eContainer() instanceof Model model) {
            workspaces = Stream.concat(
                    Declarations.in(model, PlacementDecl.class).stream()
                            .filter(placement ->
                                    Placements.fleet(placement).stream().anyMatch(use -> use.getRobot() == robot))
                            .flatMap(placement -> Placements.workspaceOf(placement).stream()),
                    Declarations.visible(model, WorkspaceDecl.class).stream());
        }
        return workspaces
                .distinct()
                .flatMap(workspace -> workspace.getZones().stream())
                .filter(zone -> zone.getName() != null)
                .toList();
    }

    /** The primitives that can be named at an element, images included. */
    static List<Primitive> primitives(EObject context) {
        return robot(context).flatMap(Robots::compile).map(Robot::primitives).orElse(List.of());
    }

    /** The zone or the written primitive that an element names. */
    static Optional<? extends EObject> target(EObject element) {
        if (element instanceof ZoneUse use) {
            return zones(use).stream()
                    .filter(zone -> zone.getName().equals(use.getZone()))
                    .findFirst();
        }
        if (element instanceof PrimitiveUse use && use.getPrimitive() != null) {
            return robot(use).flatMap(Robots::source).stream()
                    .flatMap(source -> source.getPrimitives().stream())
                    .filter(primitive -> use.getPrimitive().equals(primitive.getName()))
                    .findFirst();
        }
        return Optional.empty();
    }

    /** Where a file declares or uses any zone of a name. */
    static List<Span> zonesNamed(String name, Model file) {
        return Stream.concat(
                        EcoreUtil2.getAllContentsOfType(file, ZoneDecl.class).stream()
                                .filter(zone -> name.equals(zone.getName()))
                                .flatMap(zone -> Mention.declaration(zone).stream()),
                        uses(name, file).map(Span::of))
                .toList();
    }

    static boolean isNamedByARobot(String zone, Model file) {
        return uses(zone, file).anyMatch(use -> robot(use).isPresent());
    }

    private static Stream<ZoneUse> uses(String zone, Model file) {
        return EcoreUtil2.getAllContentsOfType(file, ZoneUse.class).stream().filter(use -> zone.equals(use.getZone()));
    }

    private static Optional<RobotDecl> robot(EObject element) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, RobotDecl.class));
    }
}
