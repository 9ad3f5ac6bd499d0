package org.csp.results.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import javax.imageio.ImageIO;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackdropTest {
    @Test
    void coarseCellsShowTheScansOwnPixelsAndTheModelsObstacles(@TempDir Path folder) throws Exception {
        Site site = Scans.site(folder, "0.2", "0, 0, 0", "#...?.", "......")
                .withObstacles(Grid.builder(3, 1).block(1, 0).build());

        String svg = Backdrop.of(site).svg(new Crop(Pose.ORIGIN, 10, 30, 10));

        assertThat(svg)
                .contains(
                        "scale(0.5)",
                        Paint.OBSTACLE.colour() + "' shape-rendering='crispEdges' d='M0 1H1v1H0zM2 0H4v2H2z'",
                        Paint.UNKNOWN.colour() + "' shape-rendering='crispEdges' d='M4 1H5v1H4z'");
    }

    @Test
    void joinedPixelsKeepThinWalls(@TempDir Path folder) throws Exception {
        Backdrop joined = Backdrop.of(Scans.site(folder, "0.1", "0, 0, 0", "...#", "...."))
                .within(2);

        assertThat(joined.at(Pose.at(2.5, 0.5))).isEqualTo(Paint.OBSTACLE);
        assertThat(joined.at(Pose.at(1.5, 0.5))).isEqualTo(Paint.FREE);
    }

    @Test
    void aNoisyMapIsOneSmallImage() throws Exception {
        Random random = new Random(1);
        int[] noise = random.ints(1 << 20, 0, 20).map(draw -> draw == 0 ? 1 : 0).toArray();

        String svg = Tiles.svg(new Window(0, 0, 1024, 1024), (x, y) -> noise[y * 1024 + x], false);

        assertThat(svg).hasSizeLessThan(200_000);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(svg.substring(svg.indexOf("base64,") + 7, svg.length() - 3))));
        for (int pixel = 0; pixel < noise.length; pixel += 997) {
            assertThat(image.getRGB(pixel % 1024, pixel / 1024) >>> 24).isEqualTo(255 * noise[pixel]);
        }
    }
}
