package org.csp.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.csp.design.Samples.SITE;
import static org.csp.design.Samples.child;
import static org.csp.design.Samples.solve;
import static org.csp.design.Samples.values;
import static org.csp.design.Samples.withEveryTerm;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.csp.design.Drawing.Shape;
import org.csp.formats.maps.Pose;
import org.csp.results.Outcome;
import org.csp.results.report.Colour;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Plans;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class ResultModelTest {
    @Test
    void everyObstacleOfAClutteredMapIsDrawn() throws IOException {
        Random random = new Random(4);
        Grid.Builder builder = Grid.builder(160, 130);
        IntStream.range(0, 6000).forEach(i -> builder.block(random.nextInt(160), random.nextInt(130)));
        Grid grid = builder.build();

        BufferedImage ground = picture(ResultModel.of(solve("P", grid, new Objective.FewestSteps(0))), "ground");

        int side = ground.getWidth() / 160;
        Grid.Builder drawn = Grid.builder(160, 130);
        IntStream.range(0, 160 * 130)
                .filter(cell -> isDark(ground, cell % 160 * side, cell / 160 * side))
                .forEach(cell -> drawn.block(cell % 160, 129 - cell / 160));
        assertThat(drawn.build()).isEqualTo(grid);
    }

    @Test
    void aMapTooLargeForOnePictureKeepsItsThinWallsAndSaysHowItIsDrawn() throws IOException {
        Grid grid = Grid.builder(5000, 3).block(4000, 1).build();

        Drawing drawing = ResultModel.of(solve("P", grid, new Objective.FewestStations(6000)));

        BufferedImage ground = picture(drawing, "ground");
        assertThat(IntStream.range(0, ground.getWidth()).filter(x -> isDark(ground, x, 0)))
                .containsExactly(4000 / 3);
        assertThat(new Color(picture(drawing, "serviceAreas").getRGB(4000 / 3, 0), true).getAlpha())
                .isZero();
        assertThat(labels(drawing, "captions")).anyMatch(text -> text.contains("squares of 3 by 3 cells"));
    }

    @Test
    void stationsThatGetNoNodeArePaintedAndCounted() throws IOException {
        Drawing drawing = ResultModel.of(Samples.crowded());

        assertThat(Elements.list(drawing.placement(), "stations")).hasSize(Stations.MOST_NAMED);
        assertThat(labels(drawing, "captions")).anyMatch(text -> text.contains("the other 90 are dots"));
        BufferedImage dots = picture(drawing, "stationDots");
        assertThat(Elements.list(drawing.placement(), "furtherStations"))
                .hasSize(90)
                .allSatisfy(station -> assertThat(dots.getRGB(
                                (int) (((Integer) Elements.get(station, "x") + 0.5) * dots.getWidth() / 15),
                                (int) ((9.5 - (Integer) Elements.get(station, "y")) * dots.getHeight() / 10)))
                        .isEqualTo(Mapping.STATION.colour().getRGB()));
    }

    @Test
    void theFirstPlanIsTheWorstCaseAndEachLineRunsFromItsStartToItsStation() {
        Outcome outcome = solve("P", SITE, new Objective.FewestSteps(2));

        Drawing drawing = ResultModel.of(outcome);

        assertThat(figures(drawing.lines().get(0).start().element()))
                .contains("Needs," + outcome.plans().orElseThrow().steps() + " steps");
        assertThat(drawing.lines()).hasSize(2).allSatisfy(line -> {
            assertThat(line.points())
                    .doesNotHaveDuplicates()
                    .startsWith(centre(line.start()))
                    .endsWith(centre(line.station()));
            assertThat(child(line.start().element(), "station"))
                    .isSameAs(line.station().element());
        });
    }

    @Test
    void aFleetOnABudgetShowsItsTermsItsBackupsAndWhatItLeavesOut() {
        Outcome outcome = withEveryTerm();
        Drawing drawing = ResultModel.of(outcome);
        EObject placement = drawing.placement();
        Plans solution = outcome.plans().orElseThrow();

        assertThat(values(placement, "quantity", "value", "bound"))
                .isEqualTo("coverage," + solution.covered() + "," + solution.covered());
        assertThat(Elements.get(placement, "averageTrip"))
                .isEqualTo(outcome.proof().trips().orElseThrow().average());
        assertThat(drawing.shapes())
                .filteredOn(shape -> shape.mapping() == Mapping.EXISTING)
                .map(shape -> values(shape.element(), "x", "y"))
                .containsExactly("5,2");
        assertThat(Elements.list(placement, "overlays"))
                .map(zone -> values(zone, "description", "x", "width", "height"))
                .containsExactly(
                        "candidate sites,4,5,5",
                        "zone East,4,5,5",
                        "exempt from cover,0,1,5",
                        "no station allowed,4,5,1");
        assertThat(Elements.list(placement, "plans"))
                .map(plan -> values(plan, "robot", "backup", "red", "green", "blue"))
                .containsOnly(
                        "Rook,false,194,65,12", "Rook,true,194,65,12", "Twin,false,11,92,173", "Twin,true,11,92,173");
        assertThat(labels(drawing, "legend"))
                .contains("existing station", "longest plans of Twin", "backup plan", "not covered", "2 cells");
    }

    @Test
    void aDockIsAPictureToScaleWithItsNodeBesideIt() throws IOException {
        Outcome outcome = Samples.docked();

        Drawing drawing = ResultModel.of(outcome);

        List<Shape> docks = shapes(drawing, Mapping.DOCK);
        List<Shape> nodes = shapes(drawing, Mapping.STATION);
        Rectangle map = shapes(drawing, Mapping.GROUND).get(0).box();
        double metre = map.width / 6.0;
        assertThat(docks).hasSize(2);
        for (int index = 0; index < 2; index++) {
            Pose pose = outcome.docks().get(index).pose().orElseThrow();
            Rectangle box = docks.get(index).box();
            BufferedImage image = ImageIO.read(
                    new ByteArrayInputStream(Pictures.png(docks.get(index).element())));
            double detail = (double) image.getWidth() / box.width;
            int row = (int) (detail * (map.getMaxY() - metre * (pose.y() - 0.27) - box.y));
            assertThat(IntStream.range(0, image.getWidth())
                                    .filter(x -> image.getRGB(x, row) == new Color(Colour.STATION.light()).getRGB())
                                    .count()
                            / detail
                            / metre)
                    .isCloseTo(0.6, within(0.03));
            Rectangle2D dock = new Rectangle2D.Double(
                    map.x + metre * (pose.x() - 0.3),
                    map.getMaxY() - metre * (pose.y() + 0.82),
                    0.6 * metre,
                    1.24 * metre);
            assertThat(nodes).noneMatch(node -> dock.intersects(node.box()));
            assertThat(values(nodes.get(index).element(), "poseX", "poseY")).isEqualTo(pose.x() + "," + pose.y());
            assertThat(figures(docks.get(index).element())).anyMatch(figure -> figure.startsWith("Dock,width 0.6 m"));
        }
        assertThat((BigDecimal) Elements.get(drawing.placement(), "time"))
                .isEqualByComparingTo(outcome.value().orElseThrow().multiply(BigDecimal.valueOf(2)));
        assertThat(labels(drawing, "legend")).contains("charger", "way in", "x (m)", "y (m)", "3");
    }

    private static List<Shape> shapes(Drawing drawing, Mapping mapping) {
        return drawing.shapes().stream()
                .filter(shape -> shape.mapping() == mapping)
                .toList();
    }

    private static BufferedImage picture(Drawing drawing, String feature) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Pictures.png(child(drawing.placement(), feature))));
    }

    private static boolean isDark(BufferedImage image, int x, int y) {
        return new Color(image.getRGB(x, y)).getRed() < 150;
    }

    private static Stream<String> labels(Drawing drawing, String feature) {
        return Elements.list(drawing.placement(), feature).stream()
                .map(element -> values(element, "label").strip());
    }

    private static Stream<String> figures(EObject element) {
        return Elements.list(element, "figures").stream().map(figure -> values(figure, "name", "value"));
    }

    private static Point centre(Shape shape) {
        return new Point((int) shape.box().getCenterX(), (int) shape.box().getCenterY());
    }
}
