package org.csp.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
    @ParameterizedTest
    @CsvSource({
        "-3.2, 0, 0, x (m)",
        "-3.2, 0.5, 0, x (m)",
        "7, 1.5707963, 0, y (m)",
        "5412345.6, -2.6, 0, x (m)",
        "1, 0, 2, y (m)"
    })
    void everyPointOfATicksLineHasItsValue(double origin, double yaw, double turn, String below, @TempDir Path folder)
            throws Exception {
        Site site = Scans.site(folder, "0.5", origin + ", 4, " + yaw, "....", "....");
        Crop crop = new Crop(new Pose(0, 0, turn), 150, 600, 300);

        assertThat(Axis.bottom(site, crop).title()).isEqualTo(below);
        for (Axis axis : List.of(Axis.bottom(site, crop), Axis.left(site, crop))) {
            assertThat(axis.ticks()).filteredOn(Axis.Tick::onEdge).isNotEmpty();
            for (Axis.Tick tick : axis.ticks()) {
                for (Pose pixel : List.of(tick.at(), tick.at().then(Pose.at(200, 0)))) {
                    Pose onMap = site.frame().orElseThrow().toMap(crop.onGrid(pixel));
                    assertThat(axis.title().startsWith("x") ? onMap.x() : onMap.y())
                            .isCloseTo(Double.parseDouble(tick.label()), within(1e-4));
                }
            }
        }
    }

    @Test
    void cellsWithoutASizeAreCountedAtTheirCentres() {
        Site site = Site.of(Grid.builder(3, 2).build(), Optional.empty());

        Axis axis = Axis.bottom(site, new Crop(Pose.ORIGIN, 36, 108, 72));

        assertThat(axis.title()).isEqualTo("x");
        assertThat(axis.ticks().stream()
                        .map(tick ->
                                tick.label() + " at " + Math.round(tick.at().x())))
                .containsExactly("0 at 18", "1 at 54", "2 at 90");
    }
}
