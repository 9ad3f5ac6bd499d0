package org.csp.docks.check;

import java.util.List;
import java.util.stream.Stream;
import org.csp.docks.DockShapes;
import org.csp.formats.maps.Pose;

/**
 * A dock with its robots in it.
 *
 * @param onMap its pose in the map frame
 * @param pose that along the map's pixels, as the figures are
 * @param charger its own floor
 * @param robots their docked places
 * @param waysIn what they pass over
 */
record Occupied(Pose onMap, Pose pose, Figure charger, List<Figure> robots, List<Figure> waysIn) {
    static Occupied of(DockShapes atOrigin, Pose onMap, Pose origin) {
        DockShapes shapes = atOrigin.at(onMap.relativeTo(origin));
        return new Occupied(
                onMap,
                shapes.pose(),
                new Figure(shapes.charger()),
                shapes.robots().stream().distinct().map(Figure::new).toList(),
                shapes.waysIn().stream().distinct().map(Figure::new).toList());
    }

    List<Figure> taken() {
        return Stream.concat(Stream.of(charger), robots.stream()).toList();
    }
}
