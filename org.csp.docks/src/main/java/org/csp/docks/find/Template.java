package org.csp.docks.find;

import java.util.List;
import java.util.stream.Stream;
import org.csp.docks.DockShapes;
import org.csp.docks.DockSpec;
import org.csp.docks.Premises;
import org.csp.docks.Shape;
import org.csp.formats.maps.Overlap;

/** One kind of dock's shapes at the origin, and the rule that keeps two such docks apart. */
final class Template {
    /** In metres: chargers without depth must not slide into each other either. */
    private static final double THINNEST = 0.01;

    final DockSpec spec;

    /** From the pose to the charger's back. */
    final double back;

    /** An overlap that is no deeper is a touch. */
    final double touch;

    /** The charger's back alone. */
    final Convex plate;

    /** The charger and the docked robots. */
    final List<Convex> taken;

    /** The charger and the ways in. */
    final List<Convex> room;

    /** From the pose: how far what is taken reaches. */
    final double takenReach;

    /** Two docks whose poses are further apart keep out of each other's way. */
    final double apartReach;

    private final Convex charger;

    Template(DockSpec spec, Premises premises) {
        this.spec = spec;
        DockShapes shapes = DockShapes.of(spec, premises.bodies());
        back = shapes.charger().reach(0);
        touch = Math.min(0.0015, premises.pixels().grain() / 30);
        plate = charger(THINNEST);
        charger = charger(Math.max(THINNEST, spec.depth()));
        taken = withCharger(shapes.robots());
        room = withCharger(shapes.waysIn());
        takenReach = reach(taken);
        apartReach = takenReach + Math.max(reach(room), takenReach + spec.spacing());
    }

    boolean areApart(Stand first, Stand second) {
        return first.distanceTo(second) > apartReach
                || keepsOut(first, second)
                        && keepsOut(second, first)
                        && charger.at(first).gapTo(charger.at(second)) >= spec.spacing() - touch;
    }

    private boolean keepsOut(Stand guest, Stand host) {
        for (Convex thing : taken) {
            Convex placed = thing.at(guest);
            for (Convex floor : room) {
                if (placed.gapTo(floor.at(host)) < -touch) {
                    return false;
                }
            }
        }
        return true;
    }

    private Convex charger(double depth) {
        return Convex.of(Shape.polygon(Overlap.rectangle(back - depth, -spec.width() / 2, back, spec.width() / 2)));
    }

    private List<Convex> withCharger(List<Shape> shapes) {
        return Stream.concat(Stream.of(charger), shapes.stream().distinct().map(Convex::of))
                .toList();
    }

    private static double reach(List<Convex> shapes) {
        return shapes.stream().mapToDouble(Convex::reach).max().orElseThrow();
    }
}
