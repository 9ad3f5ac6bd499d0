package org.csp.formats.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.robots.PrimitiveFiles;
import org.csp.solver.Configuration;
import org.csp.solver.Robot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public ROS maps and planners' primitives. */
class PublicRosDataTest {
    private static final Path DATA = Path.of(System.getProperty("csp.data"));

    @Test
    void everyMapAndImageLoads() throws Exception {
        for (Path file : files(data("ros"), ".*\\.(yaml|pgm|png|bmp)")) {
            if (file.endsWith("invalid_image.yaml")) {
                assertThatThrownBy(() -> RosMap.read(file)).hasMessageContaining("there is no image at");
            } else if (MapFiles.isImage(file) || Files.readString(file).contains("free_thresh")) {
                RosMap map = MapFiles.isImage(file) ? RosMap.ofImage(file, BigDecimal.ONE) : RosMap.read(file);
                assertThat(Scan.read(map).toSite(map.frame().cell()).grid().freeCells())
                        .as(file.toString())
                        .isPositive();
            }
        }
    }

    @Test
    void everyPrimitiveFileLoads() throws Exception {
        for (Path file : files(data("primitives"), ".*\\.(mprim|json)")) {
            Robot robot =
                    PrimitiveFiles.read(file, "R", List.of(), BigDecimal.ZERO).robot();
            assertThat(robot.configurations()).hasSize(16).allMatch(Configuration::stationary);
            assertThat(robot.primitives()).hasSizeBetween(56, 256);
        }
    }

    @Test
    void theTestMapsHaveTheirPublishedPixels() throws Exception {
        List<String> rows = new ArrayList<>(Files.readAllLines(data("ros/EXPECTED.md")).stream()
                .filter(line -> line.matches(" {4}[#.]+"))
                .map(String::strip)
                .toList());
        Collections.reverse(rows);

        for (Path image : files(data("ros"), "testmap\\.(pgm|png|bmp)")) {
            assertThat(RosMapTest.drawn(Scan.read(RosMap.ofImage(image, BigDecimal.ONE))))
                    .isEqualTo(String.join("/", rows.subList(12, 22)));
        }
        assertThat(RosMapTest.drawn(Scan.read(RosMap.read(data("ros/ros1_testmap/testmap2.yaml")))))
                .isEqualTo(String.join("/", rows.subList(0, 12)));
        assertThat(RosMap.read(data("ros/nav2_testmap/testmap.yaml")).frame())
                .isEqualTo(new MapFrame(new BigDecimal("0.1"), new Pose(2, 3, 1)));
    }

    @ParameterizedTest
    @CsvSource({"TRINARY, 90, 26, 140", "SCALE, 90, 27, 0", "RAW, 1, 1, 155"})
    void theSpectrumSplitsAsInNav2(RosMap.Mode mode, int occupied, int free, int unknown) throws Exception {
        Scan scan = Scan.read(new RosMap(
                data("ros/ros1_testmap/spectrum.png"),
                new MapFrame(BigDecimal.ONE, Pose.ORIGIN),
                mode,
                false,
                0.65f,
                0.1f));
        List<Integer> values = IntStream.range(0, 256)
                .mapToObj(pixel -> scan.occupancy(pixel % 16, pixel / 16))
                .toList();

        assertThat(Stream.of(Scan.OCCUPIED, Scan.FREE, Scan.UNKNOWN).map(value -> Collections.frequency(values, value)))
                .containsExactly(occupied, free, unknown);
    }

    private static Path data(String name) {
        Path file = DATA.resolve(name);
        assumeTrue(Files.exists(file), file + " is missing; see docs/public-data.md");
        return file;
    }

    private static List<Path> files(Path folder, String names) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(file -> file.getFileName().toString().matches(names))
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }
}
