package org.csp.dsl.init;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.files.Sources;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFiles;
import org.csp.formats.maps.RosMap;
import org.csp.formats.maps.Scan;
import org.csp.formats.nav2.Costmaps;
import org.csp.formats.nav2.Masks;
import org.csp.formats.nav2.Nav2Robot;
import org.csp.formats.nav2.Stated;
import org.csp.solver.Limits;

/** A model that places docks on a ROS map as it stands. Its comments say where each figure is from, or that it is assumed. */
public final class FirstModel {
    public static final int DEFAULT_STATIONS = 3;

    /** A map with more free pixels gets coarser cells, so that the first answer comes in seconds. */
    private static final int MOST_FREE_CELLS = 1_000_000;

    /** Likewise, of all its pixels. */
    private static final int MOST_CELLS = 8_000_000;

    private final Path file;
    private final List<Block> blocks;

    /**
     * What the user knows.
     *
     * @param map a ROS map's YAML file
     * @param params Nav2's parameter file
     * @param radius in metres; it wins over the body in the parameters
     * @param stations how many to place at most
     */
    public record Request(Path map, Optional<Path> params, Optional<BigDecimal> radius, int stations) {
        /** Throws an {@link IllegalArgumentException}, worded for the user, for a number that makes no sense. */
        public Request {
            if (stations < 1) {
                throw new IllegalArgumentException("the number of stations is " + stations + "; give 1 or more");
            }
            if (radius.isPresent()
                    && Numbers.between(radius.get(), Costmaps.SMALLEST_RADIUS, Costmaps.LARGEST_RADIUS)
                            .isEmpty()) {
                throw new IllegalArgumentException("the radius is " + Decimals.metres(radius.get()) + "; give one from "
                        + Decimals.metres(Costmaps.SMALLEST_RADIUS) + " to "
                        + Decimals.metres(Costmaps.LARGEST_RADIUS));
            }
        }
    }

    private FirstModel(Path file, List<Block> blocks) {
        this.file = file;
        this.blocks = blocks;
    }

    /** The model for a file that is yet to be written, and whose folder its paths start from. */
    public static FirstModel of(Request request, Path file) throws FileException {
        Scan scan = scan(request.map());
        Nav2Robot nav2 =
                request.params().isPresent() ? Nav2Robot.read(request.params().get()) : Nav2Robot.UNKNOWN;
        ModelPaths paths = new ModelPaths(file, request.map());
        FirstRobot robot = new FirstRobot(request, nav2, scan, paths);
        FirstDock dock = new FirstDock(nav2.docking(), robot.width());

        Block site = new Block("workspace Site").clause("map " + paths.literal(request.map()));
        greyAsFree(scan, site);
        robot.latticeCell()
                .ifPresentOrElse(
                        cell -> site.clause("cell " + Decimals.metres(cell), "what the lattice file is made for"),
                        () -> coarsen(scan, site));
        nav2.masks().keepouts(site).forEach(mask -> addKeepout(mask, paths, site));
        nav2.costmaps().frame(site);

        Block placement = new Block("placement Docks")
                .clause("workspace Site")
                .clause("robot Rover")
                .clause("dock Charger")
                .clause(
                        "minimize distance with " + request.stations()
                                + (request.stations() == 1 ? " station" : " stations"),
                        "or: minimize stations within 25 m");
        dock.warnOfPresentDocks(placement);
        return new FirstModel(file, List.of(site, robot.block(), dock.block(), placement));
    }

    public String text() {
        return "// Correct what is assumed, then place the docks:\n//     "
                + command(String.valueOf(file.getFileName())) + "\n\n"
                + blocks.stream().map(Block::toString).collect(Collectors.joining("\n"));
    }

    /** What runs the model under a name. */
    public String command(String model) {
        return "csp place " + ShellWords.quote(model) + " --html report.html --docks docks.yaml";
    }

    /** What the parameter file says but the model could not take over. The model's comments say the same. */
    public List<String> warnings() {
        return blocks.stream().flatMap(Block::warnings).toList();
    }

    /** Fails if the file exists. */
    public void write() throws FileException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileException(file, "this exists already, and is left as it is; choose another name");
        }
        OutputFile.reserve(file, List.of()).write(out -> out.write(text()));
    }

    private static Scan scan(Path map) throws FileException {
        if (!MapFiles.isRosMap(map)) {
            throw new FileException(
                    map, "this is no ROS map's YAML file; name the one that the map saver wrote beside the image");
        }
        Scan scan = Scan.read(RosMap.read(map));
        if (scan.freeSquareMetres().signum() == 0) {
            throw new FileException(map, "no pixel of this map is free; check its 'negate' and 'free_thresh'");
        }
        return scan;
    }

    private static void greyAsFree(Scan scan, Block site) {
        RosMap map = scan.map();
        if (scan.unseenButFree() == 0 || map.mode() != RosMap.Mode.TRINARY || map.negate()) {
            return;
        }
        String threshold = Decimals.of(Math.min(1, map.freeUpTo()));
        BigDecimal grey = map.frame().cell().pow(2).multiply(BigDecimal.valueOf(scan.unseenButFree()));
        if (grey.compareTo(scan.freeSquareMetres()) >= 0) {
            site.clause("free below " + threshold, "assumed: grey is floor, since this map has no other");
        } else {
            site.clause(
                    "free below 0.196",
                    "assumed: " + Words.count(scan.unseenButFree(), "grey pixel") + " are unscanned, though the map's "
                            + threshold + " makes them floor");
        }
    }

    private static void addKeepout(Tree parameter, ModelPaths paths, Block site) {
        Optional<Path> file = paths.locate(parameter, site);
        try {
            if (file.isEmpty()) {
                site.add(parameter, "the keepout mask " + parameter.text() + " is not here" + Masks.IF_MISSING);
            } else if (!Sources.identity(file.get()).equals(Sources.identity(paths.map()))) {
                Scan.read(RosMap.read(file.get()));
                site.clause("keepout " + paths.literal(file.get()), Stated.sourceOf(parameter));
            }
        } catch (FileException unreadable) {
            site.add(parameter, "the keepout mask cannot be read (" + unreadable.getMessage() + ")" + Masks.IF_MISSING);
        }
    }

    private static void coarsen(Scan scan, Block site) {
        BigDecimal pixel = scan.map().frame().cell();
        double excess = Math.max(
                (double) scan.width() * scan.height() / MOST_CELLS,
                scan.freeSquareMetres().doubleValue() / pixel.pow(2).doubleValue() / MOST_FREE_CELLS);
        int factor = (int) Math.ceil(
                Math.max(Math.sqrt(excess), (double) Math.max(scan.width(), scan.height()) / Limits.MAX_SIDE));
        if (factor > 1) {
            site.clause(
                    "cell " + Decimals.metres(pixel.multiply(BigDecimal.valueOf(factor))),
                    "for a quick answer; the map's pixels are " + Decimals.metres(pixel));
        }
    }

    /** How many cells of a size lie on a map. */
    static long cells(Scan scan, BigDecimal cell) {
        BigDecimal pixels = BigDecimal.valueOf((long) scan.width() * scan.height());
        return pixels.multiply(scan.map().frame().cell().pow(2))
                .divide(cell.pow(2), 0, RoundingMode.CEILING)
                .longValue();
    }
}
