package org.csp.dsl.init;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.files.Sources;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFiles;
import org.csp.formats.maps.RosMap;
import org.csp.formats.maps.Scan;
import org.csp.solver.Limits;

/** A model that places docks on a ROS map as it stands. Its comments say where each figure is from, or that it is assumed. */
public final class FirstModel {
    public static final int DEFAULT_STATIONS = 3;

    /** A map with more free pixels gets coarser cells, so that the first answer comes in seconds. */
    private static final int MOST_FREE_CELLS = 1_000_000;

    /** Likewise, of all its pixels. */
    private static final int MOST_CELLS = 8_000_000;

    /** A path that climbs more folders than this would break as easily as an absolute one, and is harder to read. */
    private static final int MOST_CLIMBS = 2;

    private final Path file;
    private final String declarations;
    private final Equipment equipment;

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
                    && Numbers.between(radius.get(), Equipment.SMALLEST_RADIUS, Equipment.LARGEST_RADIUS)
                            .isEmpty()) {
                throw new IllegalArgumentException("the radius is " + Decimals.metres(radius.get()) + "; give one from "
                        + Decimals.metres(Equipment.SMALLEST_RADIUS) + " to "
                        + Decimals.metres(Equipment.LARGEST_RADIUS));
            }
        }
    }

    private FirstModel(Path file, String declarations, Equipment equipment) {
        this.file = file;
        this.declarations = declarations;
        this.equipment = equipment;
    }

    /** The model for a file that is yet to be written, and whose folder its paths start from. */
    public static FirstModel of(Request request, Path file) throws FileException {
        Scan scan = scan(request.map());
        Equipment equipment = new Equipment(request, scan, file);
        Block site = new Block("workspace Site").add("map " + literal(request.map(), file));
        greyAsFree(scan, site);
        equipment
                .latticeCell()
                .ifPresentOrElse(
                        cell -> site.add("cell " + Decimals.metres(cell), "what the lattice file is made for"),
                        () -> coarsen(scan, site));
        Block placement = new Block("placement Docks")
                .add("workspace Site")
                .add("robot Rover")
                .add("dock Charger")
                .add(
                        "minimize distance with " + request.stations()
                                + (request.stations() == 1 ? " station" : " stations"),
                        "or: minimize stations within 25 m");
        return new FirstModel(
                file, site + "\n" + equipment.robot() + "\n" + equipment.dock() + "\n" + placement, equipment);
    }

    public String text() {
        return "// Correct what is assumed, then place the docks:\n//     "
                + command(String.valueOf(file.getFileName())) + "\n\n" + declarations;
    }

    /** What runs the model under a name. */
    public String command(String model) {
        return "csp place " + shellWord(model) + " --html report.html --docks docks.yaml"
                + equipment
                        .dockType()
                        .map(type -> " --dock-type " + shellWord(type))
                        .orElse("");
    }

    /** What the parameter file says but the model could not take over. The model's comments say the same. */
    public List<String> warnings() {
        return List.copyOf(equipment.warnings());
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
            site.add("free below " + threshold, "assumed: grey is floor, since this map has no other");
        } else {
            site.add(
                    "free below 0.196",
                    "assumed: " + Words.count(scan.unseenButFree(), "grey pixel") + " are unscanned, though the map's "
                            + threshold + " makes them floor");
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
            site.add(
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

    /** The string by which a model names a file: relative if the two are near each other, and so likely to move together. */
    static String literal(Path named, Path model) {
        Path from = Sources.identity(model.toAbsolutePath().resolveSibling(""));
        Path target =
                Sources.identity(named.toAbsolutePath().resolveSibling("")).resolve(named.getFileName());
        Path shared = from;
        for (int climbs = 0; shared != null && climbs <= MOST_CLIMBS; climbs++) {
            if (target.startsWith(shared) && (climbs == 0 || shared.getNameCount() > 1)) {
                return ValueConverters.quote(
                        StreamSupport.stream(from.relativize(target).spliterator(), false)
                                .map(Path::toString)
                                .collect(Collectors.joining("/")));
            }
            shared = shared.getParent();
        }
        return ValueConverters.quote(target.toString());
    }

    private static String shellWord(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + Words.printable(word).replace("'", "'\\''") + "'";
    }
}
