package org.csp.docks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Scan;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The finder against the checker, in rooms with walls at any angle, for any body, dock and map. */
class RandomRoomsTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("csp.seeds", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCheckerAcceptsWhateverTheFinderOffers(long seed) {
        Random random = random(seed);
        SiteDocks docks = docks(random);
        List<Cell> sites = shuffled(docks, random);
        for (Cell site : sites.subList(0, Math.min(sites.size(), 20))) {
            assertThat(docks.objection(List.of(site))).isEmpty();
            assertThat(docks.excludedBy(site))
                    .allMatch(other -> docks.excludedBy(other).contains(site));
        }
        Pose wanted = docks.pose(sites.get(0)).orElseThrow().then(new Pose(-0.5, 0.3, 1));
        Pose nearest = docks.nearest(wanted, List.of()).orElseThrow();
        assertThat(docks.violations(nearest, List.of())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void docksThatDoNotClashCanBeBuiltTogether(long seed) {
        Random random = random(seed);
        SiteDocks bare = docks(random);
        Pose askew = bare.pose(shuffled(bare, random).get(0))
                .orElseThrow()
                .then(new Pose(-random.nextDouble(), 0, random.nextGaussian() / 4));
        Map<Cell, Pose> built =
                bare.site(askew).map(site -> Map.of(site, askew)).orElse(Map.of());
        SiteDocks docks = bare.withBuilt(built);
        List<Cell> chosen = new ArrayList<>(built.keySet());
        for (Cell site : shuffled(docks, random).stream().limit(25).toList()) {
            boolean excluded = docks.excludedBy(site).stream().anyMatch(chosen::contains);
            chosen.add(site);
            List<Cell> clash = docks.clash(chosen);
            assertThat(chosen).containsAll(clash);
            assertThat(excluded && clash.isEmpty()).isFalse();
            if (!clash.isEmpty()) {
                assertThat(docks.clash(clash)).isNotEmpty();
                chosen.remove(site);
            }
        }
        assertThat(docks.objection(chosen)).isEmpty();
    }

    /** Neighbouring seeds begin with nearly the same number. */
    private static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static List<Cell> shuffled(SiteDocks docks, Random random) {
        List<Cell> sites = new ArrayList<>(docks.sites(() -> {}));
        assumeFalse(sites.isEmpty(), "no dock fits this room");
        Collections.shuffle(sites, random);
        return sites;
    }

    private SiteDocks docks(Random random) {
        Scene scene = Scene.of(site(random))
                .with(Stream.generate(() -> body(random))
                        .limit(1 + random.nextInt(2))
                        .toArray(Shape[]::new));
        return (random.nextBoolean() ? scene.withHeadings() : scene)
                .docks(new DockSpec(
                        "Bay",
                        0.3 + 0.05 * random.nextInt(12),
                        0.1 * random.nextInt(4),
                        0.6 + 0.1 * random.nextInt(5),
                        0.1 * random.nextInt(12),
                        0.2 * random.nextInt(2),
                        random.nextBoolean(),
                        0.06 * random.nextInt(3)));
    }

    private static Shape body(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> Shape.polygon(Overlap.rectangle(-random.nextDouble(0.4), -0.2, 0.3, random.nextDouble(0.3)));
            case 1 ->
                Shape.polygon(List.of(Pose.at(0.35, 0), Pose.at(-0.2, 0.25), Pose.at(0, 0), Pose.at(-0.2, -0.25)));
            default -> Shape.disc(0.05 * random.nextInt(8));
        };
    }

    /** A turned room with turned shelves in it. Half the scans are rough and specked. */
    private Site site(Random random) {
        Pose room = new Pose(5, 4, random.nextInt(3) == 0 ? 0 : random.nextDouble(Math.PI));
        List<Pose> shelves = Stream.generate(
                        () -> new Pose(random.nextDouble(10), random.nextDouble(8), random.nextDouble(Math.PI)))
                .limit(5)
                .toList();
        double roughness = random.nextBoolean() ? 0.015 : 0;
        double pixel = List.of(0.04, 0.05, 0.1).get(random.nextInt(3));
        Pose origin = new Pose(
                random.nextInt(200) - 100, random.nextDouble(), random.nextBoolean() ? 0 : random.nextDouble(6));
        Scan scan = Scene.scan(folder, pixel, origin, (x, y) -> {
            Pose at = Pose.at(x + roughness * random.nextGaussian(), y + roughness * random.nextGaussian());
            if (random.nextDouble() < roughness / 50) {
                return random.nextBoolean() ? Scene.WALL : Scene.UNKNOWN;
            }
            return !isIn(at, room, 3.6, 3) || shelves.stream().anyMatch(shelf -> isIn(at, shelf, 1.2, 0.15))
                    ? Scene.WALL
                    : Scene.FREE;
        });
        Site site = Scene.site(
                scan, String.valueOf(List.of(pixel, pixel / 2, 0.13, 0.25).get(random.nextInt(4))));
        return random.nextInt(4) == 0
                ? Site.of(site.grid(), site.frame().map(frame -> frame.cell()))
                : site.keepingLargestRegion();
    }

    private static boolean isIn(Pose point, Pose middle, double halfLength, double halfWidth) {
        Pose local = point.relativeTo(middle);
        return Math.abs(local.x()) < halfLength && Math.abs(local.y()) < halfWidth;
    }
}
