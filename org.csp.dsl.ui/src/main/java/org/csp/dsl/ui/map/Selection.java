package org.csp.dsl.ui.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.dsl.ide.Marking;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.map.Picture;

/**
 * What the user has taken hold of on the map. An existing station is both a dock and a marking.
 *
 * @param dock a station
 * @param marking something that the model writes out
 */
record Selection(Optional<Dock> dock, Optional<Marking> marking) {
    static final Selection NONE = new Selection(Optional.empty(), Optional.empty());

    /** In pixels. */
    private static final int STATION_REACH = 12;

    private static final int MARKING_REACH = 3;

    static Selection of(Dock dock, Picture picture, List<Marking> markings) {
        return new Selection(
                Optional.of(dock),
                markings.stream()
                        .filter(each -> dock.existing() && each.kind() == Marking.Kind.EXISTING)
                        .min(Comparator.comparingDouble(each -> distance(each, dock, picture))));
    }

    static Selection of(Marking marking, Picture picture) {
        return new Selection(
                picture.docks().stream()
                        .filter(dock -> dock.existing() && marking.kind() == Marking.Kind.EXISTING)
                        .min(Comparator.comparingDouble(dock -> distance(marking, dock, picture))),
                Optional.of(marking));
    }

    /** A station before a rectangle, and a small rectangle before a large one. {@code pixel} is a pixel's side in cells. */
    static Selection at(Pose point, double pixel, Picture picture, List<Marking> markings) {
        return picture.docks().stream()
                .filter(dock -> picture.position(dock).distanceTo(point)
                        <= Math.max(picture.radius(dock), STATION_REACH * pixel))
                .min(Comparator.comparingDouble(dock -> picture.position(dock).distanceTo(point)))
                .map(dock -> of(dock, picture, markings))
                .or(() -> rectangles(markings)
                        .filter(each -> each.box().contains(point, MARKING_REACH * pixel))
                        .min(Comparator.comparingDouble(each -> each.box().area()))
                        .map(each -> of(each, picture)))
                .orElse(NONE);
    }

    /** The one so many places after this, among the stations and then the rectangles. */
    Selection next(int places, Picture picture, List<Marking> markings) {
        List<Selection> all = Stream.concat(
                        picture.docks().stream()
                                .sorted(Comparator.comparingInt(Dock::number))
                                .map(each -> of(each, picture, markings)),
                        rectangles(markings).map(each -> of(each, picture)))
                .toList();
        int index = all.indexOf(this);
        return all.isEmpty()
                ? NONE
                : all.get(Math.floorMod(index < 0 ? Math.min(0, places) : index + places, all.size()));
    }

    /** The same thing in a later picture or text, if it is still there. */
    Selection in(Picture picture, List<Marking> markings) {
        if (dock.isPresent()) {
            return picture.docks().stream()
                    .filter(each -> each.number() == dock.get().number())
                    .map(each -> of(each, picture, markings))
                    .findFirst()
                    .orElse(NONE);
        }
        return marking.flatMap(old -> markings.stream()
                        .filter(each -> each.equals(old))
                        .findFirst()
                        .or(() -> markings.stream()
                                .filter(each -> each.toString().equals(old.toString()))
                                .findFirst()))
                .map(each -> of(each, picture))
                .orElse(NONE);
    }

    Optional<Marking> rectangle() {
        return rectangles(marking.stream().toList()).findFirst();
    }

    /** Its middle, on the grid. */
    Optional<Pose> centre(Picture picture) {
        return dock.map(picture::position)
                .or(() -> marking.map(each -> each.box().point(0, 0)));
    }

    private static Stream<Marking> rectangles(List<Marking> markings) {
        return markings.stream().filter(each -> each.kind() != Marking.Kind.EXISTING);
    }

    private static double distance(Marking marking, Dock dock, Picture picture) {
        return marking.box().point(0, 0).distanceTo(picture.position(dock));
    }
}
