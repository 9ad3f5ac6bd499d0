package org.csp.dsl.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.csp.dsl.model.Axis;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;

/**
 * A turn or reflection of the grid, with what it does to a robot's configurations.
 *
 * @param suffix what it adds to the name of a primitive's image
 * @param axes where it takes (1, 0) and (0, 1)
 * @param changes the configurations that it changes; others stay
 */
public record Transform(String suffix, List<Cell> axes, Map<Configuration, Configuration> changes) {
    static final Transform IDENTITY = new Transform("", List.of(new Cell(1, 0), new Cell(0, 1)), Map.of());

    static Transform quarterTurn(Map<Configuration, Configuration> changes) {
        return new Transform(".r90", List.of(new Cell(0, 1), new Cell(-1, 0)), changes);
    }

    static Transform mirror(Axis negated, Map<Configuration, Configuration> changes) {
        return negated == Axis.X
                ? new Transform(".mx", List.of(new Cell(-1, 0), new Cell(0, 1)), changes)
                : new Transform(".my", List.of(new Cell(1, 0), new Cell(0, -1)), changes);
    }

    /** This transform followed by another. */
    Transform then(Transform next) {
        Set<Configuration> touched = new HashSet<>(changes.keySet());
        touched.addAll(next.changes.keySet());
        Map<Configuration, Configuration> both = new HashMap<>();
        for (Configuration configuration : touched) {
            Configuration image = next.apply(apply(configuration));
            if (!image.equals(configuration)) {
                both.put(configuration, image);
            }
        }
        String name = (suffix + next.suffix).replace(".r90.r90", ".r180").replace(".r180.r90", ".r270");
        return new Transform(name, axes.stream().map(next::apply).toList(), both);
    }

    Configuration apply(Configuration configuration) {
        return changes.getOrDefault(configuration, configuration);
    }

    Cell apply(Cell cell) {
        return new Cell(
                cell.x() * axes.get(0).x() + cell.y() * axes.get(1).x(),
                cell.x() * axes.get(0).y() + cell.y() * axes.get(1).y());
    }

    /** The inverse of a turn or reflection is its transpose. */
    Cell undo(Cell cell) {
        return new Cell(
                cell.x() * axes.get(0).x() + cell.y() * axes.get(0).y(),
                cell.x() * axes.get(1).x() + cell.y() * axes.get(1).y());
    }

    Primitive apply(Primitive primitive) {
        return new Primitive(
                primitive.name() + suffix,
                apply(primitive.pre()),
                apply(primitive.offset()),
                apply(primitive.post()),
                primitive.swept().stream().map(this::apply).toList(),
                primitive.cost());
    }
}
