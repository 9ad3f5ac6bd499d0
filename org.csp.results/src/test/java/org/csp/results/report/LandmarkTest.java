package org.csp.results.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LandmarkTest {
    private static final double PIXEL = 0.05;

    /** In metres from the charger: x runs into the wall, and y to the left. */
    @FunctionalInterface
    private interface Room {
        Paint at(double x, double y);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.785, 2, -1.57})
    void aTapeRunsPastPinholesAndSpecksToTheCornerAndTheDoor(double yaw) {
        Room room = (x, y) -> {
            boolean pinhole = y > 1 && y < 1.1;
            boolean speck = Math.hypot(x + 0.17, y - 2) < 0.036;
            boolean wall = x > 0 && x < 0.1 && y > -1.5 && !pinhole;
            return wall || speck || y > 6 && y < 6.1 ? Paint.OBSTACLE : Paint.FREE;
        };

        Landmark left = along(room, yaw, 1).orElseThrow();
        Landmark right = along(room, yaw, -1).orElseThrow();

        assertThat(left.words() + ", " + right.words()).isEqualTo("a corner, the wall's end");
        assertThat(left.metres()).isCloseTo(6, within(PIXEL));
        assertThat(right.metres()).isCloseTo(1.5, within(PIXEL));
    }

    @Test
    void aTapeFollowsAWallThatIsNotQuiteSquare() {
        Room room = (x, y) -> x > 0.03 * y || y > 15 ? Paint.OBSTACLE : Paint.FREE;

        assertThat(along(room, 0, 1).orElseThrow().metres()).isCloseTo(15, within(PIXEL));
        assertThat(along(room, 0, -1)).isEmpty();
    }

    @Test
    void whereTheScanLosesTheWallThereIsNothingToMeasureFrom() {
        Room room = (x, y) -> x < 0 ? Paint.FREE : y < 1 ? Paint.OBSTACLE : Paint.UNKNOWN;

        assertThat(along(room, 0, 1)).isEmpty();
    }

    private static Optional<Landmark> along(Room room, double yaw, int side) {
        Pose back = new Pose(500, 500, yaw);
        Backdrop scan = new Backdrop(1, 1000, 1000, (x, y) -> {
            Pose metres = Pose.at(x + 0.5, y + 0.5).relativeTo(back).scaled(PIXEL);
            return room.at(metres.x(), metres.y());
        });
        return Landmark.along(scan, PIXEL, back, side);
    }
}
