package org.csp.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.PrimitiveDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.RobotUse;
import org.eclipse.emf.ecore.EObject;

/**
 * What a cursor says about which robot to draw.
 *
 * @param robot its name
 * @param primitive the name of the one that the cursor is in, if any
 */
public record RobotFocus(String robot, Optional<String> primitive) {
    /** The robot that the cursor is in, or that the placement there uses. The model must have no errors. */
    public static Optional<RobotFocus> at(Model model, int cursor) {
        return around(model.getDeclarations(), cursor).flatMap(declaration -> in(declaration, cursor));
    }

    /** The file's first robot, or else the first that it uses. */
    public static Optional<RobotFocus> first(Model model) {
        return Declarations.in(model, RobotDecl.class).stream()
                .findFirst()
                .<Declaration>map(robot -> robot)
                .or(() -> Declarations.in(model, PlacementDecl.class).stream().findFirst())
                .flatMap(declaration -> in(declaration, -1));
    }

    private static Optional<RobotFocus> in(Declaration declaration, int cursor) {
        if (declaration instanceof RobotDecl robot) {
            return Optional.of(new RobotFocus(
                    robot.getName(), around(robot.getPrimitives(), cursor).map(PrimitiveDecl::getName)));
        }
        List<RobotUse> fleet = declaration instanceof PlacementDecl placement ? Placements.fleet(placement) : List.of();
        return around(fleet, cursor)
                .or(() -> fleet.stream().findFirst())
                .map(use -> new RobotFocus(use.getRobot().getName(), Optional.empty()));
    }

    private static <T extends EObject> Optional<T> around(List<T> elements, int cursor) {
        return elements.stream().filter(each -> Span.of(each).touches(cursor)).findFirst();
    }
}
