package org.csp.results.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.docks.DockShapes;
import org.csp.docks.DockSpec;
import org.csp.docks.Shape;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.stations.DockLabel;
import org.csp.results.Dock;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.junit.jupiter.api.Test;

class DockMarksTest {
    private static final DockShapes BAY =
            DockShapes.of(new DockSpec("Bay", 0.6, 0.3, 0.7, 1, 0, false), List.of(Shape.disc(0.3)));

    /** 20 pixels are a metre. */
    private final DockMarks marks = new DockMarks(
            Site.of(Grid.builder(40, 20).build(), Optional.of(new BigDecimal("0.5"))),
            new Crop(Pose.ORIGIN, 10, 400, 200));

    @Test
    void aChargerIsDrawnToScale() {
        Mark.Area charger = marks.shapes(BAY.at(new Pose(5, 2, Math.PI / 2)), Colour.STATION).stream()
                .filter(mark -> mark instanceof Mark.Area area && area.opacity() == 1)
                .map(Mark.Area.class::cast)
                .findFirst()
                .orElseThrow();

        assertThat(charger.corners().stream().map(at -> Math.round(at.x()) + " " + Math.round(at.y())))
                .containsExactlyInAnyOrder("94 154", "106 154", "106 148", "94 148");
    }

    @Test
    void numbersHideNoDockAndNoOtherNumberEvenInARowAtThePicturesEdge() {
        List<Dock> row = IntStream.range(0, 8)
                .mapToObj(index -> dock(index + 1, new Pose(5 + 0.7 * index, 0.6, -Math.PI / 2)))
                .toList();

        List<Mark.Disc> badges = marks.labels(row, Optional.empty()).stream()
                .filter(mark -> mark instanceof Mark.Disc disc && disc.colour().equals(Colour.STATION))
                .map(Mark.Disc.class::cast)
                .toList();

        assertThat(badges).hasSize(8).allSatisfy(badge -> {
            Pose centre = badge.centre();
            double radius = badge.radius();
            assertThat(centre.y() + radius).isLessThanOrEqualTo(200);
            assertThat(badges)
                    .filteredOn(other -> other.centre().distanceTo(centre) < 2 * radius)
                    .hasSize(1);
            assertThat(row).noneMatch(dock -> {
                Path2D outline = new Path2D.Double();
                List<Pose> points = marks.extent(dock.shapes().orElseThrow());
                outline.moveTo(points.get(0).x(), points.get(0).y());
                points.forEach(point -> outline.lineTo(point.x(), point.y()));
                return outline.intersects(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
            });
        });
    }

    @Test
    void eachNumberAndEachWayInIsAPartOfItsOwnDockAlone() {
        List<Dock> row = IntStream.range(0, 8)
                .mapToObj(index -> dock(index + 1, new Pose(5 + 0.7 * index, 0.6, -Math.PI / 2)))
                .toList();
        List<DockMarks.Part> parts = marks.parts(row, Optional.empty());

        for (Dock dock : row) {
            Pose number = marks.all(row, Optional.empty()).stream()
                    .flatMap(mark ->
                            mark instanceof Mark.Text text && text.text().equals(String.valueOf(dock.number()))
                                    ? Stream.of(text.at())
                                    : Stream.empty())
                    .findFirst()
                    .orElseThrow();
            for (Pose pixel :
                    List.of(number, marks.onPage(dock.shapes().orElseThrow().staging()))) {
                assertThat(parts)
                        .filteredOn(part -> part.covers(pixel))
                        .map(DockMarks.Part::dock)
                        .containsExactly(dock);
            }
        }
        assertThat(parts).noneMatch(part -> part.covers(Pose.at(390, 10)));
    }

    @Test
    void aCrowdedPictureHasNoNumbers() {
        List<Dock> crowd = IntStream.range(0, 60)
                .mapToObj(index ->
                        dock(index + 1, new Pose(1 + 1.2 * (index % 15), 1.5 + 2.2 * (index / 15), Math.PI / 2)))
                .toList();

        assertThat(marks.labels(crowd, Optional.empty())).isEmpty();
        assertThat(marks.labels(crowd.subList(0, 15), Optional.empty())).isNotEmpty();
    }

    private static Dock dock(int number, Pose pose) {
        return new Dock(
                number,
                Cell.ORIGIN,
                0,
                Optional.of(pose),
                false,
                DockLabel.NONE,
                Optional.of(BAY.at(pose)),
                Optional.empty());
    }
}
